import type { Doubles } from '@hull/set/kernel';

export { EPSILON } from '../exact/round-off';

/** Added to an error bound, it is far more than underflow can lose among numbers that are scaled to about 1. */
export const UNDERFLOW_FLOOR: f64 = 2 ** -960;

/** No point, and no position. */
export const NONE: i32 = -1;

/** The dot product of two rows of a matrix whose rows have `width` entries. */
export function dotRows(matrix: Doubles, width: i32, a: i32, b: i32): f64 {
  let sum: f64 = 0;
  for (let k = 0; k < width; k++) sum += matrix[a * width + k] * matrix[b * width + k];
  return sum;
}

/** Takes from a row its parts along the orthonormal rows before it. */
export function projectOut(matrix: Doubles, width: i32, row: i32): void {
  for (let other = 0; other < row; other++) {
    const along = dotRows(matrix, width, row, other);
    for (let k = 0; k < width; k++) matrix[row * width + k] -= along * matrix[other * width + k];
  }
}

/** Turns a row into the next of an orthonormal basis, and returns its distance from the span of those before it. */
export function orthonormalizeRow(matrix: Doubles, width: i32, row: i32): f64 {
  projectOut(matrix, width, row);
  // The second pass removes what round-off left in the first.
  projectOut(matrix, width, row);
  const length = Math.sqrt(dotRows(matrix, width, row, row));
  for (let k = 0; k < width; k++) matrix[row * width + k] /= length;
  return length;
}
