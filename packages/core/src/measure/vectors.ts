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
