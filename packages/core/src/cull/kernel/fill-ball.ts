// Fits a ball to a crowd of points, inside the finished hull of some of them. Places on its axes are in scaled units.
import { dimension, dotRows, type PointList, scales, shifts } from '@hull/geom/kernel';
import {
  copyDoubles,
  type Doubles,
  doubleAt,
  firstLane,
  isFree,
  newDoubles,
  newWords,
  noDoubles,
  recordIn,
  slabCount,
  slabSize,
} from '@hull/set/kernel';
import { type Facet, planeOf, sharpenIfSliver } from '../../quickhull/kernel/facet';
import { axisAt, CENTER, FACTORS, IS_SHEARED, PER_UNIT, placeOn, SHIFT, SQUARINGS, siftByBall } from './ball';

const MOST_SQUARINGS = 4;
/** A point this many mean distances from the center is left out of the next mean. */
const FAR_OFF = 8;
const TRIMMING_ROUNDS = 5;
/** An axis is sheared by another if that explains more than this share of its variance. */
const TELLING_SHARE = 0.1;
/** In units of a plane's error bound, this covers the plane. */
const CLEARANCE = 4;
/** As a share of a normal's terms, this covers the rounding of the places and of the shear. */
const ROUND_OFF: f64 = 2 ** -45;
/** Covers the relative round-off of the radius and of the test. */
const SHRINK: f64 = 1 - 2 ** -30;

/** The terms of the ball that is being tried. */
let ball: Doubles = noDoubles();
/** A row for each axis, with the place of each point of the crowd. */
let places: Doubles = noDoubles();
let widths: Doubles = noDoubles();
/** A facet's normal on the ball's axes. */
let normal: Doubles = noDoubles();

function writePlaces(crowd: PointList, axis: i32): void {
  for (let i = 0; i < crowd.count; i++) {
    places[axis * crowd.count + i] = firstLane(placeOn(ball, dimension, axis, crowd.coordinates, i * dimension, 0));
  }
}

/** Takes from each axis its least-squares fit by those before it, and says whether that changed any. */
function shearAxes(count: i32): bool {
  const d = dimension;
  let isSheared = false;
  for (let axis = 0; axis < d; axis++) {
    const row = axis * count;
    let sum: f64 = 0;
    for (let i = 0; i < count; i++) sum += places[row + i];
    for (let i = 0; i < count; i++) places[row + i] -= sum / count;
    for (let earlier = 0; earlier < axis; earlier++) {
      const product = dotRows(places, count, axis, earlier);
      const slope = product / dotRows(places, count, earlier, earlier);
      if (!(slope * product > TELLING_SHARE * dotRows(places, count, axis, axis))) continue;
      isSheared = true;
      for (let i = 0; i < count; i++) places[row + i] -= slope * places[earlier * count + i];
      for (let k = 0; k <= earlier; k++)
        ball[axisAt(axis, d) + FACTORS + k] -= slope * ball[axisAt(earlier, d) + FACTORS + k];
    }
  }
  return isSheared;
}

/** Centers an axis on the middle of the crowd's range, which suits a box. */
function fitToRange(count: i32, axis: i32): void {
  let least: f64 = Infinity;
  let most: f64 = -Infinity;
  for (let at = axis * count; at < (axis + 1) * count; at++) {
    if (places[at] < least) least = places[at];
    if (places[at] > most) most = places[at];
  }
  widths[axis] = (most - least) / 2;
  ball[axisAt(axis, dimension) + CENTER] = least + widths[axis];
}

/** Centers an axis on the crowd's mean, which suits a cloud. Each round leaves out what the last one showed to be far off. */
function fitToMean(count: i32, axis: i32): void {
  let center: f64 = 0;
  let width: f64 = Infinity;
  for (let round = 0; round < TRIMMING_ROUNDS; round++) {
    let near: f64 = 0;
    let offsets: f64 = 0;
    let distances: f64 = 0;
    for (let at = axis * count; at < (axis + 1) * count; at++) {
      const offset = places[at] - center;
      if (Math.abs(offset) > FAR_OFF * width) continue;
      near++;
      offsets += offset;
      distances += Math.abs(offset);
    }
    center += offsets / near;
    width = distances / near;
  }
  widths[axis] = width;
  ball[axisAt(axis, dimension) + CENTER] = center;
}

/** The greatest radius at which a facet leaves the ball below it. */
function radiusBelow(facet: Facet, squarings: i32): f64 {
  const d = dimension;
  sharpenIfSliver(facet);
  for (let axis = 0; axis < d; axis++) normal[axis] = doubleAt(planeOf(facet), axis);
  let height = doubleAt(planeOf(facet), d) + CLEARANCE;
  let sum: f64 = 0;
  let squares: f64 = 0;
  for (let axis = d - 1; axis >= 0; axis--) {
    const at = axisAt(axis, d);
    const term = normal[axis];
    for (let k = 0; k <= axis; k++) {
      const part = term * (ball[at + FACTORS + k] / scales[k]);
      normal[k] -= part;
      height += ROUND_OFF * Math.abs(part);
    }
    height += term * ball[at + CENTER];
    sum += Math.abs(term * widths[axis]);
    squares += term * widths[axis] * term * widths[axis];
  }
  // By Hölder's inequality, the norm that is dual to p is at most sum · (√squares / sum)^(2 / p).
  let ratio = Math.sqrt(squares) / sum;
  for (let i = 1; i < squarings; i++) ratio = Math.sqrt(ratio);
  return height < 0 && squares > SHRINK ? -height / (sum * ratio) : 0;
}

/** Makes the ball the largest of its shape inside the hull, and says whether there is any. */
function growBall(squarings: i32): bool {
  let radius: f64 = Infinity;
  for (let slab = 0; slab < slabCount(); slab++) {
    for (let position = 0; position < slabSize(slab); position++) {
      const facet = recordIn(slab, position);
      if (!isFree(facet)) radius = Math.min(radius, radiusBelow(facet, squarings));
    }
  }
  for (let axis = 0; axis < dimension; axis++)
    ball[axisAt(axis, dimension) + PER_UNIT] = 1 / (widths[axis] * radius * SHRINK);
  ball[SQUARINGS] = squarings;
  return radius > 0;
}

/** Tries each shape on the present axes. One that lets through fewer than `fewest` is written, and its count returned. */
function tryShapes(terms: Doubles, crowd: PointList, fewest: i32): i32 {
  const d = dimension;
  const passed = newWords(crowd.count);
  for (let axis = 0; axis < d; axis++) writePlaces(crowd, axis);
  let best = fewest;
  for (let squarings = 1; squarings <= MOST_SQUARINGS; squarings++) {
    // The two rounder shapes share a center, and so do the two squarer ones.
    if (squarings === 1) for (let axis = 0; axis < d; axis++) fitToMean(crowd.count, axis);
    if (squarings === 3) for (let axis = 0; axis < d; axis++) fitToRange(crowd.count, axis);
    if (!growBall(squarings)) continue;
    const count = siftByBall(ball, d, crowd.coordinates, d, 0, crowd.count, passed);
    if (count >= best) continue;
    best = count;
    copyDoubles(terms, ball, axisAt(d, d));
  }
  return best;
}

/** Writes the ball that holds the most of a crowd, and says whether there is any. */
export function fillBall(terms: Doubles, crowd: PointList): bool {
  const d = dimension;
  ball = newDoubles(axisAt(d, d));
  places = newDoubles(d * crowd.count);
  widths = newDoubles(d);
  normal = newDoubles(d);
  for (let at = 0; at < axisAt(d, d); at++) ball[at] = 0;
  for (let axis = 0; axis < d; axis++) {
    ball[axisAt(axis, d) + SHIFT] = shifts[axis];
    ball[axisAt(axis, d) + FACTORS + axis] = scales[axis];
  }
  let fewest = tryShapes(terms, crowd, crowd.count);
  // An outlier can mislead least squares, so the shear has to prove itself.
  if (shearAxes(crowd.count)) {
    ball[IS_SHEARED] = 1;
    fewest = tryShapes(terms, crowd, fewest);
  }
  return fewest < crowd.count;
}
