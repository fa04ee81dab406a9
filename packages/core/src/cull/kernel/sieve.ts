import { type Doubles, newDoubles, noDoubles } from '@hull/set/kernel';
import { axisAt } from './ball';

// Where the terms of a sieve are. Points in the plane count as (x, 0, z).
/** Three coordinates, which are subtracted from a point first. */
export const ORIGIN: i32 = 0;
/** A factor for x and a constant, which give the position among the rows. */
export const ROW: i32 = 3;
/** Factors for x and y and a constant, which give the position within a row. */
export const ACROSS: i32 = 5;
/** Factors for x, y and z, which give the height. */
export const HEIGHT: i32 = 8;
/** The number of columns along a side, and 1 less. */
export const SIDE: i32 = 11;
/**
 * In a fitted sieve, two search trees of `side` nodes each, for the row and for the cell within it. Node n holds the
 * position at which node 2n + 1 takes over from node 2n, and node `side` + k stands for cell k.
 */
export const TREES: i32 = 13;

/**
 * A region of the plane or of space, as a grid of columns that each hold an open interval of heights.
 * Above 3-d it is a ball, which has only terms.
 */
export class Sieve {
  dimension: i32 = 0;
  /** Columns along each side of the grid. */
  side: i32 = 0;
  /** Whether cells are found by search. Otherwise cell k starts at position k. */
  isFitted: bool = false;
  terms: Doubles = noDoubles();
  /** The floor and the ceiling of each column. */
  limits: Doubles = noDoubles();
}

export function termCount(sieve: Sieve): i32 {
  if (sieve.dimension > 3) return axisAt(sieve.dimension, sieve.dimension);
  return sieve.isFitted ? TREES + 2 * sieve.side : TREES;
}

export function limitCount(sieve: Sieve): i32 {
  return sieve.dimension === 3 ? 2 * sieve.side * sieve.side : 2 * sieve.side;
}

/** A sieve whose terms and limits are still to be written. The side of a fitted one must be a power of two. */
export function newSieve(dimension: i32, side: i32, isFitted: bool): Sieve {
  const sieve = new Sieve();
  sieve.dimension = dimension;
  sieve.side = side;
  sieve.isFitted = isFitted;
  sieve.terms = newDoubles(termCount(sieve));
  sieve.limits = newDoubles(limitCount(sieve));
  return sieve;
}

export function termsOf(sieve: Sieve): Doubles {
  return sieve.terms;
}

export function limitsOf(sieve: Sieve): Doubles {
  return sieve.limits;
}
