// Above 3-d, a grid of columns would be too coarse. The sieve there is a ball inside the hull: the points u, measured from
// a center and in units of each axis's own, with Σ|u|^p < 1. With p = 2 it suits a Gaussian cloud, and with 16 a box.
import { appendPoint, dimension, newPointList, type PointList, scales, shifts } from '@hull/geom/kernel';
import {
  bit,
  choose,
  type Doubles,
  doubleAt,
  firstLane,
  isFree,
  LANE_COUNT,
  lanesOf,
  lastLane,
  loadLanes,
  minus,
  newDoubles,
  newWords,
  plus,
  recordIn,
  slabCount,
  slabSize,
  spread,
  times,
  truncate,
  type Words,
} from '@hull/set/kernel';
import { type Facet, planeOf, sharpenIfSliver } from '../../quickhull/kernel/facet';
import { outermostLevel } from './levels';

/** p is 2 squared up to this many times. */
const MOST_SQUARINGS = 4;
/** A point this many mean distances from the center is left out of the next mean. */
const FAR_OFF = 8;
const TRIMMING_ROUNDS = 5;
/** In units of a plane's error bound, this covers the plane and the rounding of the center's height. */
const CLEARANCE = 4;
/** Covers the relative round-off of the radius and of the test. */
const SHRINK: f64 = 1 - 2 ** -30;

/**
 * Lists in `passed` the points from `first` to `end` that are not inside a ball, and returns how many. The ball's terms
 * are the center, the inverse of each axis's unit, and the number of squarings.
 */
export function siftByBall(
  terms: Doubles,
  d: i32,
  points: Doubles,
  stride: i32,
  first: i32,
  end: i32,
  passed: Words,
): i32 {
  const squarings = terms[2 * d];
  let count = 0;
  for (let point = first; point < end; point += LANE_COUNT) {
    const hasNext = LANE_COUNT > 1 && point + 1 < end;
    const step = hasNext ? stride : 0;
    let sum = lanesOf(0, 0);
    for (let k = 0; k < d; k++) {
      let power = times(minus(loadLanes(points, point * stride + k, step), spread(terms, k)), spread(terms, d + k));
      power = times(power, power);
      if (squarings > 1) power = times(power, power);
      if (squarings > 2) power = times(power, power);
      if (squarings > 3) power = times(power, power);
      sum = plus(sum, power);
    }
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
      let square: f64 = 0;
      for (let k = 0; k < d; k++) {
        const offset = (list.coordinates[point * d + k] - terms[k]) * terms[d + k];
        square += offset * offset;
      }
      outermost = choose(square > top, point, outermost);
      if (square > top) top = square;
    }
    appendPoint(sample, list.coordinates, outermost * d, list.indexes[outermost]);
  }
  return sample;
}

/** The greatest radius at which a facet leaves the ball below it. `shape` has the scaled center, and then the widths. */
function radiusBelow(facet: Facet, shape: Doubles, squarings: i32): f64 {
  const d = dimension;
  sharpenIfSliver(facet);
  let height = doubleAt(planeOf(facet), d) + CLEARANCE;
  let sum: f64 = 0;
  let squares: f64 = 0;
  for (let k = 0; k < d; k++) {
    const term = doubleAt(planeOf(facet), k);
    height += term * shape[k];
    sum += Math.abs(term * shape[d + k]);
    squares += term * shape[d + k] * term * shape[d + k];
  }
  // By Hölder's inequality, the norm that is dual to p is at most sum · (√squares / sum)^(2 / p).
  let ratio = Math.sqrt(squares) / sum;
  for (let i = 1; i < squarings; i++) ratio = Math.sqrt(ratio);
  return height < 0 && squares > SHRINK ? -height / (sum * ratio) : 0;
}

/** Writes the largest ball of one shape inside the hull, and says whether there is any. */
function writeBall(terms: Doubles, shape: Doubles, squarings: i32): bool {
  const d = dimension;
  let radius: f64 = Infinity;
  for (let slab = 0; slab < slabCount(); slab++) {
    for (let position = 0; position < slabSize(slab); position++) {
      const facet = recordIn(slab, position);
      if (!isFree(facet)) radius = Math.min(radius, radiusBelow(facet, shape, squarings));
    }
  }
  for (let k = 0; k < d; k++) terms[d + k] = scales[k] / (shape[d + k] * radius * SHRINK);
  terms[2 * d] = squarings;
  return radius > 0;
}

/** Sets the center and the width on one axis, both unscaled. */
function setAxis(terms: Doubles, shape: Doubles, axis: i32, center: f64, width: f64): void {
  terms[axis] = center;
  shape[axis] = (center - shifts[axis]) * scales[axis];
  shape[dimension + axis] = width * scales[axis];
}

/** Centers an axis on the middle of the crowd's range, which suits a box. */
function fitToRange(terms: Doubles, shape: Doubles, crowd: PointList, axis: i32): void {
  const least = outermostLevel(crowd, axis, true);
  const halfWidth = outermostLevel(crowd, axis, false) / 2 - least / 2;
  setAxis(terms, shape, axis, least + halfWidth, halfWidth);
}

/** Centers an axis on the crowd's mean, which suits a cloud. Each round leaves out what the last one showed to be far off. */
function fitToMean(terms: Doubles, shape: Doubles, crowd: PointList, axis: i32): void {
  let center = shifts[axis];
  let width: f64 = Infinity;
  for (let round = 0; round < TRIMMING_ROUNDS; round++) {
    let count: f64 = 0;
    let offsets: f64 = 0;
    let distances: f64 = 0;
    for (let i = 0; i < crowd.count; i++) {
      const offset = crowd.coordinates[i * dimension + axis] - center;
      if (Math.abs(offset) > FAR_OFF * width) continue;
      count++;
      offsets += offset;
      distances += Math.abs(offset);
    }
    center += offsets / count;
    width = distances / count;
  }
  setAxis(terms, shape, axis, center, width);
}

function fitBall(terms: Doubles, shape: Doubles, crowd: PointList, squarings: i32): bool {
  for (let axis = 0; axis < dimension; axis++) {
    if (squarings > 2) fitToRange(terms, shape, crowd, axis);
    else fitToMean(terms, shape, crowd, axis);
  }
  return writeBall(terms, shape, squarings);
}

/** Writes the ball inside the finished hull of a crowd that holds the most of that crowd, and says whether there is any. */
export function fillBall(terms: Doubles, crowd: PointList): bool {
  const shape = newDoubles(2 * dimension);
  const passed = newWords(crowd.count);
  let best = 0;
  let fewest = crowd.count;
  for (let squarings = 1; squarings <= MOST_SQUARINGS; squarings++) {
    if (!fitBall(terms, shape, crowd, squarings)) continue;
    const count = siftByBall(terms, dimension, crowd.coordinates, dimension, 0, crowd.count, passed);
    if (count >= fewest) continue;
    best = squarings;
    fewest = count;
  }
  return best > 0 && fitBall(terms, shape, crowd, best);
}
