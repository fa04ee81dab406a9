import type { Boundary, HullStats } from '../boundary';

/** A convex hull. Indexes refer to the input; derived data is computed on first use. */
export class Hull {
  readonly dimension: number;
  readonly rank: number;
  readonly vertices: Uint32Array;
  readonly neighbors: Int32Array;
  readonly facetCount: number;
  readonly stats: HullStats;
  readonly section: Uint32Array | undefined;
  readonly #boundary: Boundary;
  #facets: Uint32Array | undefined;

  constructor(boundary: Boundary) {
    this.#boundary = boundary;
    this.dimension = boundary.dimension;
    this.rank = boundary.rank;
    this.vertices = boundary.vertices;
    this.neighbors = boundary.neighbors;
    this.facetCount = boundary.rank > 0 ? boundary.corners.length / boundary.rank : 0;
    this.stats = boundary.stats;
    this.section = boundary.section;
  }

  get facets(): Uint32Array {
    if (this.#facets) return this.#facets;
    const { corners, vertices } = this.#boundary;
    // Ascending indexes that end at their own count are their own numbers.
    if (this.rank > 2 && vertices[vertices.length - 1] === vertices.length - 1) return corners;
    const facets = new Uint32Array(corners.length);
    for (let i = 0; i < corners.length; i++) facets[i] = vertices[corners[i]];
    this.#facets = facets;
    return facets;
  }
}
