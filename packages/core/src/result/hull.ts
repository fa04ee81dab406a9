import { toRows } from '@hull/geom/internal';
import type { Boundary, HullStats } from '../boundary';
import { chartOf } from '../measure/chart';
import { type Content, centroidOf, contentOf } from '../measure/content';
import { equationsOf } from '../measure/equations';
import { FacetNormals } from '../measure/facet-normals';

/** A {@link Hull} as plain data: the same fields, with nested arrays. */
export interface HullJSON {
  dimension: number;
  rank: number;
  vertices: number[];
  points: number[][];
  facetCount: number;
  facets: number[][];
  neighbors: number[][];
  equations: number[][];
  volume: number;
  surface: number;
  measure: number;
  centroid: number[];
  stats: HullStats;
  section?: number[];
}

/** A convex hull. Indexes refer to the input; derived data is computed on first use. Treat the arrays as read-only. */
export class Hull {
  /** Coordinates per point. */
  readonly dimension: number;
  /** The dimension of the flat that the points span: -1 for none, 0 for one point, 1 for a line. */
  readonly rank: number;
  /** The extreme points: ascending, except around the polygon at rank 2 (counter-clockwise in 2-d, y up). */
  readonly vertices: Uint32Array;
  /** The coordinates of the vertices, `dimension` for each, in the order of `vertices`. */
  readonly points: Float64Array;
  /** `rank` facet numbers for each facet. Neighbor `k` lies opposite the facet's vertex `k`. */
  readonly neighbors: Int32Array;
  /** The number of facets; 0 below rank 1. */
  readonly facetCount: number;
  /** Counts of the work that the hull took. */
  readonly stats: HullStats;
  /** The facets visible from the option `visibleFrom`, if it was given. */
  readonly section: Uint32Array | undefined;
  readonly #boundary: Boundary;
  #facets: Uint32Array | undefined;
  #normals: FacetNormals | undefined;
  #equations: Float64Array | undefined;
  #content: Content | undefined;
  #centroid: Float64Array | undefined;

  constructor(boundary: Boundary) {
    this.#boundary = boundary;
    this.dimension = boundary.dimension;
    this.rank = boundary.rank;
    this.vertices = boundary.vertices;
    this.points = boundary.coordinates;
    this.neighbors = boundary.neighbors;
    this.facetCount = boundary.rank > 0 ? boundary.corners.length / boundary.rank : 0;
    this.stats = boundary.stats;
    this.section = boundary.section;
  }

  /** A closed triangulation of the boundary, `rank` indexes for each facet; counter-clockwise from outside in 3-d. */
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

  /**
   * For each facet, the outward unit normal `n` and then the offset: `n·x + offset ≤ 0` inside. The normals of a flat
   * hull lie in its flat.
   */
  get equations(): Float64Array {
    this.#equations ??= this.rank > 0 ? equationsOf(this.#getNormals()) : new Float64Array(0);
    return this.#equations;
  }

  /** The volume, which is the area in 2-d; 0 for a flat hull. */
  get volume(): number {
    return this.rank === this.dimension ? this.measure : 0;
  }

  /** The area of the boundary, which is the perimeter in 2-d. Both sides of a flat hull count. */
  get surface(): number {
    if (this.rank === this.dimension) return this.#getContent().boundary;
    return this.rank === this.dimension - 1 ? 2 * this.measure : 0;
  }

  /** The content within the hull's own flat, such as the area of a polygon in space; 0 below rank 1. */
  get measure(): number {
    return this.rank > 0 ? this.#getContent().measure : 0;
  }

  /** The centre of mass of the solid, within its flat. The hull of no points has no coordinates here. */
  get centroid(): Float64Array {
    this.#centroid ??= this.rank > 0 ? centroidOf(this.#getNormals(), this.#getContent()) : this.points.slice();
    return this.#centroid;
  }

  /** The same fields with nested arrays, as `JSON.stringify` writes them. */
  toJSON(): HullJSON {
    const { dimension, rank, section } = this;
    return {
      dimension,
      rank,
      vertices: Array.from(this.vertices),
      points: toRows(this.points, dimension),
      facetCount: this.facetCount,
      facets: toRows(this.facets, rank),
      neighbors: toRows(this.neighbors, rank),
      equations: toRows(this.equations, dimension + 1),
      volume: this.volume,
      surface: this.surface,
      measure: this.measure,
      centroid: Array.from(this.centroid),
      stats: { ...this.stats },
      ...(section && { section: Array.from(section) }),
    };
  }

  #getNormals(): FacetNormals {
    this.#normals ??= new FacetNormals(chartOf(this.#boundary));
    return this.#normals;
  }

  #getContent(): Content {
    this.#content ??= contentOf(this.#getNormals());
    return this.#content;
  }
}
