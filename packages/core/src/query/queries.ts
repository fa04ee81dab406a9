import type { Bounds } from '@hull/geom';
import { EPSILON, exactDifference, toIntegerRows } from '@hull/geom/internal';
import { vertexAt } from '../measure/chart';
import { boxAround, unitFor } from '../measure/scales';
import type { Solid } from '../measure/solid';
import { Cover } from '../tolerance/cover';
import { ConeWalker } from './cone-walker';
import { DepthFinder } from './depth';
import { FlatFilter } from './flat-filter';
import { nudgeInward, snapToFlat } from './inward';
import { Locator } from './locator';
import { NearestFinder } from './nearest-finder';
import type { Questions } from './questions';
import { offFlat, onGrid, type RationalPoint } from './rational-point';
import { castRay, type RayHit } from './ray';
import { SupportFinder } from './support';

/** With coordinates beyond this many times the hull's size, rounding can carry a foot onto the hull from too far off. */
const FOOT_RANGE = 1e5;
/** A foot is moved this share of the way to the centroid before it is tested, so that rounding leaves it inside. */
const SINKING = 1e-12;

/**
 * Answers questions about a hull that has a vertex. Each search structure is built when it is first needed. `side`,
 * `isWithin` and `distance` allocate only for a point that floating point cannot tell from the boundary.
 */
export class Queries implements Questions {
  readonly #solid: Solid;
  readonly #bounds: Bounds;
  /** The longest side of the bounding box. */
  readonly #size: number;
  readonly #finder: NearestFinder;
  /** The foot that {@link #footDistance} found, and that foot moved a little toward the centroid. */
  readonly #foot: Float64Array;
  readonly #sunken: Float64Array;
  #walker: ConeWalker | undefined;
  #flatFilter: FlatFilter | undefined;
  #locator: Locator | undefined;
  #supports: SupportFinder | undefined;
  #depths: DepthFinder | undefined;
  #cover: Cover | undefined;

  constructor(solid: Solid) {
    const { coordinates, dimension } = solid.boundary;
    this.#solid = solid;
    this.#bounds = boxAround(coordinates, dimension);
    this.#size = Math.max(...this.#bounds.max.map((high, k) => high - this.#bounds.min[k]));
    this.#finder = new NearestFinder(coordinates, dimension);
    this.#foot = new Float64Array(dimension);
    this.#sunken = new Float64Array(dimension);
  }

  /** 1 outside, 0 on the boundary, -1 inside. All of a flat hull is boundary. */
  side(point: Float64Array): number {
    if (this.#isBeyondBounds(point, 0)) return 1;
    const { rank, dimension } = this.#solid.boundary;
    if (rank === 0) return 0;
    // The walker gives 0 when it is in doubt.
    if (rank === dimension) return this.#getWalker().side(point, 0, false) || this.#exactSide(point);
    this.#flatFilter ??= new FlatFilter(this.#solid.chart, this.#bounds, this.#getWalker());
    return this.#flatFilter.side(point) ?? this.#exactSide(point);
  }

  /** Whether the point is at most `tolerance` from the hull: exactly for 0, and otherwise to the round-off of a distance. */
  isWithin(point: Float64Array, tolerance: number): boolean {
    if (tolerance === 0) return this.side(point) <= 0;
    // A point at just the tolerance must pass, so the round-off of its distance is added.
    const reach = tolerance + Math.min(tolerance, 4 * EPSILON * (this.#size + tolerance));
    if (this.#isBeyondBounds(point, reach)) return false;
    // A cover is quicker, but it does not scale its numbers, and proves nothing finer than their round-off.
    if (reach > 8 * EPSILON * this.#size && this.#size > 1e-100 && this.#size < 1e100) {
      this.#cover ??= new Cover(this.#solid.boundary, reach);
      this.#cover.tolerance = reach;
      return this.#cover.gapOf(point, 0) <= reach;
    }
    return this.side(point) <= 0 || this.#searchDistance(point) <= reach;
  }

  distance(point: Float64Array): number {
    const side = this.side(point);
    if (side === 0) return 0;
    // The sign is exact even where the distance is lost in round-off.
    const distance = side > 0 ? this.#footDistance(point) || this.#searchDistance(point) : this.#depthOf(point);
    return side * Math.max(distance, Number.MIN_VALUE);
  }

  closestPoint(point: Float64Array): Float64Array {
    if (this.side(point) <= 0) return point;
    const hasFoot = this.#footDistance(point) > 0;
    if (!hasFoot) this.#searchDistance(point);
    const nearest = hasFoot ? this.#foot.slice() : this.#finder.point();
    const { min, max } = this.#bounds;
    for (let k = 0; k < nearest.length; k++) nearest[k] = Math.min(max[k], Math.max(min[k], nearest[k]));
    const contains = (trial: Float64Array): boolean => trial.every(Number.isFinite) && this.side(trial) <= 0;
    if (contains(nearest)) return nearest;
    const nudged = nudgeInward(this.#solid, nearest, this.#size, contains, (trial) => this.#facetUnder(trial));
    if (nudged) return nudged;
    this.#searchDistance(point);
    return snapToFlat(this.#finder, contains) ?? nearest;
  }

  support(direction: Float64Array): number {
    return this.#solid.boundary.vertices[this.#getSupports().exact(direction)];
  }

  intersectRay(origin: Float64Array, direction: Float64Array): RayHit | null {
    const { chart } = this.#solid;
    return castRay(chart, chart.rank > 0 ? this.#getLocator() : undefined, origin, direction);
  }

  #isBeyondBounds(point: Float64Array, margin: number): boolean {
    const { min, max } = this.#bounds;
    for (let k = 0; k < point.length; k++) if (min[k] - point[k] > margin || point[k] - max[k] > margin) return true;
    return false;
  }

  #exactSide(point: Float64Array): number {
    const { chart, boundary } = this.#solid;
    if (chart.flat) {
      const [row, corner] = toIntegerRows([point, vertexAt(boundary, 0)]).rows;
      if (offFlat(chart, exactDifference(row, corner)).some((gap) => gap !== 0n)) return 1;
    }
    const side = this.#getLocator().side(this.#exactly(point));
    return chart.flat ? Math.max(side, 0) : side;
  }

  /** The facet that the ray from the center through the point meets, found exactly. */
  #facetUnder(point: Float64Array): number {
    const locator = this.#getLocator();
    locator.side(this.#exactly(point));
    return locator.facet;
  }

  #exactly(point: Float64Array): RationalPoint {
    const { rows, exponent } = toIntegerRows([point]);
    return onGrid(this.#solid.chart, this.#solid.normals.exact, rows[0], exponent);
  }

  #largestCoordinate(target: Float64Array): number {
    const { min, max } = this.#bounds;
    let largest = 0;
    for (let k = 0; k < target.length; k++) largest = Math.max(largest, Math.abs(target[k]), -min[k], max[k]);
    return largest;
  }

  /**
   * In 3-d, the distance from a target outside to its foot on the plane of the facet that it is over, if that foot is
   * surely on the hull; otherwise 0. This spares the search among the corners of a large face, which all tie.
   */
  #footDistance(target: Float64Array): number {
    const { rank } = this.#solid.boundary;
    if (rank < 3 || target.length > 3 || !(this.#size > this.#largestCoordinate(target) / FOOT_RANGE)) return 0;
    const walker = this.#getWalker();
    const isAbove = walker.side(target, 0, true) > 0;
    // A walk that cannot tell the target from the boundary may have ended at a facet of the wrong face.
    const facet = isAbove ? walker.facet : this.#facetUnder(target);
    const { boundary, equations, centroid } = this.#solid;
    const normal = 4 * facet;
    const corner = 3 * boundary.corners[3 * facet];
    let distance = 0;
    for (let k = 0; k < 3; k++) distance += equations[normal + k] * (target[k] - boundary.coordinates[corner + k]);
    for (let k = 0; k < 3; k++) {
      this.#foot[k] = target[k] - distance * equations[normal + k];
      this.#sunken[k] = this.#foot[k] + SINKING * (centroid[k] - this.#foot[k]);
    }
    if (!Number.isFinite(distance) || this.side(this.#sunken) > 0) return 0;
    // The target is above the exact facet, so only round-off can have made its height 0 or less.
    return Math.max(distance, isAbove ? 0 : Number.MIN_VALUE);
  }

  #searchDistance(target: Float64Array): number {
    this.#finder.unit = unitFor(this.#largestCoordinate(target));
    return this.#finder.find(target, this.#getSupports(), 0);
  }

  #depthOf(point: Float64Array): number {
    this.#depths ??= new DepthFinder(this.#solid.boundary, this.#solid.equations);
    return this.#depths.depthOf(point);
  }

  /** From rank 1 up. It walks in the hull's chart. */
  #getWalker(): ConeWalker {
    if (this.#walker) return this.#walker;
    const { rank, coordinates, boundary } = this.#solid.chart;
    const { vertices, corners, neighbors } = boundary;
    this.#walker = new ConeWalker({ dimension: rank, coordinates, vertices, corners, neighbors });
    return this.#walker;
  }

  /** From rank 1 up. */
  #getLocator(): Locator {
    this.#locator ??= new Locator(this.#solid.chart, this.#solid.normals.exact, this.#getWalker());
    return this.#locator;
  }

  #getSupports(): SupportFinder {
    this.#supports ??= new SupportFinder(this.#solid.boundary);
    return this.#supports;
  }
}
