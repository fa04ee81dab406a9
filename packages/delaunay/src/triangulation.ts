import type { Point } from '@hull/geom';
import { flattenPoint, toRows } from '@hull/geom/internal';
import { checkIndex, checkValues, valueAt } from './arguments';
import { circumcentersOf } from './centers/circumcenters';
import { omittedOf, representativesOf } from './duplicates';
import { type Connectivity, NONE, type Sites } from './mesh';
import { adjacencyOf, type Lists } from './query/adjacency';
import { Barycentric } from './query/barycentric';
import { locate } from './query/locate';
import { nearest } from './query/nearest';
import { StartTree } from './query/start-tree';
import type { TriangulationJSON } from './triangulation-json';

/** The result of `delaunay`. Indexes refer to the input; derived data is computed on first use. */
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
  #adjacency: Lists | undefined;
  #starts: StartTree | undefined;
  #barycentric: Barycentric | undefined;

  /** @internal */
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

  /** A simplex that holds the point, or -1 outside. The test is exact and includes the boundary. */
  locate(point: Point): number {
    const query = this.#read(point);
    return this.rank < 0 ? NONE : locate(this, this.#solver(), this.#near(query), query);
  }

  /**
   * The point as a sum of the vertices of `simplex`: `rank + 1` coefficients that add up to 1, each with its exact
   * sign. A point off a flat triangulation is first projected onto it.
   */
  barycentric(simplex: number, point: Point): Float64Array {
    checkIndex(simplex, this.simplexCount, 'simplex');
    const solver = this.#solver();
    solver.findValues(simplex, this.#read(point));
    return solver.coordinates.slice();
  }

  /** The piecewise linear function that takes `values[i]` at point `i`, evaluated at a point. NaN outside. */
  interpolate(values: ArrayLike<number>, point: Point): number {
    checkValues(values, this.pointCount);
    const query = this.#read(point);
    if (this.rank < 0) return Number.NaN;
    const solver = this.#solver();
    const simplex = locate(this, solver, this.#near(query), query);
    if (simplex === NONE) return Number.NaN;
    solver.findValues(simplex, query);
    let sum = 0;
    for (let k = 0; k <= this.rank; k++) {
      const share = solver.coordinates[k];
      if (share !== 0) sum += share * valueAt(values, this.simplices[simplex * (this.rank + 1) + k]);
    }
    return sum;
  }

  /**
   * The vertex whose Voronoi cell holds the point: the nearest, or with weights that of least `|x - p|² - w`, or in a
   * furthest-site triangulation the furthest. Exact, with ties to the lowest index; -1 when there are no points.
   */
  nearest(point: Point): number {
    const query = this.#read(point);
    if (this.rank < 0) return NONE;
    this.#adjacency ??= adjacencyOf(this);
    return nearest(this, this.#adjacency, this.simplices[this.#near(query) * (this.rank + 1)], query);
  }

  /** The points that share an edge with point `index`, ascending. An omitted point has none. */
  adjacent(index: number): Uint32Array {
    checkIndex(index, this.pointCount, 'point');
    this.#adjacency ??= adjacencyOf(this);
    const { starts, items } = this.#adjacency;
    return items.slice(starts[index], starts[index + 1]);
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

  /** No points and no named dimension accept any query. */
  #read(point: Point): Float64Array {
    return this.dimension === 0 ? this.points : flattenPoint(point, this.dimension, 'The query point');
  }

  #near(query: Float64Array): number {
    this.#starts ??= new StartTree(this);
    return this.#starts.near(query);
  }

  #solver(): Barycentric {
    this.#barycentric ??= new Barycentric(this);
    return this.#barycentric;
  }
}
