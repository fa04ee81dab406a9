import { MEASURE_TOLERANCE } from '../../arithmetic/rounding';
import { NONE } from '../../mesh';
import { InnerCell, MOST_VERTICES } from './inner-cell';

/** The position of a value among the first `count` of a list; `count` if it is not there. */
function find(list: Int32Array, count: number, value: number): number {
  let k = 0;
  while (k < count && list[k] !== value) k++;
  return k;
}

/**
 * The common 3-d cell. A triangle at the site, between tetrahedra with different centers, is dual to an edge of the
 * faces of its two other sites. Each face is cut into a fan, and the cell into tetrahedra from its first vertex.
 */
export class InnerPolyhedron extends InnerCell {
  /** For each site joined to this one: its index, the vertex that its fan starts from, and its number of edges. */
  readonly #faceSites = new Int32Array(MOST_VERTICES);
  readonly #fanStarts = new Int32Array(MOST_VERTICES);
  readonly #edgeCounts = new Int32Array(MOST_VERTICES);
  #faceCount = 0;
  /** Three vertex positions a triangle of the fans. A tetrahedron of the star gives three triangles at most. */
  readonly #triangles = new Int32Array(9 * MOST_VERTICES);
  #triangleEnd = 0;

  protected walk(site: number): boolean {
    const { leaders, mesh, stars } = this.dual;
    const { simplices, neighbors } = mesh;
    const star = stars.around(site);
    if (star.length > MOST_VERTICES) return false;
    this.vertexCount = 0;
    this.#faceCount = 0;
    this.#triangleEnd = 0;
    for (const simplex of star) this.#vertexOf(leaders[simplex]);
    for (const simplex of star) {
      const from = this.#vertexOf(leaders[simplex]);
      for (let slot = 4 * simplex; slot < 4 * simplex + 4; slot++) {
        if (simplices[slot] === site) continue;
        if (neighbors[slot] === NONE) return false;
        if (neighbors[slot] < simplex || leaders[neighbors[slot]] === leaders[simplex]) continue;
        const to = this.#vertexOf(leaders[neighbors[slot]]);
        for (let other = 4 * simplex; other < 4 * simplex + 4; other++) {
          if (other !== slot && simplices[other] !== site) this.#addEdge(simplices[other], from, to);
        }
      }
    }
    this.#listNeighbors();
    return true;
  }

  protected measure(_: number, error: number): number {
    const { positions, centroid } = this;
    const triangles = this.#triangles;
    let total = 0;
    let slope = 0;
    centroid.fill(0);
    for (let at = 0; at < this.#triangleEnd; at += 3) {
      const a = 3 * triangles[at];
      const b = 3 * triangles[at + 1];
      const c = 3 * triangles[at + 2];
      const ax = positions[a] - positions[0];
      const ay = positions[a + 1] - positions[1];
      const az = positions[a + 2] - positions[2];
      const bx = positions[b] - positions[0];
      const by = positions[b + 1] - positions[1];
      const bz = positions[b + 2] - positions[2];
      const cx = positions[c] - positions[0];
      const cy = positions[c + 1] - positions[1];
      const cz = positions[c + 2] - positions[2];
      const size = Math.abs(ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx));
      total += size;
      centroid[0] += size * (ax + bx + cx);
      centroid[1] += size * (ay + by + cy);
      centroid[2] += size * (az + bz + cz);
      // The cofactors of a row sum to no more than the product of the other rows' 1-norms.
      const aNorm = Math.abs(ax) + Math.abs(ay) + Math.abs(az) + 6 * error;
      const bNorm = Math.abs(bx) + Math.abs(by) + Math.abs(bz) + 6 * error;
      const cNorm = Math.abs(cx) + Math.abs(cy) + Math.abs(cz) + 6 * error;
      slope += aNorm * bNorm + bNorm * cNorm + cNorm * aNorm;
    }
    for (let axis = 0; axis < 3; axis++) centroid[axis] = positions[axis] + centroid[axis] / (4 * total);
    return 2 * error * slope < MEASURE_TOLERANCE * total ? total / 6 : NaN;
  }

  #vertexOf(leader: number): number {
    const vertex = find(this.simplices, this.vertexCount, leader);
    if (vertex === this.vertexCount) this.simplices[this.vertexCount++] = leader;
    return vertex;
  }

  #addEdge(neighbor: number, from: number, to: number): void {
    const face = find(this.#faceSites, this.#faceCount, neighbor);
    if (face === this.#faceCount) {
      this.#faceSites[this.#faceCount++] = neighbor;
      this.#fanStarts[face] = from;
      this.#edgeCounts[face] = 0;
    }
    this.#edgeCounts[face]++;
    const start = this.#fanStarts[face];
    if (start === from || start === to || start === 0) return;
    this.#triangles[this.#triangleEnd++] = start;
    this.#triangles[this.#triangleEnd++] = from;
    this.#triangles[this.#triangleEnd++] = to;
  }

  /** Ascending, and without the sites that touch the cell along an edge only. */
  #listNeighbors(): void {
    const { neighbors } = this;
    const faceSites = this.#faceSites;
    this.neighborCount = 0;
    for (let face = 0; face < this.#faceCount; face++) {
      if (this.#edgeCounts[face] < 3) continue;
      let at = this.neighborCount++;
      for (; at > 0 && neighbors[at - 1] > faceSites[face]; at--) neighbors[at] = neighbors[at - 1];
      neighbors[at] = faceSites[face];
    }
  }
}
