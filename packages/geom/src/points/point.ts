// Reads and checks one point.
import { describe, type HullError, invalidInput } from '../guard/error';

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

export const isArrayLike = (value: unknown): value is ArrayLike<unknown> =>
  typeof value === 'object' && value !== null && Number.isInteger((value as ArrayLike<unknown>).length);

export const notFinite = (name: string, axis: number, value: unknown): HullError =>
  invalidInput(`${name} has ${describe(value)} as coordinate ${axis}. Every coordinate must be a finite number.`);

/** The index of a point that is not one of many. */
const NO_INDEX = -1;

/** A point's name in an error. Its label and its index travel apart, so that no text is made for a valid point. */
const nameOf = (label: string, index: number): string => (index === NO_INDEX ? label : `${label} ${index}`);

/** How many coordinates a point has. It throws if the value is no point. */
export function dimensionOf(point: unknown, label: string, index: number): number {
  // A three.js vector has a `length` too, but it is a method.
  if (isArrayLike(point)) return point.length;
  if (typeof point === 'object' && point !== null && 'x' in point) {
    return (point as PointObject).z === undefined ? 2 : 3;
  }
  const other = label === 'Point' ? ", or read it with the option 'accessor'" : '';
  throw invalidInput(
    `${nameOf(label, index)} is ${describe(point)}. Give a row of numbers or an object with x and y${other}.`,
  );
}

/** Checks a point, and writes its coordinates to `target` from `start`. */
export function copyPoint(
  point: Point,
  dimension: number,
  target: Float64Array,
  start: number,
  label: string,
  index: number,
): void {
  const length = dimensionOf(point, label, index);
  if (length !== dimension) {
    throw invalidInput(`${nameOf(label, index)} has ${length} coordinates where ${dimension} are expected.`);
  }
  const isRow = isArrayLike(point);
  for (let axis = 0; axis < dimension; axis++) {
    const value = isRow ? point[axis] : axis === 0 ? point.x : axis === 1 ? point.y : point.z;
    if (!Number.isFinite(value)) throw notFinite(nameOf(label, index), axis, value);
    target[start + axis] = value as number;
  }
}

/** A checked copy of a single point or direction. `name` begins its error messages, as in "The origin". */
export function flattenPoint(point: Point, dimension: number, name: string): Float64Array {
  const coordinates = new Float64Array(dimension);
  copyPoint(point, dimension, coordinates, 0, name, NO_INDEX);
  return coordinates;
}
