// The two loops over precise numbers that are run most. They keep their sums in registers.

import { ERROR, LOW, PRECISE } from './precise';
import { BOUND_SLACK, EPSILON, productError, sumError, UNDERFLOW } from './round-off';

/**
 * Sets the target to the dot product of `length` doubles and as many precise numbers (Ogita, Rump and Oishi, "Accurate
 * sum and dot product", 2005).
 */
export function setDotProduct(
  target: Float64Array,
  at: number,
  doubles: Float64Array,
  doublesAt: number,
  numbers: Float64Array,
  numbersAt: number,
  length: number,
): void {
  let sum = 0;
  let rest = 0;
  let size = 0;
  let inherited = 0;
  for (let k = 0, from = numbersAt; k < length; k++, from += PRECISE) {
    const factor = doubles[doublesAt + k];
    const product = factor * numbers[from];
    const next = sum + product;
    rest +=
      sumError(sum, product, next) + (productError(factor, numbers[from], product) + factor * numbers[from + LOW]);
    sum = next;
    size += Math.abs(product);
    inherited += Math.abs(factor) * numbers[from + ERROR];
  }
  const high = sum + rest;
  // The rest never passes (length + 2) · EPSILON · size, and takes about `length` roundings of that size.
  const rounding = (length + 4) * EPSILON;
  target[at] = high;
  target[at + LOW] = sumError(sum, rest, high);
  target[at + ERROR] = (inherited + rounding * rounding * size) * BOUND_SLACK + UNDERFLOW;
}

/**
 * Sets the vector at `at` to `start + share · (end - start)`, all in one array, for a share whose true value is known to
 * lie from 0 to 1. So the errors of the ends are averaged, and that of the share counts only along their difference.
 */
export function setBetween(
  vectors: Float64Array,
  at: number,
  start: number,
  end: number,
  length: number,
  shares: Float64Array,
  shareAt: number,
): void {
  const share = shares[shareAt];
  const shareLow = shares[shareAt + LOW];
  const shareError = shares[shareAt + ERROR];
  // All roundings below lose less than 32 · EPSILON² of (1 + |share|) · (|from| + |to|).
  const rounding = 2 ** -101 * (1 + Math.abs(share));
  for (let offset = 0; offset < length * PRECISE; offset += PRECISE) {
    const from = vectors[start + offset];
    const fromLow = vectors[start + offset + LOW];
    const to = vectors[end + offset];
    const step = to - from;
    const stepLow = sumError(to, -from, step) + (vectors[end + offset + LOW] - fromLow);
    const product = share * step;
    const productLow = productError(share, step, product) + (share * stepLow + shareLow * step);
    const sum = from + product;
    const rest = sumError(from, product, sum) + fromLow + productLow;
    const high = sum + rest;
    const inherited = Math.max(vectors[start + offset + ERROR], vectors[end + offset + ERROR]);
    const size = Math.abs(from) + Math.abs(to);
    const slide = shareError * (Math.abs(step) + 2 * EPSILON * size);
    vectors[at + offset] = high;
    vectors[at + offset + LOW] = sumError(sum, rest, high);
    vectors[at + offset + ERROR] = (inherited + slide + rounding * size) * BOUND_SLACK + UNDERFLOW;
  }
}
