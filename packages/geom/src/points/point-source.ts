import { describe, HullError, invalidInput } from '../guard/error';
import type { FlatPoints, Precision } from './flat-points';

/** Points where they lie: coordinate `k` of point `i` is `data[offset + i * stride + k]`. */
export interface PointSource {
  /** It may be the caller's own array, and may hold NaN and infinities. */
  readonly data: Float32Array | Float64Array;
  readonly offset: number;
  readonly stride: number;
  readonly count: number;
  /** 0 only when there is no point and no dimension was named. */
  readonly dimension: number;
  /** The number type that the coordinates came in. */
  readonly precision: Precision;
}

/** Where the points are in a flat array. */
export type Layout = Pick<PointSource, 'offset' | 'stride' | 'count' | 'dimension'>;

export const isFloatArray = (array: unknown): array is Float32Array | Float64Array =>
  array instanceof Float64Array || array instanceof Float32Array;

export const precisionOf = (array: unknown): Precision => (array instanceof Float32Array ? 'float32' : 'float64');

/** The source of coordinates that follow each other without gaps. */
export function packedSource(data: Float64Array, dimension: number, precision: Precision = 'float64'): PointSource {
  return {
    data,
    offset: 0,
    stride: dimension,
    count: dimension > 0 ? data.length / dimension : 0,
    dimension,
    precision,
  };
}

function checkRange(name: string, value: number, least: number, most: number, range: string): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new HullError(
    'INVALID_OPTION',
    `Option '${name}' must be a whole number of elements ${range}, but received ${describe(value)}.`,
  );
}

/** The points in `length` numbers. The gap after the last one may be missing. Errors number them from `first`. */
export function layoutOf(length: number, dimension: number, stride: number, offset: number, first: number): Layout {
  checkRange('stride', stride, dimension, Infinity, `from ${dimension}, the dimension, up`);
  checkRange('offset', offset, 0, length, `from 0 to ${length}, the length of the array`);
  const count = Math.floor((length - offset + stride - dimension) / stride);
  const rest = length - offset - count * stride;
  if (rest > 0) {
    throw invalidInput(
      `Point ${first + count} is cut short: the ${length} numbers end after ${rest} of its ${dimension} coordinates.`,
    );
  }
  return { offset, stride, count, dimension };
}

/** The points as doubles without gaps, not checked for NaN. A `Float64Array` that has that form is shared. */
export function packPoints({ data, offset, stride, count, dimension, precision }: PointSource): FlatPoints {
  let coordinates: Float64Array;
  if (stride === dimension) {
    const length = count * dimension;
    const part = length === data.length ? data : data.subarray(offset, offset + length);
    coordinates = part instanceof Float64Array ? part : new Float64Array(part);
  } else {
    coordinates = new Float64Array(count * dimension);
    for (let i = 0, to = 0; i < count; i++) {
      for (let axis = 0; axis < dimension; axis++) coordinates[to++] = data[offset + i * stride + axis];
    }
  }
  return precision === 'float32' ? { coordinates, dimension, count, precision } : { coordinates, dimension, count };
}

/**
 * Points are gathered in blocks of this many, an axis at a time. So short a loop has many reads under way at once, and
 * the block stays in the cache for the next axis.
 */
const BLOCK = 512;

/** Writes the coordinates of the points at `indexes` to `target`, and returns that. */
export function gather(source: PointSource, indexes: Uint32Array | Int32Array, target: Float64Array): Float64Array {
  const { data, offset, stride, dimension } = source;
  for (let start = 0; start < indexes.length; start += BLOCK) {
    const end = Math.min(start + BLOCK, indexes.length);
    for (let axis = 0; axis < dimension; axis++) {
      for (let i = start; i < end; i++) target[i * dimension + axis] = data[indexes[i] * stride + offset + axis];
    }
  }
  return target;
}
