// Above 3-d, a grid of columns would be too coarse. The sieve there is a ball inside the hull: the points u, measured from
// a center and in units of each axis's own, with Σ|u|^p < 1. With p = 2 it suits a Gaussian cloud, and with 16 a box.
import { dimension, type PointList, scales, shifts } from '@hull/geom/kernel';
import {
  bit,
  type Doubles,
  doubleAt,
  isFree,
  newDoubles,
  newWords,
  recordIn,
  slabCount,
  slabSize,
  type Words,
} from '@hull/set/kernel';
import { type Facet, planeOf, sharpenIfSliver } from '../../quickhull/kernel/facet';

/** p is 2 squared up to this many times. */
const MOST_SQUARINGS = 4;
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
  for (let point = first; point < end; point++) {
    let sum: f64 = 0;
    for (let k = 0; k < d; k++) {
      let power = (points[point * stride + k] - terms[k]) * terms[d + k];
      power *= power;
      if (squarings > 1) power *= power;
      if (squarings > 2) power *= power;
      if (squarings > 3) power *= power;
      sum += power;
    }
    passed[count] = point;
    count += 1 - bit(sum < 1);
  }
  return count;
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

/** Writes the crowd's mean to `terms`, and returns it scaled, followed by the crowd's mean distance from it on each axis. */
function measureShape(terms: Doubles, crowd: PointList): Doubles {
  const d = dimension;
  const shape = newDoubles(2 * d);
  for (let k = 0; k < d; k++) {
    let total: f64 = 0;
    for (let i = 0; i < crowd.count; i++) total += crowd.coordinates[i * d + k] - shifts[k];
    terms[k] = shifts[k] + total / crowd.count;
    total = 0;
    for (let i = 0; i < crowd.count; i++) total += Math.abs(crowd.coordinates[i * d + k] - terms[k]);
    shape[k] = (terms[k] - shifts[k]) * scales[k];
    shape[d + k] = (total / crowd.count) * scales[k];
  }
  return shape;
}

/** Writes the ball inside the finished hull of a crowd that holds the most of that crowd, and says whether there is any. */
export function fillBall(terms: Doubles, crowd: PointList): bool {
  const shape = measureShape(terms, crowd);
  const passed = newWords(crowd.count);
  let best = 1;
  let fewest = crowd.count;
  for (let squarings = 1; squarings <= MOST_SQUARINGS; squarings++) {
    if (!writeBall(terms, shape, squarings)) return false;
    const count = siftByBall(terms, dimension, crowd.coordinates, dimension, 0, crowd.count, passed);
    if (count < fewest) best = squarings;
    if (count < fewest) fewest = count;
  }
  return writeBall(terms, shape, best);
}
