// How much one operation on doubles can lose, and how much it did. Short of overflow and underflow, that is a double.
// The kernels import this file too, so it keeps to what AssemblyScript compiles.

/** The unit round-off: one operation on doubles errs by at most this share of its result. */
export const EPSILON = 2 ** -53;

/** Splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/**
 * What rounding lost from `sum` = a + b (Knuth).
 * @inline
 */
export function sumError(a: number, b: number, sum: number): number {
  const taken = sum - a;
  return a - (sum - taken) + (b - taken);
}

/**
 * What rounding lost from `product` = a · b (Dekker).
 * @inline
 */
export function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/**
 * The term that an error bound adds for underflow. A product or quotient that underflows is off by at most 2^-1075,
 * and a sum is exact. So this covers any count of operations that a program can make, even if each loss is afterwards
 * multiplied by up to 2^120. A filter whose values are smaller than this defers to exact arithmetic.
 */
export const UNDERFLOW: number = 2 ** -900;

/** The factor that covers the roundings, up to 500 of them, that are made while an error bound is itself computed. */
export const BOUND_SLACK: number = 1 + 2 ** -44;
