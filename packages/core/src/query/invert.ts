/**
 * Inverts the square matrix that starts at `matrix[start]`, in place, by Gauss-Jordan elimination with row pivoting.
 * `swaps` is scratch space whose length is the matrix's size. A singular matrix gives infinities or NaN.
 */
export function invert(matrix: Float64Array, start: number, swaps: Int32Array): void {
  const size = swaps.length;
  const end = start + size * size;
  for (let column = 0; column < size; column++) {
    const top = start + column * size;
    let best = top;
    for (let row = top + size; row < end; row += size) {
      if (Math.abs(matrix[row + column]) > Math.abs(matrix[best + column])) best = row;
    }
    swaps[column] = (best - start) / size;
    for (let k = 0; k < size; k++) swap(matrix, top + k, best + k);
    const pivot = matrix[top + column];
    matrix[top + column] = 1;
    for (let k = 0; k < size; k++) matrix[top + k] /= pivot;
    for (let row = start; row < end; row += size) {
      if (row === top) continue;
      const factor = matrix[row + column];
      matrix[row + column] = 0;
      for (let k = 0; k < size; k++) matrix[row + k] -= factor * matrix[top + k];
    }
  }
  // Swapping rows of a matrix swaps columns of its inverse.
  for (let column = size - 1; column >= 0; column--) {
    for (let row = start; row < end; row += size) swap(matrix, row + column, row + swaps[column]);
  }
}

function swap(values: Float64Array, a: number, b: number): void {
  const held = values[a];
  values[a] = values[b];
  values[b] = held;
}
