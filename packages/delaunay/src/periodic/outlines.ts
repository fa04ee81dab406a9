import type { Centers } from '../centers/centers';
import type { Mesh } from '../mesh';
import type { Lists } from '../query/adjacency';
import type { CellParts } from '../voronoi/cell/cell';

/** The parts of a closed cell that are not measures. */
export type Outline = Pick<CellParts, 'vertices' | 'neighbors'>;

/** Sorting by insertion suits the neighbors of a cell with up to this many vertices. */
const MOST_VERTICES = 255;

// A slot is a position in `simplices`. Its tetrahedron is `slot >>> 2`, and the other three slots of that tetrahedron are
// `slot ^ k` for k from 1 to 3.

/** For each site, the positions in `simplices` that hold it. */
function slotsBySite({ simplices, pointCount }: Mesh): Lists {
  const starts = new Uint32Array(pointCount + 1);
  for (let slot = 0; slot < simplices.length; slot++) starts[simplices[slot]]++;
  for (let site = 0; site < pointCount; site++) starts[site + 1] += starts[site];
  const items = new Uint32Array(simplices.length);
  for (let slot = 0; slot < simplices.length; slot++) items[--starts[simplices[slot]]] = slot;
  return { starts, items };
}

/** Marks the sites of each triangle whose two tetrahedra may have the same center. */
function tiedSites(centers: Centers): Uint8Array {
  const { simplices, neighbors, pointCount } = centers.mesh;
  const isTied = new Uint8Array(pointCount);
  for (let slot = 0; slot < neighbors.length; slot++) {
    const simplex = slot >>> 2;
    if (neighbors[slot] < simplex || centers.differ(simplex, neighbors[slot])) continue;
    for (let k = 1; k < 4; k++) isTied[simplices[slot ^ k]] = 1;
  }
  return isTied;
}

/**
 * The quick way to the outline of a closed 3-d cell with no ties, as in a liquid or a glass. Each tetrahedron at the
 * site gives a vertex and each edge a neighbor, so nothing is searched or joined up.
 */
export class SimpleOutlines {
  readonly #centers: Centers;
  readonly #stars: Lists;
  readonly #isTied: Uint8Array;
  readonly #isListed: Uint8Array;
  readonly #listed = new Uint32Array(3 * MOST_VERTICES);

  constructor(centers: Centers) {
    this.#centers = centers;
    this.#stars = slotsBySite(centers.mesh);
    this.#isTied = tiedSites(centers);
    this.#isListed = new Uint8Array(centers.mesh.pointCount);
  }

  /**
   * For a site whose cell is closed. Undefined if it may have a tie, or has very many vertices. The arrays share no
   * buffer: `structuredClone` copies a buffer once, and would miss what later cells wrote to it on first use.
   */
  of(site: number): Outline | undefined {
    const start = this.#stars.starts[site];
    const end = this.#stars.starts[site + 1];
    if (this.#isTied[site] || end - start > MOST_VERTICES) return undefined;
    const vertices = new Float64Array(3 * (end - start));
    for (let k = start, at = 0; k < end; k++) {
      const simplex = this.#stars.items[k] >>> 2;
      for (let axis = 0; axis < 3; axis++) vertices[at++] = this.#centers.coordinate(simplex, axis);
    }
    return { vertices, neighbors: this.#neighborsIn(start, end) };
  }

  /** Ascending, as the faces of the general path are. */
  #neighborsIn(start: number, end: number): Uint32Array {
    const { simplices } = this.#centers.mesh;
    const listed = this.#listed;
    const isListed = this.#isListed;
    let count = 0;
    for (let at = start; at < end; at++) {
      for (let k = 1; k < 4; k++) {
        // A repeat is written and then overwritten, which spares a branch that cannot be foreseen.
        const other = simplices[this.#stars.items[at] ^ k];
        listed[count] = other;
        count += 1 - isListed[other];
        isListed[other] = 1;
      }
    }
    const sorted = new Uint32Array(count);
    for (let k = 0; k < count; k++) {
      isListed[listed[k]] = 0;
      let at = k;
      for (; at > 0 && sorted[at - 1] > listed[k]; at--) sorted[at] = sorted[at - 1];
      sorted[at] = listed[k];
    }
    return sorted;
  }
}
