// Vectors of integers, of any length. Nothing is rounded until a function returns doubles.

import { bitLength, magnitudeOf, ratioToDouble, toDouble } from '../exact/integers';

export type IntegerRow = readonly bigint[];

export const exactDifference = (a: IntegerRow, b: IntegerRow): bigint[] => a.map((x, k) => x - b[k]);

export function exactDot(a: IntegerRow, b: IntegerRow): bigint {
  let sum = 0n;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export const negate = (vector: IntegerRow): bigint[] => vector.map((x) => -x);

/** `p·a + q·b`. */
export function combine(p: bigint, a: IntegerRow, q: bigint, b: IntegerRow): bigint[] {
  return a.map((x, k) => p * x + q * b[k]);
}

/** The shortest integer vector with the direction of a vector that is not zero. */
export function lowestTerms(vector: IntegerRow): bigint[] {
  let divisor = 0n;
  for (const entry of vector) {
    // Euclid's algorithm.
    let rest = magnitudeOf(entry);
    while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  }
  return vector.map((x) => x / divisor);
}

export function largestMagnitude(vector: IntegerRow): bigint {
  let most = 0n;
  for (const x of vector) if (magnitudeOf(x) > most) most = magnitudeOf(x);
  return most;
}

/** Writes vector[k] · 2^(exponents[k] - e) to `target` for an e that brings the largest near 1, and returns e. */
export function toScaledDoubles(
  vector: IntegerRow,
  exponents: readonly number[],
  target: Float64Array | number[],
): number {
  const top = Math.max(...vector.map((x, k) => (x === 0n ? -Infinity : bitLength(x) + exponents[k])));
  for (let k = 0; k < vector.length; k++) target[k] = toDouble(vector[k], exponents[k] - top);
  return top;
}

/** The first `dimension` entries, scaled to length 1. */
export function unitVector(vector: IntegerRow, dimension: number): number[] {
  const entries = vector.slice(0, dimension);
  const largest = largestMagnitude(entries);
  const shrunk = entries.map((x) => ratioToDouble(x, largest));
  const length = Math.hypot(...shrunk);
  return shrunk.map((x) => x / length);
}

/** An orthonormal basis of the span, flat. Gram-Schmidt runs on the integers, which may be all but parallel. */
export function orthonormalBasis(vectors: readonly IntegerRow[], dimension: number): Float64Array {
  const basis: IntegerRow[] = [];
  for (let vector of vectors) {
    for (const earlier of basis) {
      const along = exactDot(vector, earlier);
      if (along !== 0n) vector = lowestTerms(combine(exactDot(earlier, earlier), vector, -along, earlier));
    }
    basis.push(vector);
  }
  return Float64Array.from(basis.flatMap((vector) => unitVector(vector, dimension)));
}
