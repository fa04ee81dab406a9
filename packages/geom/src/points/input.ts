import { describe, HullError } from '../guard/error';
import type { FlatPoints } from './flat-points';

export const MAX_DIMENSION = 64;

/** A point by its named coordinates, such as a three.js vector. */
export interface PointObject {
  /** The first coordinate. */
  readonly x: number;
  /** The second coordinate. */
  readonly y: number;
  /** The third coordinate. Without it, the point is in the plane. */
  readonly z?: number;
}

/** One point: a row of coordinates, or an object. */
export type Point = ArrayLike<number> | PointObject;

/** Rows, objects, or one flat array of coordinates together with the option `dimension`. */
export type Points = ArrayLike<Point> | ArrayLike<number>;

/** How to read {@link Points}. */
export interface PointOptions {
  /** Coordinates per point, 1 to 64. A flat array needs it; rows and objects are checked against it. */
  readonly dimension?: number;
}

const invalid = (message: string): HullError => new HullError('INVALID_INPUT', message);

export const isArrayLike = (value: unknown): value is ArrayLike<unknown> =>
  typeof value === 'object' && value !== null && Number.isInteger((value as ArrayLike<unknown>).length);

const notFinite = (name: string, axis: number, value: unknown): HullError =>
  invalid(`${name} has ${describe(value)} as coordinate ${axis}. Every coordinate must be a finite number.`);

/** Named by `label` and then `index`, if any; the two are joined only for an error. */
const nameOf = (label: string, index: number): string => (index < 0 ? label : `${label} ${index}`);

function lengthOf(point: unknown, label: string, index: number): number {
  // A three.js vector has a `length` too, but it is a method.
  if (isArrayLike(point)) return point.length;
  if (typeof point === 'object' && point !== null && 'x' in point)
    return (point as PointObject).z === undefined ? 2 : 3;
  throw invalid(`${nameOf(label, index)} is ${describe(point)}. Give a row of numbers or an object with x and y.`);
}

function copyPoint(
  point: Point,
  dimension: number,
  target: Float64Array,
  start: number,
  label: string,
  index: number,
): void {
  const length = lengthOf(point, label, index);
  if (length !== dimension) {
    throw invalid(`${nameOf(label, index)} has ${length} coordinates where ${dimension} are expected.`);
  }
  const isRow = isArrayLike(point);
  for (let axis = 0; axis < dimension; axis++) {
    const value = isRow ? point[axis] : axis === 0 ? point.x : axis === 1 ? point.y : point.z;
    if (!Number.isFinite(value)) throw notFinite(nameOf(label, index), axis, value);
    target[start + axis] = value as number;
  }
}

function checkDimension(dimension: number): void {
  if (Number.isInteger(dimension) && dimension >= 1 && dimension <= MAX_DIMENSION) return;
  throw invalid(`Point 0 has ${describe(dimension)} coordinates. The dimension must be from 1 to ${MAX_DIMENSION}.`);
}

function fromRows(
  rows: ArrayLike<Point>,
  first: number,
  dimension: number = lengthOf(rows[0], 'Point', first),
): FlatPoints {
  checkDimension(dimension);
  const coordinates = new Float64Array(rows.length * dimension);
  for (let i = 0; i < rows.length; i++) copyPoint(rows[i], dimension, coordinates, i * dimension, 'Point', first + i);
  return { coordinates, dimension, count: rows.length };
}

function fromNumbers(numbers: ArrayLike<number>, first: number, dimension: number | undefined): FlatPoints {
  if (dimension === undefined) {
    throw invalid("The points are a flat array of numbers. Say how many make a point with the option 'dimension'.");
  }
  checkDimension(dimension);
  const count = Math.floor(numbers.length / dimension);
  if (count * dimension !== numbers.length) {
    throw invalid(
      `Point ${first + count} is cut short: ${numbers.length} numbers do not divide into points of ${dimension}.`,
    );
  }
  if (!ArrayBuffer.isView(numbers)) checkFinite(numbers, dimension, first);
  const coordinates = numbers instanceof Float64Array ? numbers : new Float64Array(numbers);
  return numbers instanceof Float32Array
    ? { coordinates, dimension, count, precision: 'float32' }
    : { coordinates, dimension, count };
}

/** Throws `INVALID_INPUT` naming the first point with a coordinate that is not a finite number. */
export function checkFinite(numbers: ArrayLike<number>, dimension: number, first = 0): void {
  for (let i = 0; i < numbers.length; i++) {
    if (!Number.isFinite(numbers[i]))
      throw notFinite(`Point ${first + Math.floor(i / dimension)}`, i % dimension, numbers[i]);
  }
}

/**
 * {@link flattenPoints} for a caller that finds NaN and infinities in typed arrays during a pass of its own. Error
 * messages number the points from `first`.
 */
export function viewPoints(points: Points, dimension?: number, first = 0): FlatPoints {
  if (!isArrayLike(points)) {
    throw invalid(`The points are ${describe(points)}. Give an array of rows or objects, or a flat array of numbers.`);
  }
  if (points.length === 0) return { coordinates: new Float64Array(0), dimension: dimension ?? 0, count: 0 };
  return typeof points[0] === 'number'
    ? fromNumbers(points as ArrayLike<number>, first, dimension)
    : fromRows(points as ArrayLike<Point>, first, dimension);
}

/** Checks points in any of their three forms and lays them flat. A `Float64Array` is shared, not copied. */
export function flattenPoints(points: Points, options: PointOptions = {}): FlatPoints {
  const flat = viewPoints(points, options.dimension);
  if (ArrayBuffer.isView(points)) checkFinite(flat.coordinates, flat.dimension);
  return flat;
}

/** A checked copy of a single point or direction. `name` begins its error messages, as in "The origin". */
export function flattenPoint(point: Point, dimension: number, name: string): Float64Array {
  const coordinates = new Float64Array(dimension);
  copyPoint(point, dimension, coordinates, 0, name, -1);
  return coordinates;
}
