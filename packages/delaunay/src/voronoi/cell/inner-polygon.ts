import { MEASURE_TOLERANCE } from '../../arithmetic/rounding';
import { NONE } from '../../mesh';
import { InnerCell, MOST_VERTICES } from './inner-cell';

/** The common 2-d cell: one turn round the site, counter-clockwise. */
export class InnerPolygon extends InnerCell {
  protected walk(site: number): boolean {
    const { leaders, mesh, stars } = this.dual;
    const { simplices, neighbors } = mesh;
    const start = stars.start[site];
    let triangle = start;
    let count = 0;
    do {
      // The triangle is (site, behind, ahead), and the next one lies opposite `behind`.
      const at = 3 * triangle;
      const behind = simplices[at] === site ? 1 : simplices[at + 1] === site ? 2 : 0;
      const next = neighbors[at + behind];
      if (next === NONE || count === MOST_VERTICES) return false;
      if (leaders[next] !== leaders[triangle]) {
        this.simplices[count] = leaders[triangle];
        this.neighbors[count++] = simplices[at + (behind === 2 ? 0 : behind + 1)];
      }
      triangle = next;
    } while (triangle !== start);
    this.vertexCount = count;
    this.neighborCount = count;
    return count > 2;
  }

  protected measure(reach: number, error: number): number {
    const { positions, vertexCount, centroid } = this;
    let x = positions[2 * vertexCount - 2];
    let y = positions[2 * vertexCount - 1];
    let doubled = 0;
    let xMoment = 0;
    let yMoment = 0;
    for (let k = 0; k < vertexCount; k++) {
      const nextX = positions[2 * k];
      const nextY = positions[2 * k + 1];
      const cross = x * nextY - y * nextX;
      doubled += cross;
      xMoment += cross * (x + nextX);
      yMoment += cross * (y + nextY);
      x = nextX;
      y = nextY;
    }
    centroid[0] = xMoment / (3 * doubled);
    centroid[1] = yMoment / (3 * doubled);
    return 4 * vertexCount * (reach + error) * error <= MEASURE_TOLERANCE * doubled ? doubled / 2 : NaN;
  }
}
