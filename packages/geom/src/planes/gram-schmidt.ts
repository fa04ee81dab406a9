export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** The Euclidean length, also where its square would overflow or underflow. `Math.hypot` alone is slow. */
export function lengthOf(vector: Float64Array): number {
  const square = dot(vector, vector);
  return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(...vector);
}

/**
 * Turns `vector`, in place, into the next row of an orthonormal basis, and returns its distance from the span of the
 * basis. The second pass removes what round-off left in the first. A vector in the span ends as zero or NaN.
 */
export function orthonormalize(vector: Float64Array, basis: readonly Float64Array[]): number {
  for (let pass = 0; pass < 2; pass++) {
    for (const row of basis) {
      const along = dot(vector, row);
      for (let k = 0; k < vector.length; k++) vector[k] -= along * row[k];
    }
  }
  const length = lengthOf(vector);
  for (let k = 0; k < vector.length; k++) vector[k] /= length;
  return length;
}
