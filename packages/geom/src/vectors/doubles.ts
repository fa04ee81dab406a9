// Vectors of doubles, of any length. Each function rounds as floating point does.

/** The sum of `a[k] · b[k]` over the length of `a`. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** The cross product of two 3-d vectors. */
export function cross(a: ArrayLike<number>, b: ArrayLike<number>): Float64Array {
  return Float64Array.of(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
}

/** `a - b`, as a new vector. */
export function difference(a: ArrayLike<number>, b: ArrayLike<number>): Float64Array {
  const result = new Float64Array(a.length);
  for (let k = 0; k < a.length; k++) result[k] = a[k] - b[k];
  return result;
}

/** Adds `factor` times `vector` to `target`, in place. */
export function addMultiple(target: Float64Array, vector: ArrayLike<number>, factor: number): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * vector[k];
}

/** The Euclidean length, also where its square would overflow or underflow. */
export function lengthOf(vector: ArrayLike<number>): number {
  const square = dot(vector, vector);
  // `Math.hypot` alone is slow.
  return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(...Array.from(vector));
}

/** Scales the vector to length 1, in place, and returns the length that it had. The zero vector gives NaN. */
export function scaleToUnit(vector: Float64Array): number {
  const length = lengthOf(vector);
  for (let k = 0; k < vector.length; k++) vector[k] /= length;
  return length;
}

/** The vector scaled to length 1, as a new vector. The zero vector gives NaN. */
export function normalize(vector: ArrayLike<number>): Float64Array {
  const result = new Float64Array(vector.length);
  for (let k = 0; k < vector.length; k++) result[k] = vector[k];
  scaleToUnit(result);
  return result;
}

/**
 * Takes out of `vector`, in place, its parts along the first `count` rows of an orthonormal basis, and writes them
 * from `parts[to]` on.
 */
export function removeParts(
  vector: Float64Array,
  basis: readonly Float64Array[],
  count: number,
  parts?: Float64Array,
  to = 0,
): void {
  // The second pass removes what round-off left in the first.
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 0; i < count; i++) {
      const part = dot(vector, basis[i]);
      addMultiple(vector, basis[i], -part);
      if (parts) parts[to + i] = pass === 0 ? part : parts[to + i] + part;
    }
  }
}

/**
 * Turns `vector`, in place, into the next row of an orthonormal basis, and returns its distance from the span of the
 * basis. A vector in the span ends as zero or NaN.
 */
export function orthonormalize(vector: Float64Array, basis: readonly Float64Array[]): number {
  removeParts(vector, basis, basis.length);
  return scaleToUnit(vector);
}

/** One row of a flat array whose rows have `width` numbers, as a view. */
export function rowAt(rows: Float64Array, width: number, row: number): Float64Array {
  return rows.subarray(row * width, (row + 1) * width);
}
