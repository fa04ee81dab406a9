import { EPSILON, UNDERFLOW } from '@hull/geom/internal';

/** Covers the rounding of the few operations that compute an error bound. */
const SLACK = 1 + 32 * EPSILON;

/**
 * The sign of a determinant where floating point can prove it, and 0 where it cannot. This is Gaussian elimination
 * in which each entry of `values` lies within its entry of `errors` from the truth. Both arrays are overwritten.
 */
export function filteredSign(values: Float64Array, errors: Float64Array, size: number): number {
  let sign = 1;
  for (let column = 0; column < size; column++) {
    const top = column * size;
    let largest = top;
    for (let row = top + size; row < size * size; row += size) {
      if (Math.abs(values[row + column]) > Math.abs(values[largest + column])) largest = row;
    }
    if (largest !== top) {
      swapRows(values, top, largest, size);
      swapRows(errors, top, largest, size);
      sign = -sign;
    }
    const pivot = values[top + column];
    const pivotError = errors[top + column];
    // Negated, so that the NaN or infinity left by an overflow fails it too.
    if (!(Math.abs(pivot) > 2 * pivotError)) return 0;
    if (pivot < 0) sign = -sign;

    for (let row = top + size; row < size * size; row += size) {
      const factor = values[row + column] / pivot;
      const spread = errors[row + column] + Math.abs(factor) * pivotError + UNDERFLOW;
      const factorError = spread / (Math.abs(pivot) - pivotError) + EPSILON * Math.abs(factor) + UNDERFLOW;
      for (let k = column + 1; k < size; k++) {
        const product = factor * values[top + k];
        values[row + k] -= product;
        const inherited =
          Math.abs(factor) * errors[top + k] + factorError * (Math.abs(values[top + k]) + errors[top + k]);
        const rounding = EPSILON * (Math.abs(product) + Math.abs(values[row + k])) + UNDERFLOW;
        errors[row + k] = (errors[row + k] + inherited + rounding) * SLACK;
      }
    }
  }
  return sign;
}

function swapRows(matrix: Float64Array, first: number, second: number, size: number): void {
  for (let k = 0; k < size; k++) {
    const held = matrix[first + k];
    matrix[first + k] = matrix[second + k];
    matrix[second + k] = held;
  }
}
