// Rounds a decimal to the nearest double without strings or BigInt arithmetic per number. Small cases are exact by
// Clinger, "How to Read Floating Point Numbers Accurately" (1990); the others use Dekker's double-double product.
import { productError } from '@hull/geom/internal';

/** Within these powers of ten, no step below overflows, and underflow costs less than `DOUBT` allows. */
const LOWEST = -270;
const HIGHEST = 265;
const LARGEST_EXACT_POWER = 22;
/** Bounds the relative error: under 2^-102 from the arithmetic, and under 2^-96 from digits past the 30th. */
const DOUBT = 2 ** -90;

/** Each power of ten as the sum of two doubles, filled in on first use. */
const leading = /* @__PURE__ */ new Float64Array(HIGHEST - LOWEST + 1);
const trailing = /* @__PURE__ */ new Float64Array(HIGHEST - LOWEST + 1);

function fillPower(exponent: number): void {
  const shift = Math.max(0, Math.ceil(128 - exponent * Math.log2(10)));
  const power = 10n ** BigInt(Math.abs(exponent));
  const scaled = exponent < 0 ? (1n << BigInt(shift)) / power : power << BigInt(shift);
  const high = Number(scaled);
  // In two steps, since the shift can pass the largest exponent of a double.
  const first = Number(1n << BigInt(shift >> 1));
  const second = Number(1n << BigInt(shift - (shift >> 1)));
  leading[exponent - LOWEST] = high / first / second;
  trailing[exponent - LOWEST] = Number(scaled - BigInt(high)) / first / second;
}

/** 10^exponent as the sum of two doubles. */
export function powerOfTen(exponent: number): [number, number] {
  fillPower(exponent);
  return [leading[exponent - LOWEST], trailing[exponent - LOWEST]];
}

/**
 * The double nearest to `(head * tailScale + tail) * 10^exponent`, for whole numbers below 2^53 with
 * `tail < tailScale`; NaN when that is too near a tie or too far out to tell.
 */
export function scaleDecimal(head: number, tail: number, tailScale: number, exponent: number): number {
  if (exponent < LOWEST || exponent > HIGHEST) return Number.NaN;
  if (tailScale === 1 && Math.abs(exponent) <= LARGEST_EXACT_POWER) {
    const slot = Math.abs(exponent) - LOWEST;
    if (leading[slot] === 0) fillPower(Math.abs(exponent));
    return exponent < 0 ? head / leading[slot] : head * leading[slot];
  }
  const slot = exponent - LOWEST;
  if (leading[slot] === 0) fillPower(exponent);
  const shifted = head * tailScale;
  const digits = shifted + tail;
  const rest = tail - (digits - shifted) + productError(head, tailScale, shifted);
  const power = leading[slot];
  const high = digits * power;
  const low = productError(digits, power, high) + (digits * trailing[slot] + rest * power);
  // Rounding is monotonic: if both ends of the interval round alike, so does the true value.
  const rounded = high + (low + high * DOUBT);
  return rounded === high + (low - high * DOUBT) ? rounded : Number.NaN;
}
