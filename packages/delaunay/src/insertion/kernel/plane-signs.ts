// Exact signs on sites in the plane. Each is given as a number whose size means nothing.
import { EPSILON } from '@hull/geom/kernel';
import { doubleAfter } from '@hull/set/kernel';
import { adaptiveInSphere, adaptiveOrientation } from './calls';
import { coordinates } from './sites';
import { areBoxCorners, latticeProvesZero } from './ties';

// Shewchuk (1997) bounds the error of these two determinants, evaluated in this order, by 3ε and 10ε of their
// permanents, and terms in ε². With S the sum of the three lifts, the second permanent is at most S² / 3.
const ORIENTATION_ERROR: f64 = 4 * EPSILON;
const CIRCLE_ERROR: f64 = 4 * EPSILON;

function settleOrientation(p: i32, a: i32, b: i32, bound: f64): i32 {
  return latticeProvesZero(bound, 2) ? 0 : adaptiveOrientation(p, a, b, b);
}

/**
 * The sign of det[a - p, b - p].
 * @inline
 */
export function turn(p: i32, a: i32, b: i32): f64 {
  const xy = coordinates;
  const px = xy[2 * p];
  const py = doubleAfter(xy, 2 * p, 1);
  const left = (xy[2 * a] - px) * (doubleAfter(xy, 2 * b, 1) - py);
  const right = (doubleAfter(xy, 2 * a, 1) - py) * (xy[2 * b] - px);
  const determinant = left - right;
  const bound = ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right));
  return Math.abs(determinant) > bound ? determinant : settleOrientation(p, a, b, bound);
}

function settleCircle(a: i32, b: i32, c: i32, p: i32, bound: f64): i32 {
  return latticeProvesZero(bound, 4) || areBoxCorners(a, b, c, p, p) ? 0 : adaptiveInSphere(p, a, b, c, c);
}

/**
 * Positive when p is inside the circle through the counter-clockwise a, b and c, and 0 when it is on it.
 * @inline
 */
export function inCircle(a: i32, b: i32, c: i32, p: i32): f64 {
  const xy = coordinates;
  const px = xy[2 * p];
  const py = doubleAfter(xy, 2 * p, 1);
  const ax = xy[2 * a] - px;
  const ay = doubleAfter(xy, 2 * a, 1) - py;
  const bx = xy[2 * b] - px;
  const by = doubleAfter(xy, 2 * b, 1) - py;
  const cx = xy[2 * c] - px;
  const cy = doubleAfter(xy, 2 * c, 1) - py;
  const aLift = ax * ax + ay * ay;
  const bLift = bx * bx + by * by;
  const cLift = cx * cx + cy * cy;
  const determinant = aLift * (bx * cy - cx * by) + bLift * (cx * ay - ax * cy) + cLift * (ax * by - bx * ay);
  const lifts = aLift + bLift + cLift;
  const bound = CIRCLE_ERROR * lifts * lifts;
  return Math.abs(determinant) > bound ? determinant : settleCircle(a, b, c, p, bound);
}

/** For a point p on the line through a and b, whether it lies strictly between them. */
export function isBetween(p: i32, a: i32, b: i32): bool {
  const xy = coordinates;
  const axis = xy[2 * a] === xy[2 * b] ? 1 : 0;
  return (xy[2 * a + axis] - xy[2 * p + axis]) * (xy[2 * b + axis] - xy[2 * p + axis]) < 0;
}
