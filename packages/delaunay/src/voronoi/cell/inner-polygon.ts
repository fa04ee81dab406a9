import { NONE } from '../../mesh';
import { InnerCell, MOST_VERTICES } from './inner-cell';
import { polygonMass } from './polygon-mass';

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
    return polygonMass(this.positions, this.vertexCount, reach, error, this.centroid);
  }
}
