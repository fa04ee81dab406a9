import { exponentAbove, powerOfTwo } from '@hull/geom/internal';

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function addMultiple(target: Float64Array, vector: Float64Array, factor: number): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * vector[k];
}

/** The Euclidean length, also where its square would overflow or underflow. */
export function lengthOf(vector: Float64Array): number {
  const square = dot(vector, vector);
  return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(...vector);
}

/** The least and the greatest value on each axis. */
export function boundsOf(coordinates: Float64Array, width: number): { min: Float64Array; max: Float64Array } {
  const min = coordinates.slice(0, width);
  const max = min.slice();
  for (let start = width; start < coordinates.length; start += width) {
    for (let k = 0; k < width; k++) {
      const x = coordinates[start + k];
      if (x < min[k]) min[k] = x;
      if (x > max[k]) max[k] = x;
    }
  }
  return { min, max };
}

/**
 * Scales each axis to an extent near 1: coordinate k is its scaled value times 2^exponents[k]. An axis without extent
 * gets zeros and the exponent -Infinity.
 */
export function scaleAxes(coordinates: Float64Array, width: number): { scaled: Float64Array; exponents: number[] } {
  const { min, max } = boundsOf(coordinates, width);
  const scaled = new Float64Array(coordinates.length);
  const exponents = Array.from(min, (low, k) => {
    if (low === max[k]) return -Infinity;
    const exponent = Math.min(1022, exponentAbove(max[k] - low));
    const scale = powerOfTwo(-exponent);
    for (let i = k; i < coordinates.length; i += width) scaled[i] = coordinates[i] * scale;
    return exponent;
  });
  return { scaled, exponents };
}

export const difference = (a: Float64Array, b: Float64Array): Float64Array => a.map((x, k) => x - b[k]);

export function normalize(vector: Float64Array): Float64Array {
  const length = lengthOf(vector);
  return vector.map((x) => x / length);
}

export const rowAt = (rows: Float64Array, width: number, row: number): Float64Array =>
  rows.subarray(row * width, (row + 1) * width);
