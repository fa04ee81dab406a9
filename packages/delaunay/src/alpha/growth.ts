import { type Mesh, NONE } from '../mesh';

/** A shape that grows by a simplex at a time. Two simplices are in one piece when facets join them. */
export class Growth {
  readonly #mesh: Mesh;
  /** A forest in which each piece is a tree. NONE for a simplex that was not added yet. */
  readonly #parents: Int32Array;
  /** 1 for each vertex of the mesh that the shape does not have yet. */
  readonly #isMissing: Uint8Array;
  #missingCount: number;
  #pieceCount = 0;

  constructor(mesh: Mesh) {
    this.#mesh = mesh;
    this.#parents = new Int32Array(mesh.simplexCount).fill(NONE);
    this.#isMissing = new Uint8Array(mesh.pointCount);
    for (let at = 0; at < mesh.simplices.length; at++) this.#isMissing[mesh.simplices[at]] = 1;
    this.#missingCount = this.#isMissing.reduce((count, flag) => count + flag, 0);
  }

  /** Whether the shape is one piece, with every vertex. */
  get isComplete(): boolean {
    return this.#missingCount === 0 && this.#pieceCount === 1;
  }

  add(simplex: number): void {
    const { simplices, neighbors, rank } = this.#mesh;
    const parents = this.#parents;
    parents[simplex] = simplex;
    this.#pieceCount++;
    for (let at = simplex * (rank + 1); at < (simplex + 1) * (rank + 1); at++) {
      this.#missingCount -= this.#isMissing[simplices[at]];
      this.#isMissing[simplices[at]] = 0;
      if (neighbors[at] === NONE || parents[neighbors[at]] === NONE) continue;
      const here = this.#rootOf(simplex);
      const there = this.#rootOf(neighbors[at]);
      if (here !== there) this.#pieceCount--;
      parents[here] = there;
    }
  }

  #rootOf(simplex: number): number {
    const parents = this.#parents;
    let root = simplex;
    while (parents[root] !== root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
