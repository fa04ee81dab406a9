// Reads many points, in any of the forms that a caller may give.
import { describe, HullError, invalidInput } from '../guard/error';
import { isAttribute, type PointAttribute, sourceOfAttribute } from './attribute';
import type { FlatPoints } from './flat-points';
import { copyPoint, dimensionOf, isArrayLike, notFinite, type Point } from './point';
import { isFloatArray, layoutOf, type PointSource, packedSource, packPoints, precisionOf } from './point-source';

export const MAX_DIMENSION = 64;

/**
 * Rows or objects, in an array or any iterable; one flat array of coordinates together with the option `dimension`; a
 * three.js attribute; or items of any kind together with the option `accessor`.
 */
export type Points = ArrayLike<Point> | ArrayLike<number> | PointAttribute | (Iterable<unknown> & object);

/** How to read {@link Points}. */
export interface PointOptions {
  /** Coordinates per point, 1 to 64. A flat array needs it; the other forms are checked against it. */
  readonly dimension?: number;
  /** In a flat array, the elements (not bytes) from the start of one point to the next. The default is `dimension`. */
  readonly stride?: number;
  /** In a flat array, the elements (not bytes) before the first point. The default is 0. */
  readonly offset?: number;
  /** Gives the point of each item, as in `(city) => [city.lng, city.lat]`. It is called once for each, in order. */
  // biome-ignore lint/suspicious/noExplicitAny: only the caller knows what the items are.
  readonly accessor?: (item: any, index: number) => Point;
}

function checkDimension(dimension: number): void {
  if (Number.isInteger(dimension) && dimension >= 1 && dimension <= MAX_DIMENSION) return;
  throw invalidInput(
    `Point 0 has ${describe(dimension)} coordinates. The dimension must be from 1 to ${MAX_DIMENSION}.`,
  );
}

function fromItems(items: ArrayLike<unknown>, options: PointOptions, first: number): PointSource {
  const { accessor } = options;
  const label = accessor ? "The accessor's result for item" : 'Point';
  let point = (accessor ? accessor(items[0], first) : items[0]) as Point;
  const dimension = options.dimension ?? dimensionOf(point, label, first);
  checkDimension(dimension);
  const coordinates = new Float64Array(items.length * dimension);
  let isFloat32 = true;
  for (let i = 0; i < items.length; i++) {
    if (i > 0) point = (accessor ? accessor(items[i], first + i) : items[i]) as Point;
    copyPoint(point, dimension, coordinates, i * dimension, label, first + i);
    isFloat32 &&= point instanceof Float32Array;
  }
  return packedSource(coordinates, dimension, isFloat32 ? 'float32' : 'float64');
}

function fromNumbers(numbers: ArrayLike<number>, options: PointOptions, first: number): PointSource {
  const { dimension } = options;
  if (dimension === undefined) {
    throw invalidInput(
      "The points are a flat array of numbers. Say how many make a point with the option 'dimension'.",
    );
  }
  checkDimension(dimension);
  const layout = layoutOf(numbers.length, dimension, options.stride ?? dimension, options.offset ?? 0, first);
  if (isFloatArray(numbers)) return { data: numbers, ...layout, precision: precisionOf(numbers) };
  const { offset, stride, count } = layout;
  const coordinates = new Float64Array(count * dimension);
  for (let i = 0; i < count; i++) {
    for (let axis = 0; axis < dimension; axis++) {
      const value = numbers[offset + i * stride + axis];
      if (!Number.isFinite(value)) throw notFinite(`Point ${first + i}`, axis, value);
      coordinates[i * dimension + axis] = value;
    }
  }
  return packedSource(coordinates, dimension);
}

function refuseOptions(options: PointOptions, names: readonly (keyof PointOptions)[], form: string): void {
  const name = names.find((each) => options[each] !== undefined);
  if (name) throw new HullError('INVALID_OPTION', `Option '${name}' does not apply to ${form}. Leave it out.`);
}

function itemsOf(points: unknown): ArrayLike<unknown> {
  if (isArrayLike(points)) return points;
  if (typeof points === 'object' && points !== null && Symbol.iterator in points) {
    return Array.from(points as Iterable<unknown>);
  }
  throw invalidInput(
    `The points are ${describe(points)}. Give an array of rows or objects, a flat array of numbers, or an attribute ` +
      'such as geometry.attributes.position.',
  );
}

/**
 * Points in any form. Float arrays and attributes are viewed in place, and the other forms are converted. The caller
 * must still look for NaN and infinities. Error messages number the points from `first`.
 */
export function sourceOf(points: Points, options: PointOptions = {}, first = 0): PointSource {
  if (isAttribute(points)) {
    refuseOptions(options, ['stride', 'offset', 'accessor'], 'an attribute, which knows its own layout');
    return sourceOfAttribute(points, options.dimension);
  }
  const items = itemsOf(points);
  if (items.length === 0) return packedSource(new Float64Array(0), options.dimension ?? 0);
  if (typeof items[0] === 'number' && !options.accessor) return fromNumbers(items as ArrayLike<number>, options, first);
  refuseOptions(options, ['stride', 'offset'], options.accessor ? 'items with an accessor' : 'rows or objects');
  return fromItems(items, options, first);
}

/** Throws `INVALID_INPUT` naming the first point with a coordinate that is not a finite number. */
export function checkFinite(numbers: ArrayLike<number>, dimension: number, first = 0): void {
  for (let i = 0; i < numbers.length; i++) {
    if (Number.isFinite(numbers[i])) continue;
    throw notFinite(`Point ${first + Math.floor(i / dimension)}`, i % dimension, numbers[i]);
  }
}

/**
 * {@link flattenPoints} for a caller that finds NaN and infinities during a pass of its own. Error messages number
 * the points from `first`.
 */
export function viewPoints(points: Points, options?: PointOptions, first = 0): FlatPoints {
  return packPoints(sourceOf(points, options, first));
}

/** Checks points in any of their forms and lays them flat. A `Float64Array` without gaps is shared, not copied. */
export function flattenPoints(points: Points, options: PointOptions = {}): FlatPoints {
  const flat = viewPoints(points, options);
  if (ArrayBuffer.isView(points) || isAttribute(points)) checkFinite(flat.coordinates, flat.dimension);
  return flat;
}
