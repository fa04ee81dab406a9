// Above 3-d, a grid of columns would be too coarse. The sieve there is a ball inside the hull: the points u, measured from
// a center and in units of each axis's own, with Σ|u|^p < 1. With p = 2 it suits a Gaussian cloud, and with 16 a box.
// For a slanted cloud the axes are sheared first, each by those before it.
import { appendPoint, newPointList, type PointList } from '@hull/geom/kernel';
import {
  bit,
  choose,
  type Doubles,
  firstLane,
  LANE_COUNT,
  type Lanes,
  lanesOf,
  lastLane,
  loadLanes,
  minus,
  plus,
  spread,
  times,
  truncate,
  type Words,
} from '@hull/set/kernel';

// The terms of a ball are these two, and then a record for each axis.
/** p is 2 to this power. */
export const SQUARINGS: i32 = 0;
/** 1 if any axis is sheared, and else 0. */
export const IS_SHEARED: i32 = 1;

// The record of an axis.
export const SHIFT: i32 = 0;
export const CENTER: i32 = 1;
export const PER_UNIT: i32 = 2;
/** A factor for each shifted coordinate up to this axis. Their sum is the place on the axis. */
export const FACTORS: i32 = 3;

/**
 * Where the record of an axis starts. For the axis `d`, that is the count of all terms.
 * @inline
 */
export function axisAt(axis: i32, d: i32): i32 {
  return 2 + axis * (FACTORS + d);
}

/**
 * The place on an axis of the point that begins at `start`, and of the one `step` further on.
 * @inline
 */
export function placeOn(terms: Doubles, d: i32, axis: i32, points: Doubles, start: i32, step: i32): Lanes {
  const at = axisAt(axis, d);
  let place = times(
    minus(loadLanes(points, start + axis, step), spread(terms, at + SHIFT)),
    spread(terms, at + FACTORS + axis),
  );
  if (terms[IS_SHEARED] === 0) return place;
  for (let k = 0; k < axis; k++) {
    const shifted = minus(loadLanes(points, start + k, step), spread(terms, axisAt(k, d) + SHIFT));
    place = plus(place, times(shifted, spread(terms, at + FACTORS + k)));
  }
  return place;
}

/**
 * Σ|u|^p for the same two points.
 * @inline
 */
function sumOfPowers(terms: Doubles, d: i32, squarings: f64, points: Doubles, start: i32, step: i32): Lanes {
  let sum = lanesOf(0, 0);
  for (let axis = 0; axis < d; axis++) {
    const at = axisAt(axis, d);
    const offset = minus(placeOn(terms, d, axis, points, start, step), spread(terms, at + CENTER));
    let power = times(offset, spread(terms, at + PER_UNIT));
    power = times(power, power);
    if (squarings > 1) power = times(power, power);
    if (squarings > 2) power = times(power, power);
    if (squarings > 3) power = times(power, power);
    sum = plus(sum, power);
  }
  return sum;
}

/** Lists in `passed` the points from `first` to `end` that are not inside a ball, and returns how many. */
export function siftByBall(
  terms: Doubles,
  d: i32,
  points: Doubles,
  stride: i32,
  first: i32,
  end: i32,
  passed: Words,
): i32 {
  const squarings = terms[SQUARINGS];
  let count = 0;
  for (let point = first; point < end; point += LANE_COUNT) {
    const hasNext = LANE_COUNT > 1 && point + 1 < end;
    const sum = sumOfPowers(terms, d, squarings, points, point * stride, hasNext ? stride : 0);
    passed[count] = point;
    count += 1 - bit(firstLane(sum) < 1);
    if (!hasNext) continue;
    passed[count] = point + 1;
    count += 1 - bit(lastLane(sum) < 1);
  }
  return count;
}

/** From each of `size` equal stretches of a list, the point that is furthest from a ball's center, in its units. */
export function outermostPoints(terms: Doubles, list: PointList, size: i32): PointList {
  const d = list.dimension;
  const total: f64 = list.count;
  const sample = newPointList(d, size);
  for (let stretch = 0, point = 0; stretch < size; stretch++) {
    let outermost = point;
    let top: f64 = 0;
    for (const end = truncate(((stretch + 1) * total) / size); point < end; point++) {
      const square = firstLane(sumOfPowers(terms, d, 1, list.coordinates, point * d, 0));
      outermost = choose(square > top, point, outermost);
      if (square > top) top = square;
    }
    appendPoint(sample, list.coordinates, outermost * d, list.indexes[outermost]);
  }
  return sample;
}
