// What `Math` does for doubles and BigInt lacks.

import { bitLength, signOf, toDouble } from './integers';

/** The quotient, rounded down. */
export function floorOfRatio(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  return signOf(numerator % denominator) * signOf(denominator) < 0 ? quotient - 1n : quotient;
}

/** The square root of a positive integer, rounded down, by Newton's method. */
export function floorOfRoot(square: bigint): bigint {
  // The first guess comes from the leading 80 bits, and is never too small.
  const shift = Math.max(0, bitLength(square) / 2 - 40);
  let root = BigInt(Math.ceil(Math.sqrt(Number(square >> BigInt(2 * shift)))) + 1) << BigInt(shift);
  for (;;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** `Math.atan2` for integers of any size. */
export function angleOfIntegers(y: bigint, x: bigint): number {
  const exponent = -Math.max(bitLength(y), bitLength(x));
  return Math.atan2(toDouble(y, exponent), toDouble(x, exponent));
}
