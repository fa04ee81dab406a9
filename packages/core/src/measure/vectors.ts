import { lengthOf } from '@hull/geom/internal';

export function addMultiple(target: Float64Array, vector: Float64Array, factor: number): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * vector[k];
}

export const difference = (a: Float64Array, b: Float64Array): Float64Array => a.map((x, k) => x - b[k]);

export function normalize(vector: Float64Array): Float64Array {
  const length = lengthOf(vector);
  return vector.map((x) => x / length);
}

export const rowAt = (rows: Float64Array, width: number, row: number): Float64Array =>
  rows.subarray(row * width, (row + 1) * width);
