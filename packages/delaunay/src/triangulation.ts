import {
  type FlatPoints,
  flattenPoints,
  HullError,
  type Point,
  type PointOptions,
  type Points,
  type Precision,
} from '@hull/geom';
import { checkOptions, flattenPoint, POINT_RULES } from '@hull/geom/internal';
import { checkIndex, checkValues } from './arguments';
import { circumcentersOf } from './centers/circumcenters';
import type { Crossing } from './constraints/constraints';
import { mergedRepresentativesOf, omittedOf, representativesOf } from './duplicates';
import { type Connectivity, NONE, type Sites } from './mesh';
import { INTERPOLATE_RULES, type InterpolateOptions } from './options';
import { adjacencyOf, type Lists } from './query/adjacency';
import { Queries } from './query/queries';
import { dataOf, type TriangulationData } from './storage/data';
import type { Traits } from './traits';
import { jsonOf, type TriangulationJSON } from './triangulation-json';

/** The result of `delaunay` and `lowerHull`. Indexes refer to the input; derived data is computed on first use. */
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
  /** The number type that the points came in, which says how large their round-off is. */
  readonly precision: Precision;
  /** The distance that the option `tolerance` stood for; 0 for an exact triangulation. */
  readonly tolerance: number;
  /** In a lower hull, a copy of the heights. */
  readonly heights: Float64Array | undefined;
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
  readonly #traits: Traits;
  readonly #row: Float64Array;
  #omitted: Uint32Array | undefined;
  #representatives: Int32Array | undefined;
  #circumcenters: Float64Array | undefined;
  #adjacency: Lists | undefined;
  #queries: Queries | undefined;

  /** @internal */
  constructor(sites: Sites, { simplices, neighbors }: Connectivity, traits: Traits = {}) {
    this.dimension = sites.dimension;
    this.rank = sites.rank;
    this.axes = sites.axes;
    this.points = sites.points;
    this.pointCount = sites.pointCount;
    this.precision = sites.precision ?? 'float64';
    this.tolerance = traits.tolerance ?? 0;
    this.heights = sites.heights;
    this.weights = sites.weights;
    this.furthest = sites.furthest;
    this.simplices = simplices;
    this.simplexCount = sites.rank < 0 ? 0 : simplices.length / (sites.rank + 1);
    this.neighbors = neighbors;
    this.#traits = traits;
    this.#row = new Float64Array(sites.dimension);
  }

  /** The points that are no vertex, ascending: repeats, and those that weights, heights or `furthest` leave out. */
  get omitted(): Uint32Array {
    this.#omitted ??= omittedOf(this);
    return this.#omitted;
  }

  /** For each point, the vertex at its position: itself, the point that it repeats, or -1 when there is none. */
  get representatives(): Int32Array {
    const { mergedInto } = this.#traits;
    this.#representatives ??= mergedInto
      ? mergedRepresentativesOf(this, this.omitted, mergedInto)
      : representativesOf(this, this.omitted);
    return this.#representatives;
  }

  /** `dimension` coordinates a simplex: the center of its sphere, within its flat. With weights, its power center. */
  get circumcenters(): Float64Array {
    const { chart } = this.#traits;
    this.#circumcenters ??= chart
      ? chart.pointsInSpace(circumcentersOf((this.#ask() as Queries).mesh), chart.rank)
      : circumcentersOf(this);
    return this.#circumcenters;
  }

  /** With the option `edges`, two vertices for each edge of the mesh that runs along one of those, the lower first. */
  get constrainedEdges(): Uint32Array {
    return this.#traits.constraints?.constrainedEdges ?? new Uint32Array(0);
  }

  /** The points that were added where such edges cross. They follow those of the input in `points`. */
  get crossings(): readonly Crossing[] {
    return this.#traits.constraints?.crossings ?? [];
  }

  /** The lowest simplex that holds the point, or -1 outside. The test is exact and includes the boundary. */
  locate(point: Point): number {
    const query = this.#read(point);
    return this.#ask()?.locate(query, 0) ?? NONE;
  }

  /** `locate` for each of many points, in any form. A flat array is read in the triangulation's dimension. */
  locateEach(points: Points, options: PointOptions = {}): Int32Array {
    checkOptions(options, POINT_RULES);
    const { coordinates, dimension, count } = this.#readEach(points, options);
    const simplices = new Int32Array(count).fill(NONE);
    const queries = this.#ask();
    for (let i = 0; queries && i < count; i++) simplices[i] = queries.locate(coordinates, i * dimension);
    return simplices;
  }

  /**
   * The point as a sum of the vertices of `simplex`: `rank + 1` coefficients that add up to 1, each with its exact
   * sign. A point off a flat triangulation is first projected onto it.
   */
  barycentric(simplex: number, point: Point): Float64Array {
    checkIndex(simplex, this.simplexCount, 'simplex');
    return (this.#ask() as Queries).barycentric(simplex, this.#read(point));
  }

  /**
   * The piecewise linear function that takes `values[i]` at point `i`, evaluated at a point. A point within round-off
   * of the rim counts as on it. Further out the result is NaN, unless the option `outside` is `'nearest'`.
   */
  interpolate(values: ArrayLike<number>, point: Point, options?: InterpolateOptions): number {
    if (options !== undefined) checkOptions(options, INTERPOLATE_RULES);
    checkValues(values, this.pointCount, this.#traits.constraints?.crossings.length);
    const query = this.#read(point);
    return this.#ask()?.interpolate(values, query, 0, options?.outside === 'nearest') ?? Number.NaN;
  }

  /** `interpolate` for each of many points, in any form. A flat array is read in the triangulation's dimension. */
  interpolateEach(
    values: ArrayLike<number>,
    points: Points,
    options: PointOptions & InterpolateOptions = {},
  ): Float64Array {
    checkOptions(options, { ...POINT_RULES, ...INTERPOLATE_RULES });
    checkValues(values, this.pointCount, this.crossings.length);
    const queries = this.#readEach(points, options);
    const results = new Float64Array(queries.count).fill(Number.NaN);
    this.#ask()?.interpolateEach(values, queries, options.outside === 'nearest', results);
    return results;
  }

  /**
   * The vertex whose Voronoi cell holds the point: the nearest, or with weights that of least `|x - p|² - w`, or in a
   * furthest-site triangulation the furthest. Exact, with ties to the lowest index; -1 when there are no points.
   */
  nearest(point: Point): number {
    const query = this.#read(point);
    return this.#ask()?.nearest(query, 0) ?? NONE;
  }

  /** `nearest` for each of many points, in any form. A flat array is read in the triangulation's dimension. */
  nearestEach(points: Points, options: PointOptions = {}): Int32Array {
    checkOptions(options, POINT_RULES);
    const queries = this.#readEach(points, options);
    const vertices = new Int32Array(queries.count).fill(NONE);
    this.#ask()?.nearestEach(queries, vertices);
    return vertices;
  }

  /** The points that share an edge with point `index`, ascending. An omitted point has none. */
  adjacent(index: number): Uint32Array {
    checkIndex(index, this.pointCount, 'point');
    this.#adjacency ??= adjacencyOf(this);
    const { starts, items } = this.#adjacency;
    return items.slice(starts[index], starts[index + 1]);
  }

  /** A copy in plain fields and typed arrays, which survives `postMessage`. `restoreTriangulation` opens it. */
  toData(): TriangulationData {
    return dataOf(this, this.#traits);
  }

  /** The same fields with nested arrays, for `JSON.stringify`. */
  toJSON(): TriangulationJSON {
    return jsonOf(this, this.#traits);
  }

  /** No points and no named dimension accept any query. */
  #read(point: Point): Float64Array {
    const row = this.#row;
    // A new array would cost more than the query, so a plain row is copied into the same one each time.
    let isPlain = Array.isArray(point) && point.length === row.length;
    for (let axis = 0; isPlain && axis < row.length; axis++) {
      isPlain = Number.isFinite((point as number[])[axis]);
      if (isPlain) row[axis] = (point as number[])[axis];
    }
    return isPlain || this.dimension === 0 ? row : flattenPoint(point, this.dimension, 'The query point');
  }

  #readEach(points: Points, options: PointOptions): FlatPoints {
    const dimension = this.dimension || options.dimension;
    if (options.dimension !== undefined && options.dimension !== dimension) {
      const message = `Option 'dimension' is ${options.dimension}, but the triangulation is in ${dimension}-d.`;
      throw new HullError('INVALID_OPTION', `${message} Leave it out.`);
    }
    return flattenPoints(points, { ...options, dimension });
  }

  /** Undefined when there is no simplex. */
  #ask(): Queries | undefined {
    if (this.simplexCount > 0) this.#queries ??= new Queries(this, this.#traits);
    return this.#queries;
  }
}
