import { EPSILON, productError, sumError, UNDERFLOW } from '@hull/geom/internal';
import { PreciseSum, roundSurely, SUM_ERROR } from './precise-sum';
import { isModerate } from './rounding';

/** A precise sum that keeps this share of its terms' size is right to little more than one rounding. */
const LEAST_REMAINDER = 2 ** -40;

/** `to - from`, or NaN if that is rounded. It seldom is for points that are near each other. */
function exactStep(from: number, to: number): number {
  return sumError(to, -from, to - from) === 0 ? to - from : NaN;
}

/**
 * Where the line through points `a` and `b` of a flat 2-d list meets that through `c` and `d`, correctly rounded.
 * Undefined if pairs of doubles cannot vouch for that.
 */
export function roundedCrossing(
  xy: ArrayLike<number>,
  a: number,
  b: number,
  c: number,
  d: number,
): number[] | undefined {
  const ux = exactStep(xy[2 * a], xy[2 * b]);
  const uy = exactStep(xy[2 * a + 1], xy[2 * b + 1]);
  const vx = exactStep(xy[2 * c], xy[2 * d]);
  const vy = exactStep(xy[2 * c + 1], xy[2 * d + 1]);
  const whole = new PreciseSum();
  whole.addProduct(ux, vy);
  whole.addProduct(-uy, vx);
  const divisor = whole.high + whole.low;
  if (!(isModerate(divisor) && Math.abs(divisor) > LEAST_REMAINDER * whole.size)) return undefined;

  // The point is a + u · along / whole. That quotient is `share`, and `rest` is what its rounding left over.
  const along = new PreciseSum();
  along.addProduct(exactStep(xy[2 * a], xy[2 * c]), vy);
  along.addProduct(-exactStep(xy[2 * a + 1], xy[2 * c + 1]), vx);
  const share = (along.high + along.low) / divisor;
  along.addProduct(-share, whole.high);
  along.addProduct(-share, whole.low);
  const rest = (along.high + along.low) / divisor;
  const lost = SUM_ERROR * (along.size + Math.abs(share) * whole.size) + UNDERFLOW * (1 + Math.abs(share));
  const error = lost / Math.abs(divisor) + 16 * EPSILON * Math.abs(rest) + UNDERFLOW;

  const x = advance(xy[2 * a], ux, share, rest, error);
  const y = advance(xy[2 * a + 1], uy, share, rest, error);
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : undefined;
}

/** `start + step · (share + rest)`, correctly rounded, where the second factor is off by at most `error`; or NaN. */
function advance(start: number, step: number, share: number, rest: number, error: number): number {
  const product = step * share;
  const sum = start + product;
  const correction = sumError(start, product, sum) + productError(step, share, product) + step * rest;
  const doubt = Math.abs(step) * error + SUM_ERROR * (Math.abs(sum) + Math.abs(product)) + UNDERFLOW;
  return roundSurely(sum, correction, doubt);
}
