import { dot, lengthOf } from '@hull/geom/internal';
import type { Frame } from '../tolerance/frame';
import type { Questions } from './questions';
import type { RayHit } from './ray';
import { SupportFinder } from './support';

/** Answers for a hull that lies in a flat only to within a tolerance, by asking about the point's foot in that flat. */
export class FlatQueries implements Questions {
  readonly #inner: Questions;
  readonly #frame: Frame;
  readonly #tolerance: number;
  readonly #vertices: Uint32Array;
  readonly #supports: SupportFinder;
  readonly #foot: Float64Array;

  /** `points` are the input coordinates of `vertices`. */
  constructor(inner: Questions, frame: Frame, tolerance: number, vertices: Uint32Array, points: Float64Array) {
    this.#inner = inner;
    this.#frame = frame;
    this.#tolerance = tolerance;
    this.#vertices = vertices;
    this.#supports = new SupportFinder({ vertices, coordinates: points, dimension: frame.origin.length });
    this.#foot = new Float64Array(frame.axes.length);
  }

  isWithin(point: Float64Array, tolerance: number): boolean {
    const share = this.#frame.project(point, 0, this.#foot, 0) / tolerance;
    return share <= 1 && this.#inner.isWithin(this.#foot, tolerance * Math.sqrt(1 - share * share));
  }

  distance(point: Float64Array): number {
    const height = this.#frame.project(point, 0, this.#foot, 0);
    if (!Number.isFinite(height)) return Infinity;
    return this.#inner.isWithin(this.#foot, 0) ? height : Math.hypot(height, this.#inner.distance(this.#foot));
  }

  closestPoint(point: Float64Array): Float64Array {
    const height = this.#frame.project(point, 0, this.#foot, 0);
    if (height === 0 && this.#inner.isWithin(this.#foot, 0)) return point;
    if (!Number.isFinite(height)) this.#foot.fill(0);
    return this.#frame.liftPoint(this.#inner.closestPoint(this.#foot));
  }

  support(direction: Float64Array): number {
    return this.#vertices[this.#supports.exact(direction)];
  }

  /** A ray runs within the flat if it is within the tolerance of it both where it starts and where it meets the rim. */
  intersectRay(origin: Float64Array, direction: Float64Array): RayHit | null {
    const frame = this.#frame;
    const tolerance = this.#tolerance;
    const length = lengthOf(direction);
    const at = (distance: number): Float64Array => origin.map((x, k) => x + distance * (direction[k] / length));
    const heading = Float64Array.from(frame.axes, (axis) => dot(axis, direction) / length);
    const height = frame.project(origin, 0, this.#foot, 0);
    if (!Number.isFinite(height)) return null;
    const rest = frame.rest.slice();
    const rim = height <= tolerance && lengthOf(heading) > 0 ? this.#inner.intersectRay(this.#foot, heading) : null;
    if (rim) {
      const distance = rim.distance / lengthOf(heading);
      const point = at(distance);
      if (frame.project(point, 0, this.#foot, 0) <= tolerance) return { distance, point, facet: rim.facet };
    }
    // Otherwise the ray crosses the flat where it comes nearest to it. `climb` is the part of its direction off the flat.
    const climb = frame.liftVector(heading).map((x, k) => direction[k] / length - x);
    const distance = Math.max(0, -dot(rest, climb) / dot(climb, climb)) || 0;
    const point = at(distance);
    return this.isWithin(point, tolerance) ? { distance, point, facet: -1 } : null;
  }
}
