import { pickPoints, rowAt } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { boundaryOf } from '../solve/solve';
import { DeferredBoundary } from './deferred-boundary';
import { GrowingHull } from './growing-hull';
import type { HeldPoints, Labeled } from './held-points';

/** Up to this many new points, or this share of the old ones, are added one at a time. More make a whole hull quicker. */
const FEW = 64;
const SMALL_SHARE = 1 / 64;

/** The hull of the extreme points alone, so that its facets do not depend on which others were still held. */
function canonicalBoundary(points: Labeled, memoryLimit: number | undefined): Boundary {
  const task = { options: { memoryLimit }, total: points.count };
  const whole = boundaryOf(points, { ...task, labels: points.labels });
  if (whole.vertices.length === points.count) return whole;
  const labels = whole.vertices.toSorted();
  let position = 0;
  const positions = labels.map((label) => {
    while (points.labels[position] !== label) position++;
    return position;
  });
  return boundaryOf(pickPoints(points, positions), { ...task, labels });
}

/** Follows a builder's hull of full rank through a trickle of new points, without computing it again. */
export class Follower {
  readonly #held: HeldPoints;
  readonly #memoryLimit: number | undefined;
  /** How many of the held points have been taken in. */
  #known: number;
  #growing: GrowingHull | undefined;
  /** Gives the hull of the known points. It is replaced whenever one of them changes that hull. */
  #current: (() => Boundary) | undefined;

  constructor(held: HeldPoints, memoryLimit: number | undefined) {
    this.#held = held;
    this.#memoryLimit = memoryLimit;
    this.#known = held.count;
  }

  /** The hull of all held points; or nothing if it must be computed whole, and then this follower is spent. */
  catchUp(): Boundary | undefined {
    const held = this.#held;
    const { coordinates, dimension, count, labels } = held.view();
    if (count - this.#known > Math.max(FEW, SMALL_SHARE * this.#known)) return undefined;
    const outside: number[] = [];
    // Until this succeeds, the growing hull may be ahead of the hulls that were handed out, so they must not ask it.
    let unchanged = this.#current;
    this.#current = undefined;
    for (let position = this.#known; position < count; position++) {
      this.#growing ??= GrowingHull.of(held.view(this.#known), this.#memoryLimit);
      const wasOutside = this.#growing?.add(rowAt(coordinates, dimension, position));
      if (wasOutside === undefined) return undefined;
      if (wasOutside) outside.push(labels[position]);
    }
    if (outside.length > 0) unchanged = undefined;
    held.keep(outside, this.#known);
    this.#known = held.count;
    const current = unchanged ?? this.#later(held.snapshot());
    this.#current = current;
    return new DeferredBoundary(dimension, current, (point) =>
      current === this.#current ? this.#growing?.contains(point) : undefined,
    );
  }

  #later(points: Labeled): () => Boundary {
    let boundary: Boundary | undefined;
    return () => {
      boundary ??= canonicalBoundary(points, this.#memoryLimit);
      return boundary;
    };
  }
}
