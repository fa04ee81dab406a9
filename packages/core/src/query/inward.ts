// Rounding leaves a point of the boundary outside the hull about half the time. These find a double beside it that is in.

import { difference, EPSILON, lengthOf, rowAt } from '@hull/geom/internal';
import type { Solid } from '../measure/solid';
import type { NearestFinder } from './nearest-finder';

type Test = (point: Float64Array) => boolean;

/** A point may move by this share of the hull's size, well within the 1e-9 that is promised. */
const FURTHEST_MOVE = 2 ** -32;
/** Steps that double from one rounding settle all but sharp edges in this many tries. */
const PUSHES = 8;

/** Pushes the point beneath each facet that it is above, or failing that, toward the centroid. */
export function nudgeInward(
  { boundary: { dimension }, equations, centroid }: Solid,
  point: Float64Array,
  size: number,
  contains: Test,
  facetOver: (point: Float64Array) => number,
): Float64Array | undefined {
  const roundings = point.map((x) => Math.max(EPSILON * Math.abs(x), Number.MIN_VALUE));
  const limit = FURTHEST_MOVE * size + 16 * lengthOf(roundings);
  const isNear = (trial: Float64Array): boolean => lengthOf(difference(trial, point)) <= limit;
  let pushed = point;
  for (let push = 0; push < PUSHES; push++) {
    const normal = rowAt(equations, dimension + 1, facetOver(pushed));
    const step = 2 ** push * roundings.reduce((sum, rounding, k) => sum + Math.abs(normal[k]) * rounding, 0);
    pushed = pushed.map((x, k) => x - step * normal[k]);
    if (!isNear(pushed)) break;
    if (contains(pushed)) return pushed;
  }
  for (let share = EPSILON; share <= 1; share *= 2) {
    // Halves, since a whole difference may overflow.
    const drawn = point.map((x, k) => x + 2 * share * (centroid[k] / 2 - x / 2));
    if (!isNear(drawn)) break;
    if (contains(drawn)) return drawn;
  }
  return undefined;
}

/**
 * Cuts the weights of the finder's nearest point to fewer and fewer bits. If the vertices have few digits too, their mean
 * is then not rounded at all, and so stays in their flat.
 */
export function snapToFlat(finder: NearestFinder, contains: Test): Float64Array | undefined {
  for (let grain = 2 ** -48; grain < FURTHEST_MOVE; grain *= 32) {
    const snapped = finder.point(finder.corral.weights.map((weight) => Math.floor(weight / grain) * grain));
    if (contains(snapped)) return snapped;
  }
  return undefined;
}
