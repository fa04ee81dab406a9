// A plane is a record of doubles: its normal, its offset and, above `LAST_BY_MINORS` dimensions, the least determinant
// that a height of 1 can stand for. Its corners are a record of d point numbers.
//
// A plane is stored divided by its own error bound. So a height above 1 or below -1 has the true sign.
import { type Address, advance, type Doubles, doubleAfter, doubleAt } from '@hull/set/kernel';

/** Expansion by minors takes d · 2^(d - 1) products, so above this dimension other methods win. */
export const LAST_BY_MINORS: i32 = 6;

/**
 * How many words a plane takes.
 * @inline
 */
export function planeWords(d: i32): i32 {
  return 2 * (d > LAST_BY_MINORS ? d + 2 : d + 1);
}

/**
 * The height of a point above a plane, in units of the plane's error bound. Where `d` is a constant, the compiler drops
 * the tests and leaves a straight sum.
 * @inline
 */
export function heightAbove(plane: Address, coordinates: Doubles, point: i32, d: i32): f64 {
  const start = point * d;
  let height =
    doubleAt(plane, 0) * doubleAfter(coordinates, start, 0) + doubleAt(plane, 1) * doubleAfter(coordinates, start, 1);
  let rest = doubleAt(plane, d);
  if (d > 2) rest += doubleAt(plane, 2) * doubleAfter(coordinates, start, 2);
  if (d > 3) height += doubleAt(plane, 3) * doubleAfter(coordinates, start, 3);
  if (d > 4) rest += doubleAt(plane, 4) * doubleAfter(coordinates, start, 4);
  if (d > 5) height += doubleAt(plane, 5) * doubleAfter(coordinates, start, 5);
  if (d > 6) height += doubleAt(plane, 6) * doubleAfter(coordinates, start, 6);
  if (d > 7) rest += doubleAt(plane, 7) * doubleAfter(coordinates, start, 7);
  if (d > 8) {
    for (let k = 8; k < d; k++) rest += doubleAt(advance(plane, 2 * k), 0) * coordinates[start + k];
  }
  return height + rest;
}
