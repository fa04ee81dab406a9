// Lawrence's terms cancel wildly: in 20-d the largest may be 1e15 times the volume. But only a few are that large. So
// the sum is taken in precise numbers, and then again with the worst terms in integers, until its bound is good.

import {
  addProduct,
  divideBy,
  ERROR,
  exponentAbove,
  PRECISE,
  scaleByPowerOfTwo,
  seededRandom,
  setFromInteger,
  setPrecise,
  UNDERFLOW,
} from '@hull/geom/internal';
import type { Region } from '../region';
import { type Fraction, factorial, sumFractions } from './fixed-point';
import { TERM, Terms } from './terms';

/** Gives the d rows of each term, as often as it is called. */
type Bases = () => Iterable<ArrayLike<number>>;

/** The bound on its relative error that a sum must meet. In few dimensions, the last bit costs nothing more. */
const accuracyIn = (dimension: number): number => (dimension <= 8 ? 2 ** -60 : 2 ** -34);
/** How often the sum is taken before every term is taken in integers. */
const PASSES = 4;
/** Binary places for the terms in integers. What they lose is less than `UNDERFLOW`. */
const PLACES = 1000;
/** The exponent of the least double that is not subnormal. */
const LEAST_EXPONENT = -1022;

/** Positions of precise numbers in a sum's array. */
const SUM = 0;
const PART = PRECISE;
const ONE = 2 * PRECISE;

/**
 * Sums the terms, in integers those whose error is not below `limit`. `errors` is the sum of the other terms' errors for
 * each binary exponent. Undefined if the direction is orthogonal to an edge.
 */
function sumTerms(terms: Terms, bases: Bases, limit: number): { sum: Float64Array; errors: Float64Array } | undefined {
  const sum = new Float64Array(3 * PRECISE);
  setPrecise(sum, SUM, 0, 0, UNDERFLOW);
  setPrecise(sum, ONE, 1);
  const errors = new Float64Array(2048);
  let fixed = 0n;
  for (const basis of bases()) {
    const error = terms.estimate(basis);
    if (error < limit) {
      addProduct(sum, SUM, 1, terms.numbers, TERM, sum, ONE);
      errors[exponentAbove(error) - LEAST_EXPONENT] += error;
      continue;
    }
    const [numerator, denominator] = terms.exact(basis);
    if (denominator === 0n) return undefined;
    fixed += (numerator << BigInt(PLACES - terms.exponent)) / denominator;
  }
  setFromInteger(sum, PART, fixed, -PLACES);
  addProduct(sum, SUM, 1, sum, PART, sum, ONE);
  return { sum, errors };
}

/** The greatest power of two below which the errors add up to no more than `allowed`. */
function limitFor(errors: Float64Array, allowed: number): number {
  let bin = 0;
  let total = errors[0];
  while (total <= allowed && bin + 1 < errors.length) {
    bin++;
    total += errors[bin];
  }
  return scaleByPowerOfTwo(1, bin - 1 + LEAST_EXPONENT);
}

/** Undefined if the direction is orthogonal to an edge. */
function volumeAlong(terms: Terms, bases: Bases, dimension: number): number | undefined {
  const accuracy = accuracyIn(dimension);
  for (let pass = 0, limit = Infinity; pass < PASSES; pass++) {
    const result = sumTerms(terms, bases, limit);
    if (!result) return undefined;
    const { sum, errors } = result;
    // The true error is far less than its bound, so even a sum within the bound is a fair guess.
    limit = limitFor(errors, (accuracy / 4) * Math.abs(sum[SUM]));
    for (let k = 2; k <= dimension; k++) {
      setPrecise(sum, PART, k);
      divideBy(sum, SUM, sum, PART);
    }
    const size = Math.abs(sum[SUM]);
    if (sum[SUM + ERROR] < accuracy * size) return scaleByPowerOfTwo(size, terms.exponent);
  }
  function* fractions(): Generator<Fraction> {
    for (const basis of bases()) yield terms.exact(basis);
  }
  for (const [, denominator] of fractions()) if (denominator === 0n) return undefined;
  return sumFractions(fractions, factorial(dimension));
}

export function lawrenceVolume(region: Region, bases: Bases): number {
  const dimension = region.rows.width - 1;
  const random = seededRandom(1);
  for (;;) {
    const direction = Array.from({ length: dimension }, () => Math.floor((2 * random() - 1) * 2 ** 40));
    const volume = volumeAlong(new Terms(region, direction), bases, dimension);
    if (volume !== undefined) return volume;
  }
}
