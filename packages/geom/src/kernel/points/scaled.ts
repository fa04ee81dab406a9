// The points that a kernel works on: a copy of a list, with each axis shifted and scaled into [-1, 1]. That changes no
// sign and, short of underflow, rounds nothing. It is what lets one error bound serve every scale and offset.
import {
  type Doubles,
  freeWords,
  newDoubles,
  newWords,
  noDoubles,
  noWords,
  powerOfTwoBelow,
  type Words,
} from '@hull/set/kernel';
import { dotRows } from '../arithmetic';
import { compareInIntegers } from '../calls';
import type { PointList } from './list';
import { spatialPlaces } from './spatial-order';

const LEAST_NORMAL: f64 = 2 ** -1022;

export let dimension: i32 = 0;
export let pointCount: i32 = 0;
/** (x - `shifts[axis]`) · `scales[axis]`, where each scale is a power of two. */
export let coordinates: Doubles = noDoubles();
export let shifts: Doubles = noDoubles();
export let scales: Doubles = noDoubles();
/** Where each point is in the list that it came from. */
export let positions: Words = noWords();
/** For each axis, the first point with the least coordinate and the first with the greatest. */
export let extremes: Words = noWords();
/** How far the difference of two points may be from the truth, summed over the axes. It is 0 for doubles. */
export let slack: f64 = 0;
/** Whether `coordinates` are the truth: there is no slack, and scaling rounded nothing. */
export let isExact: bool = true;

/** The least and the greatest unscaled coordinate of each axis. */
let bounds: Doubles = noDoubles();
/** For each axis, how far the list's coordinates may be from the truth. */
let errors: Doubles = noDoubles();

/** Sets `bounds` and `extremes` for one axis, and says whether all its coordinates are finite. */
function measureAxis(from: Doubles, axis: i32): bool {
  const width = dimension;
  const count = pointCount;
  let least = from[axis];
  let most = least;
  let lowest = 0;
  let highest = 0;
  for (let point = 0; point < count; point++) {
    const x = from[point * width + axis];
    if (x >= least && x <= most) continue;
    if (x < least) {
      least = x;
      lowest = point;
    } else if (x > most) {
      most = x;
      highest = point;
    } else {
      return false;
    }
  }
  bounds[2 * axis] = least;
  bounds[2 * axis + 1] = most;
  extremes[2 * axis] = lowest;
  extremes[2 * axis + 1] = highest;
  return least > -Infinity && most < Infinity;
}

/** The middle of a range if subtracting it from any double in the range is exact (Sterbenz's lemma), or else 0. */
function exactShift(least: f64, most: f64): f64 {
  const isClose = least > 0 ? most <= 2 * least : most < 0 && least >= 2 * most;
  return isClose ? least + (most - least) / 2 : 0;
}

function chooseScales(hasErrors: bool): void {
  slack = 0;
  for (let axis = 0; axis < dimension; axis++) {
    const least = bounds[2 * axis];
    const most = bounds[2 * axis + 1];
    const shift = hasErrors ? 0 : exactShift(least, most);
    const reach = Math.max(Math.max(most - shift, shift - least), Math.max(errors[axis], LEAST_NORMAL));
    shifts[axis] = shift;
    scales[axis] = 0.5 / powerOfTwoBelow(reach);
    slack += 2 * errors[axis] * scales[axis];
  }
  // An error that underflows in scaling is still an error.
  if (hasErrors) slack += LEAST_NORMAL;
}

/** @inline */
function copyPoint(from: Doubles, position: i32, point: i32, width: i32): void {
  for (let axis = 0; axis < width; axis++) {
    const offset = from[position * width + axis] - shifts[axis];
    const scaled = offset * scales[axis];
    coordinates[point * width + axis] = scaled;
    if (Math.abs(scaled) <= LEAST_NORMAL && offset !== 0) isExact = false;
  }
  positions[point] = position;
}

function copySorted(list: PointList): void {
  const places = spatialPlaces(list, bounds);
  const from = list.coordinates;
  const width = dimension;
  const count = pointCount;
  for (let position = 0; position < count; position++) copyPoint(from, position, places[position], width);
  for (let i = 0; i < 2 * width; i++) extremes[i] = places[extremes[i]];
  freeWords(places);
}

function copyInOrder(from: Doubles): void {
  const width = dimension;
  const count = pointCount;
  for (let position = 0; position < count; position++) copyPoint(from, position, position, width);
}

/** Begins to scale a list. Returns its errors, all 0, for a caller whose coordinates are not exact to fill in. */
export function beginScaling(list: PointList): Doubles {
  dimension = list.dimension;
  pointCount = list.count;
  bounds = newDoubles(2 * dimension);
  extremes = newWords(2 * dimension);
  shifts = newDoubles(dimension);
  scales = newDoubles(dimension);
  errors = newDoubles(dimension);
  for (let axis = 0; axis < dimension; axis++) errors[axis] = 0;
  return errors;
}

/**
 * Makes the working copy of a list that is not empty, or returns false if a coordinate is not finite. Sorting puts points
 * that are near in space near in memory, which pays once they outgrow the cache.
 */
export function finishScaling(list: PointList, sort: bool): bool {
  let hasErrors = false;
  for (let axis = 0; axis < dimension; axis++) {
    if (!measureAxis(list.coordinates, axis)) return false;
    if (errors[axis] > 0) hasErrors = true;
  }
  chooseScales(hasErrors);
  isExact = !hasErrors;
  coordinates = newDoubles(pointCount * dimension);
  positions = newWords(pointCount);
  if (sort) copySorted(list);
  else copyInOrder(list.coordinates);
  return true;
}

/** Keeps only the points whose mark is not 0, in order, and numbers them afresh. */
export function keepMarkedPoints(marks: Words): void {
  let kept = 0;
  for (let point = 0; point < pointCount; point++) {
    if (marks[point] === 0) continue;
    for (let k = 0; k < dimension; k++) coordinates[kept * dimension + k] = coordinates[point * dimension + k];
    positions[kept++] = positions[point];
  }
  pointCount = kept;
  for (let axis = 0; axis < dimension; axis++) measureAxis(coordinates, axis);
}

/** Writes new coordinates for a point that no plane has as a corner. It refuses any beyond the bounds. */
export function overwritePoint(point: i32, from: Doubles): bool {
  for (let axis = 0; axis < dimension; axis++) {
    if (!(from[axis] >= bounds[2 * axis] && from[axis] <= bounds[2 * axis + 1])) return false;
  }
  copyPoint(from, 0, point, dimension);
  positions[point] = point;
  return true;
}

/** Whether the points may differ on an axis. */
export function varies(axis: i32): bool {
  return bounds[2 * axis] < bounds[2 * axis + 1] || errors[axis] > 0;
}

/** Distances that differ by a smaller share than this are equal but for rounding. */
export const TIE: f64 = 2 ** -48;

/** Whether a point is further from the origin than another. Of some points that tie in a direction, the furthest is extreme. */
export function isFurtherOut(a: i32, b: i32): bool {
  return dotRows(coordinates, dimension, a, a) > dotRows(coordinates, dimension, b, b);
}

/** The exact sign of the coordinate of `a` on an axis, less that of `b`, for points with no slack. */
export function compareOn(a: i32, b: i32, axis: i32): i32 {
  const difference = coordinates[a * dimension + axis] - coordinates[b * dimension + axis];
  if (difference !== 0) return difference > 0 ? 1 : -1;
  return isExact ? 0 : compareInIntegers(a, b, axis);
}

/** Whether two points are the same, exactly. */
export function areEqual(a: i32, b: i32): bool {
  for (let axis = 0; axis < dimension; axis++) {
    if (coordinates[a * dimension + axis] !== coordinates[b * dimension + axis]) return false;
  }
  if (isExact || a === b) return true;
  for (let axis = 0; axis < dimension; axis++) if (compareInIntegers(a, b, axis) !== 0) return false;
  return true;
}

/** Whether a point equals a vertex. If so, the vertex goes by the lower of their positions from then on. */
export function mergeIfEqual(vertex: i32, point: i32): bool {
  if (!areEqual(vertex, point)) return false;
  if (positions[point] < positions[vertex]) positions[vertex] = positions[point];
  return true;
}

export function scaleOf(axis: i32): f64 {
  return scales[axis];
}

export function positionOf(point: i32): i32 {
  return positions[point];
}

export function extremeOf(end: i32): i32 {
  return extremes[end];
}

export function scaledCount(): i32 {
  return pointCount;
}
