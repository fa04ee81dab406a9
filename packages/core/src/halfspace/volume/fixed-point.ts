import { bitLength, ratioToDouble } from '@hull/geom/internal';

/** Binary places for a sum: enough for any usual volume, and then enough for the least double. */
const PLACES = [256n, 1200n];
/** Each of fewer than 2^32 terms loses less than a unit, which leaves a sum of this length good to 60 bits. */
const TRUSTED_BITS = 96;

export type Fraction = readonly [numerator: bigint, denominator: bigint];

export function factorial(n: number): bigint {
  let product = 1n;
  for (let k = 2; k <= n; k++) product *= BigInt(k);
  return product;
}

/** The size of the sum of some fractions, over `divisor`. The terms may be asked for twice. */
export function sumFractions(terms: () => Iterable<Fraction>, divisor: bigint): number {
  let result = 0;
  for (const places of PLACES) {
    let sum = 0n;
    for (const [numerator, denominator] of terms()) sum += (numerator << places) / denominator;
    result = Math.abs(ratioToDouble(sum, divisor << places));
    if (bitLength(sum) >= TRUSTED_BITS) break;
  }
  return result;
}
