import type { Bounds } from '@hull/geom';
import { difference, dot, exactDifference, rowAt, toIntegerRows } from '@hull/geom/internal';
import { vertexAt } from '../measure/chart';
import { boxAround, unitFor } from '../measure/scales';
import type { Solid } from '../measure/solid';
import { DepthFinder } from './depth';
import { Locator } from './locator';
import { type Nearest, nearestPoint } from './nearest';
import { offFlat, onGrid, type RationalPoint } from './rational-point';
import { castRay, type RayHit } from './ray';
import { SupportFinder } from './support';

/** With coordinates beyond this many times the hull's size, rounding can carry a foot onto the hull from too far off. */
const FOOT_RANGE = 1e5;

/** Answers questions about a hull that has a vertex. Each search structure is built when it is first needed. */
export class Queries {
  readonly #solid: Solid;
  readonly #bounds: Bounds;
  #locator: Locator | undefined;
  #supports: SupportFinder | undefined;
  #depths: DepthFinder | undefined;

  constructor(solid: Solid) {
    this.#solid = solid;
    this.#bounds = boxAround(solid.boundary.coordinates, solid.boundary.dimension);
  }

  /** 1 outside, 0 on the boundary, -1 inside. All of a flat hull is boundary. */
  side(point: Float64Array): number {
    const { min, max } = this.#bounds;
    if (point.some((x, k) => x < min[k] || x > max[k])) return 1;
    const locator = this.#getLocator();
    if (!locator) return 0;
    const { chart, boundary } = this.#solid;
    if (chart.flat) {
      const [row, corner] = toIntegerRows([point, vertexAt(boundary, 0)]).rows;
      if (offFlat(chart, exactDifference(row, corner)).some((gap) => gap !== 0n)) return 1;
    }
    const side = locator.sideOfDoubles(point, () => this.#exactly(point));
    return chart.flat ? Math.max(side, 0) : side;
  }

  distance(point: Float64Array): number {
    const side = this.side(point);
    if (side === 0) return 0;
    // The sign is exact even where the distance is lost in round-off.
    return side * Math.max(side > 0 ? this.#nearest(point).distance : this.#depthOf(point), Number.MIN_VALUE);
  }

  closestPoint(point: Float64Array): Float64Array {
    return this.side(point) > 0 ? this.#nearest(point).point : point;
  }

  support(direction: Float64Array): number {
    return this.#solid.boundary.vertices[this.#getSupports().exact(direction)];
  }

  intersectRay(origin: Float64Array, direction: Float64Array): RayHit | null {
    return castRay(this.#solid.chart, this.#getLocator(), origin, direction);
  }

  #exactly(point: Float64Array): RationalPoint {
    const { rows, exponent } = toIntegerRows([point]);
    return onGrid(this.#solid.chart, this.#solid.normals.exact, rows[0], exponent);
  }

  /**
   * The target's foot on the plane of the facet that it is over, if that is on the hull. This spares the search among
   * the corners of a large face, which all tie.
   */
  #footOn(locator: Locator, target: Float64Array): Nearest | undefined {
    const { boundary, equations, centroid } = this.#solid;
    locator.side(this.#exactly(target));
    const normal = rowAt(equations, 4, locator.facet).subarray(0, 3);
    const distance = dot(normal, difference(target, vertexAt(boundary, boundary.corners[3 * locator.facet])));
    const point = target.map((x, k) => x - distance * normal[k]);
    const within = point.map((x, k) => x + 1e-12 * (centroid[k] - x));
    return distance > 0 && within.every(Number.isFinite) && this.side(within) <= 0 ? { point, distance } : undefined;
  }

  #nearest(target: Float64Array): Nearest {
    const { rank, dimension } = this.#solid.boundary;
    const { min, max } = this.#bounds;
    const largest = target.reduce((most, x, k) => Math.max(most, Math.abs(x), -min[k], max[k]), 0);
    const trustsFoot = rank === 3 && dimension === 3 && max.some((high, k) => high - min[k] > largest / FOOT_RANGE);
    const locator = trustsFoot && this.#getLocator();
    const foot = locator && this.#footOn(locator, target);
    if (foot) return foot;
    const unit = unitFor(largest);
    const inUnits = (point: Float64Array): Float64Array => point.map((x) => x / unit);
    const corner = (vertex: number): Float64Array => inUnits(vertexAt(this.#solid.boundary, vertex));
    const support = (way: Float64Array): Float64Array => corner(this.#getSupports().estimate(way));
    const goal = inUnits(target);
    // A target too far off for any step to be computed still gets the vertex that faces it.
    const { point, distance } = nearestPoint(goal, support(difference(goal, corner(0))), support);
    return { point: point.map((x) => x * unit), distance: distance * unit };
  }

  #depthOf(point: Float64Array): number {
    this.#depths ??= new DepthFinder(this.#solid.boundary, this.#solid.equations);
    return this.#depths.depthOf(point);
  }

  #getLocator(): Locator | undefined {
    if (this.#solid.boundary.rank > 0) this.#locator ??= new Locator(this.#solid);
    return this.#locator;
  }

  #getSupports(): SupportFinder {
    this.#supports ??= new SupportFinder(this.#solid.boundary);
    return this.#supports;
  }
}
