import { toRows } from '@hull/geom/internal';
import { omittedOf, representativesOf } from './duplicates';
import type { Connectivity, Sites } from './mesh';
import { circumcentersOf } from './simplex/circumcenters';

/** A {@link Triangulation} as plain data, with a row for each point or simplex. */
export interface TriangulationJSON {
  dimension: number;
  rank: number;
  points: number[][];
  weights?: number[];
  furthest: boolean;
  simplexCount: number;
  simplices: number[][];
  neighbors: number[][];
  omitted: number[];
  circumcenters: number[][];
}

/** A Delaunay triangulation. Indexes refer to the input; derived data is computed on first use. */
export class Triangulation {
  /** Coordinates per point. */
  readonly dimension: number;
  /** The dimension of the flat that the points span: -1 for no point, 0 for one, 1 for a line. */
  readonly rank: number;
  /** The `rank` coordinates, ascending, onto which that flat projects one to one. */
  readonly axes: readonly number[];
  /** A copy of the input: coordinate `k` of point `i` is `points[i * dimension + k]`. */
  readonly points: Float64Array;
  /** The number of input points, omitted ones included. */
  readonly pointCount: number;
  /** A copy of the option `weights`, if it was given. */
  readonly weights: Float64Array | undefined;
  /** Whether this is the furthest-site triangulation. */
  readonly furthest: boolean;
  /** `rank + 1` point indexes a simplex, with `det[v1 - v0, …] > 0` on the coordinates `axes`. */
  readonly simplices: Uint32Array;
  /** The number of simplices. */
  readonly simplexCount: number;
  /** `rank + 1` simplex numbers a simplex. Neighbor `k` lies opposite vertex `k`; -1 marks the boundary. */
  readonly neighbors: Int32Array;
  #omitted: Uint32Array | undefined;
  #representatives: Int32Array | undefined;
  #circumcenters: Float64Array | undefined;

  /** Triangulations come from `delaunay`. */
  constructor(sites: Sites, { simplices, neighbors }: Connectivity) {
    this.dimension = sites.dimension;
    this.rank = sites.rank;
    this.axes = sites.axes;
    this.points = sites.points;
    this.pointCount = sites.pointCount;
    this.weights = sites.weights;
    this.furthest = sites.furthest;
    this.simplices = simplices;
    this.simplexCount = sites.rank < 0 ? 0 : simplices.length / (sites.rank + 1);
    this.neighbors = neighbors;
  }

  /** The points that are no vertex, ascending: repeats, and those that weights or `furthest` leave without a cell. */
  get omitted(): Uint32Array {
    this.#omitted ??= omittedOf(this);
    return this.#omitted;
  }

  /** For each point, the vertex at its position: itself, the point that it repeats, or -1 when there is none. */
  get representatives(): Int32Array {
    this.#representatives ??= representativesOf(this, this.omitted);
    return this.#representatives;
  }

  /** `dimension` coordinates a simplex: the centre of its sphere, within its flat. With weights, its power centre. */
  get circumcenters(): Float64Array {
    this.#circumcenters ??= circumcentersOf(this);
    return this.#circumcenters;
  }

  /** The same fields with nested arrays, for `JSON.stringify`. */
  toJSON(): TriangulationJSON {
    const { dimension, rank, weights, furthest, simplexCount } = this;
    return {
      dimension,
      rank,
      points: toRows(this.points, dimension),
      ...(weights && { weights: Array.from(weights) }),
      furthest,
      simplexCount,
      simplices: toRows(this.simplices, rank + 1),
      neighbors: toRows(this.neighbors, rank + 1),
      omitted: Array.from(this.omitted),
      circumcenters: toRows(this.circumcenters, dimension),
    };
  }
}
