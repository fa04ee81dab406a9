import { flattenPoints, HullError, type Point, type PointOptions, type Points } from '@hull/geom';
import { describe, flattenPoint, toRows } from '@hull/geom/internal';
import type { Boundary, HullStats } from '../boundary';
import { type Face, facesOf } from '../faces/faces';
import { Solid } from '../measure/solid';
import { answerEach, readTargets } from '../query/each';
import { FlatQueries } from '../query/flat-queries';
import { Queries } from '../query/queries';
import { EMPTY_QUERIES, type Questions } from '../query/questions';
import type { RayHit } from '../query/ray';
import { facetsOf } from './facets';
import type { HullJSON } from './json';
import { fieldsOf, type Rounding } from './rounding';
import { checksumOf, type HullSnapshot } from './snapshot';

export type { Face, HullJSON, HullSnapshot, RayHit };

function facetCountOf(boundary: Boundary): number {
  if (boundary.rank < 1) return 0;
  return boundary.rank > 2 ? boundary.corners.length / boundary.rank : boundary.vertices.length;
}

/** Gives a hull fields that read its boundary only when they are read themselves. */
function deferFields(hull: Hull, boundary: Boundary): void {
  Object.defineProperties(hull, {
    vertices: { enumerable: true, get: () => boundary.vertices },
    points: { enumerable: true, get: () => boundary.coordinates },
    facetCount: { enumerable: true, get: () => facetCountOf(boundary) },
    stats: { enumerable: true, get: () => boundary.stats },
  });
}

/** A convex hull. Indexes refer to the input; derived data is computed on first use. Treat the arrays as read-only. */
export class Hull {
  /** Coordinates per point. */
  readonly dimension: number;
  /** The dimension of the flat that the points span: -1 for none, 0 for one point, 1 for a line. */
  readonly rank: number;
  /** The extreme points: ascending, except around the polygon at rank 2 (counter-clockwise in 2-d, y up). */
  readonly vertices!: Uint32Array;
  /** The coordinates of the vertices, `dimension` for each, in the order of `vertices`. */
  readonly points!: Float64Array;
  /** The number of facets; 0 below rank 1. */
  readonly facetCount!: number;
  /** Counts of the work that the hull took. */
  readonly stats!: HullStats;
  /** The facets visible from the option `visibleFrom`, if it was given. */
  readonly section: Uint32Array | undefined;
  /** The distance that the option `tolerance` stood for; 0 for an exact hull. */
  readonly tolerance: number;
  readonly #boundary: Boundary;
  readonly #rounding: Rounding;
  readonly #solid: Solid;
  #equations: Float64Array | undefined;
  #centroid: Float64Array | undefined;
  #facets: Uint32Array | undefined;
  #queries: Questions | undefined;

  /** @internal */
  constructor(boundary: Boundary, rounding: Rounding = {}) {
    this.#boundary = boundary;
    this.#rounding = rounding;
    this.#solid = new Solid(boundary);
    this.tolerance = rounding.tolerance ?? 0;
    this.dimension = rounding.flat?.frame.origin.length ?? boundary.dimension;
    this.rank = boundary.rank;
    this.section = boundary.section;
    if (boundary.shortcut || boundary.exactFaces) {
      deferFields(this, boundary);
      return;
    }
    this.vertices = boundary.vertices;
    this.points = rounding.flat?.points ?? boundary.coordinates;
    this.facetCount = facetCountOf(boundary);
    this.stats = boundary.stats;
  }

  /** A closed triangulation of the boundary, `rank` indexes for each facet; counter-clockwise from outside in 3-d. */
  get facets(): Uint32Array {
    this.#facets ??= facetsOf(this.#boundary);
    return this.#facets;
  }

  /** `rank` facet numbers for each facet. Neighbor `k` lies opposite the facet's vertex `k`. */
  get neighbors(): Int32Array {
    return this.#boundary.neighbors;
  }

  /**
   * For each facet, the outward unit normal `n` and then the offset: `n·x + offset ≤ 0` inside. The normals of a flat
   * hull lie in its flat.
   */
  get equations(): Float64Array {
    const { equations } = this.#solid;
    this.#equations ??= this.#rounding.flat?.frame.liftEquations(equations) ?? equations;
    return this.#equations;
  }

  /** The volume, which is the area in 2-d; 0 for a flat hull. */
  get volume(): number {
    return this.rank === this.dimension ? this.measure : 0;
  }

  /** The area of the boundary, which is the perimeter in 2-d. Both sides of a flat hull count. */
  get surface(): number {
    if (this.rank > 0 && this.rank === this.dimension) return this.#solid.content.boundary;
    return this.rank === this.dimension - 1 ? 2 * this.measure : 0;
  }

  /** The content within the hull's own flat, such as the area of a polygon in space; 0 below rank 1. */
  get measure(): number {
    return this.rank > 0 ? this.#solid.content.measure : 0;
  }

  /** The center of mass of the solid, within its flat. The hull of no points has no coordinates here. */
  get centroid(): Float64Array {
    const { centroid } = this.#solid;
    this.#centroid ??= this.#rounding.flat?.frame.liftPoint(centroid) ?? centroid.slice();
    return this.#centroid;
  }

  /**
   * The facets merged into flat faces, with their corners only. No vertex of a merged facet is further than `tolerance`
   * from its face's plane. The default is the hull's own tolerance, or else the round-off of the input's number type; 0
   * merges exactly coplanar facets only.
   */
  faces(tolerance?: number): Face[] {
    if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance >= 0)) {
      throw new HullError(
        'INVALID_OPTION',
        `The tolerance must be a finite distance of 0 or more, but received ${describe(tolerance)}.`,
      );
    }
    if (this.rank < 1) return [];
    const { precision, flat } = this.#rounding;
    // No two faces of a boundary that has `exactFaces` are within the round-off of doubles of one plane.
    const isExact = tolerance === 0 || (tolerance === undefined && precision !== 'float32');
    const faces =
      (isExact && this.#boundary.exactFaces?.(() => facesOf(this.#solid, 0))) ||
      facesOf(this.#solid, tolerance ?? (this.tolerance || undefined), precision);
    return flat ? faces.map((face) => ({ ...face, equation: flat.frame.liftEquations(face.equation) })) : faces;
  }

  /** Whether the point is inside the hull or on its boundary, decided exactly; or within its `tolerance`. */
  contains(point: Point): boolean {
    const target = this.#read(point, 'The point');
    return this.#boundary.shortcut?.(target) ?? this.#getQueries().isWithin(target, this.tolerance);
  }

  /** For each point, 1 if the hull {@link Hull.contains} it and otherwise 0. A flat array needs no `dimension`. */
  containsEach(points: Points, options?: PointOptions): Uint8Array {
    const targets = readTargets(points, options, this.dimension);
    const answers = new Uint8Array(targets.count);
    const queries = this.#getQueries();
    return answerEach(targets, answers, (target) => (queries.isWithin(target, this.tolerance) ? 1 : 0));
  }

  /**
   * The Euclidean distance to the boundary, negative inside. Its sign is exact. A flat hull has no inside, and the hull
   * of no points is infinitely far away.
   */
  distance(point: Point): number {
    const target = this.#read(point, 'The point');
    return this.#getQueries().distance(target);
  }

  /** The {@link Hull.distance} of each point. A flat array needs no `dimension`. */
  distanceEach(points: Points, options?: PointOptions): Float64Array {
    const targets = readTargets(points, options, this.dimension);
    const answers = new Float64Array(targets.count);
    const queries = this.#getQueries();
    return answerEach(targets, answers, (target) => queries.distance(target));
  }

  /** The nearest point of the solid hull: the point itself if it is contained, no coordinates if the hull is empty. */
  closestPoint(point: Point): Float64Array {
    const target = this.#read(point, 'The point');
    return this.#getQueries().closestPoint(target);
  }

  /** The index of the vertex furthest in a direction, decided exactly: the lowest on a tie, -1 if there is none. */
  support(direction: Point): number {
    const heading = this.#read(direction, 'The direction');
    return this.#getQueries().support(heading);
  }

  /**
   * Where a ray first meets the boundary, or `null` if it never does, decided exactly. A ray from inside hits where it
   * leaves, and a ray from the boundary hits at distance 0.
   */
  intersectRay(origin: Point, direction: Point): RayHit | null {
    const start = this.#read(origin, 'The origin');
    const heading = this.#read(direction, 'The direction');
    if (heading.every((x) => x === 0)) {
      throw new HullError('INVALID_INPUT', 'The direction is zero. Give a ray a direction with some length.');
    }
    return this.#getQueries().intersectRay(start, heading);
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
      ...fieldsOf(this.#rounding),
    };
  }

  /** A copy in plain data for another thread or for storage, which `restoreHull` turns back into a hull. */
  toData(): HullSnapshot {
    const { dimension, rank, section } = this;
    const data = {
      dimension,
      rank,
      vertices: this.vertices.slice(),
      points: this.points.slice(),
      facets: this.facets.slice(),
      neighbors: this.neighbors.slice(),
      stats: { ...this.stats },
      ...(section && { section: section.slice() }),
      ...fieldsOf(this.#rounding),
    };
    return { version: 1, ...data, checksum: checksumOf(data) };
  }

  #getQueries(): Questions {
    if (this.rank < 0) return EMPTY_QUERIES;
    if (this.#queries) return this.#queries;
    const { flat } = this.#rounding;
    const queries = new Queries(this.#solid);
    this.#queries = flat ? new FlatQueries(queries, flat.frame, this.tolerance, this.vertices, this.points) : queries;
    return this.#queries;
  }

  #read(point: Point, name: string): Float64Array {
    // No points and no option leave the dimension open, and then any point is welcome.
    return this.dimension > 0 ? flattenPoint(point, this.dimension, name) : flattenPoints([point]).coordinates;
  }
}
