// Lawrence, "Polytope volume computation", 1991: for any direction c, the volume is the sum over the vertices v of
//     (c·v)^d / (d! · |det A| · γ1 ⋯ γd),
// where A holds the normals that meet at v and c = Σ γi ai. Where more than d meet, each simplex of a triangulation of
// their cone adds such a term. The terms cancel wildly, so they are taken in precise numbers, or failing that exactly.

import {
  addProduct,
  copyPrecise,
  divideBy,
  ERROR,
  exactDot,
  exactNormal,
  exponentAbove,
  PRECISE,
  PreciseMatrix,
  scaleByPowerOfTwo,
  seededRandom,
  setPrecise,
} from '@hull/geom/internal';
import type { Region } from '../region';
import { type Fraction, factorial, sumFractions } from './fixed-point';

/** Gives the d rows of each term, as often as it is called. */
export type Bases = () => Iterable<ArrayLike<number>>;

/** The bound on its relative error that a sum in precise numbers must meet. Its true error is far less. */
const ACCURACY = 2 ** -34;

/** Positions of precise numbers in the scratch array. The weights γ follow the others. */
const SUM = 0;
const TERM = PRECISE;
const HEIGHT = 2 * PRECISE;
const FACTOR = 3 * PRECISE;
const ONE = 4 * PRECISE;
const WEIGHTS = 5 * PRECISE;

/**
 * Heights c·v may be measured from any level and in any unit. The terms are smallest when the level is amid the
 * vertices, and stay in range when the unit, 2^exponent, is about their spread.
 */
function scaleOfHeights(
  { coordinates, vertexCount }: Region,
  direction: number[],
): { level: number; exponent: number } {
  const heights = new Float64Array(vertexCount);
  for (let at = 0; at < coordinates.length; at++) {
    heights[Math.floor(at / direction.length)] += coordinates[at] * direction[at % direction.length];
  }
  const level = heights.sort()[vertexCount >> 1];
  return { level, exponent: exponentAbove(heights[(3 * vertexCount) >> 2] - heights[vertexCount >> 2]) };
}

/** NaN unless the sum is certainly accurate. */
export function preciseLawrence(region: Region, bases: Bases): number {
  const { entries, width } = region.rows;
  const dimension = width - 1;
  const random = seededRandom(1);
  const direction = Array.from({ length: dimension }, () => 2 * random() - 1);
  const { level, exponent } = scaleOfHeights(region, direction);
  const unit = scaleByPowerOfTwo(1, exponent);
  const matrix = new PreciseMatrix(width);
  const numbers = new Float64Array(WEIGHTS + width * PRECISE);
  numbers[ONE] = 1;

  for (const rows of bases()) {
    // The normals and then c are the columns, so the orthogonal vector is (-γ1, …, -γd, 1).
    matrix.reset(dimension);
    for (let k = 0; k < dimension; k++) {
      for (let i = 0; i < dimension; i++) matrix.set(k, i, entries[rows[i] * width + k]);
      matrix.set(k, dimension, direction[k]);
    }
    if (!matrix.eliminate(dimension, dimension)) return NaN;
    matrix.writeOrthogonal(numbers, WEIGHTS);
    // c·v = -Σ γi bi.
    setPrecise(numbers, HEIGHT, -level);
    for (let i = 0; i < dimension; i++) {
      setPrecise(numbers, FACTOR, entries[rows[i] * width + dimension]);
      addProduct(numbers, HEIGHT, 1, numbers, FACTOR, numbers, WEIGHTS + i * PRECISE);
    }
    setPrecise(numbers, FACTOR, unit);
    divideBy(numbers, HEIGHT, numbers, FACTOR);
    setPrecise(numbers, TERM, 1);
    for (let i = 0; i < dimension; i++) {
      const pivot = matrix.pivotAt(i);
      copyPrecise(numbers, FACTOR, numbers, TERM);
      setPrecise(numbers, TERM, 0);
      addProduct(numbers, TERM, Math.sign(matrix.entries[pivot]), numbers, FACTOR, numbers, HEIGHT);
      divideBy(numbers, TERM, matrix.entries, pivot);
      divideBy(numbers, TERM, numbers, WEIGHTS + i * PRECISE);
    }
    addProduct(numbers, SUM, 1, numbers, TERM, numbers, ONE);
  }
  for (let k = 2; k <= dimension; k++) {
    setPrecise(numbers, FACTOR, k);
    divideBy(numbers, SUM, numbers, FACTOR);
  }
  const size = Math.abs(numbers[SUM]);
  return numbers[SUM + ERROR] < ACCURACY * size ? scaleByPowerOfTwo(size, exponent * dimension) : NaN;
}

export function exactLawrence({ rows: { width }, rays: { system } }: Region, bases: Bases): number {
  const dimension = width - 1;
  const random = seededRandom(1);
  let direction: bigint[] = new Array(dimension).fill(0n);
  let isOrthogonalToEdge = false;

  function* terms(): Generator<Fraction> {
    for (const basis of bases()) {
      const rows = Array.from(basis, (row) => system.exact(row));
      // (n1, …, nd, D) with Σ ni ai + D c = 0 and |D| = |det A|. So γi = -ni / D, and c·v = -Σ γi bi = Σ ni bi / D.
      const relation = exactNormal(direction.map((c, k) => [...rows.map((row) => row[k]), c]));
      const product = relation.reduce((all, x) => all * x);
      isOrthogonalToEdge = product === 0n;
      if (isOrthogonalToEdge) return;
      const offsets = rows.map((row) => row[dimension]);
      yield [exactDot(offsets, relation) ** BigInt(dimension), relation[dimension] < 0n ? -product : product];
    }
  }

  for (;;) {
    direction = direction.map((x) => (x << 30n) + BigInt(Math.floor(random() * 2 ** 30)));
    const volume = sumFractions(terms, factorial(dimension));
    if (!isOrthogonalToEdge) return volume;
  }
}
