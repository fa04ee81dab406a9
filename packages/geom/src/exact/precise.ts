// A precise number is three doubles in a row of a flat array: a high part, a low part of at most half its last place,
// and a bound on the distance of their sum from the true value. That gives about 100 bits (Dekker, "A floating-point
// technique for extending the available precision", 1971) with a running error bound, at a small share of the cost of
// BigInt. Overflow leaves NaN or an infinite bound, which passes no test. Functions take the array and a position in it.

import { bitLength, scaleByPowerOfTwo } from './integers';
import { BOUND_SLACK, productError, sumError, UNDERFLOW } from './round-off';

/** The doubles in one precise number, and the positions of its second and third. */
export const PRECISE = 3;
export const LOW = 1;
export const ERROR = 2;

/** With u = 2^-53, a product and sum below lose at most 13 u² of their operands' size, and a quotient 12 u². */
const ROUND_OFF = 2 ** -102;

export function setPrecise(target: Float64Array, at: number, high: number, low = 0, error = 0): void {
  target[at] = high;
  target[at + LOW] = low;
  target[at + ERROR] = error;
}

export function copyPrecise(target: Float64Array, at: number, source: Float64Array, from: number): void {
  setPrecise(target, at, source[from], source[from + LOW], source[from + ERROR]);
}

/** Sets the target to `integer · 2^exponent`. */
export function setFromInteger(target: Float64Array, at: number, integer: bigint, exponent: number): void {
  const excess = Number.isFinite(2 * Number(integer)) ? 0 : bitLength(integer) - 128;
  const leading = excess > 0 ? integer >> BigInt(excess) : integer;
  const rounded = Number(leading);
  const high = scaleByPowerOfTwo(rounded, exponent + excess);
  const low = scaleByPowerOfTwo(Number(leading - BigInt(rounded)), exponent + excess);
  setPrecise(target, at, high, low, integer === 0n ? 0 : ROUND_OFF * Math.abs(high) + UNDERFLOW);
}

/** Whether the true value certainly has the sign of the high part, and is not 0. */
export const isNonzero = (numbers: Float64Array, at: number): boolean =>
  Math.abs(numbers[at]) > 2 * numbers[at + ERROR];

/** Whether the high part is certainly the double nearest to the true value. */
export function isRounded(numbers: Float64Array, at: number): boolean {
  const high = numbers[at];
  const reach = 2 * numbers[at + ERROR];
  return high + (numbers[at + LOW] + reach) === high && high + (numbers[at + LOW] - reach) === high;
}

/** Adds `sign · a · b` to the target, for a sign of 1 or -1. */
export function addProduct(
  target: Float64Array,
  at: number,
  sign: number,
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
): void {
  const aHigh = sign * a[aAt];
  const aError = a[aAt + ERROR];
  const bHigh = b[bAt];
  const bError = b[bAt + ERROR];
  // Exact zeros stay exact, and sparse rows are quick.
  if ((aHigh === 0 && aError === 0) || (bHigh === 0 && bError === 0)) return;
  const before = target[at];
  const product = aHigh * bHigh;
  const productLow = productError(aHigh, bHigh, product) + (aHigh * b[bAt + LOW] + sign * a[aAt + LOW] * bHigh);
  const sum = before + product;
  const rest = sumError(before, product, sum) + target[at + LOW] + productLow;
  const high = sum + rest;
  const inherited = target[at + ERROR] + Math.abs(aHigh) * bError + aError * (Math.abs(bHigh) + bError);
  target[at] = high;
  target[at + LOW] = sumError(sum, rest, high);
  target[at + ERROR] = (inherited + ROUND_OFF * (Math.abs(before) + Math.abs(product))) * BOUND_SLACK + UNDERFLOW;
}

/** Divides the target by `b`. The bound becomes infinite if `b` may be 0. */
export function divideBy(target: Float64Array, at: number, b: Float64Array, bAt: number): void {
  if (!isNonzero(b, bAt)) {
    target[at + ERROR] = Infinity;
    return;
  }
  if (target[at] === 0 && target[at + ERROR] === 0) return;
  const divisor = b[bAt];
  const quotient = target[at] / divisor;
  const product = quotient * divisor;
  const remainder = target[at] - product - productError(quotient, divisor, product);
  const rest = (remainder + target[at + LOW] - quotient * b[bAt + LOW]) / divisor;
  const high = quotient + rest;
  const spread = target[at + ERROR] + Math.abs(quotient) * b[bAt + ERROR] + UNDERFLOW;
  const inherited = spread / (Math.abs(divisor) - b[bAt + ERROR]);
  target[at] = high;
  target[at + LOW] = sumError(quotient, rest, high);
  target[at + ERROR] = (inherited + ROUND_OFF * Math.abs(quotient)) * BOUND_SLACK + UNDERFLOW;
}
