// Lawrence, "Polytope volume computation", 1991: for any direction c, the volume is the sum over the vertices v of
//     (c·v)^d / (d! · |det A| · γ1 ⋯ γd),
// where A holds the normals that meet at v and c = Σ γi ai. Where more than d meet, each simplex of a triangulation of
// their cone adds such a term. Here the terms leave out d!, and may all have the opposite sign.

import {
  addProduct,
  copyPrecise,
  divideBy,
  ERROR,
  exactDot,
  exactNormal,
  exponentAbove,
  lowestBit,
  PRECISE,
  PreciseMatrix,
  scaleByPowerOfTwo,
  setPrecise,
  toInteger,
} from '@hull/geom/internal';
import type { Region } from '../region';
import type { Fraction } from './fixed-point';

/** Positions of precise numbers in `numbers`. The weights γ follow the others. */
export const TERM = 0;
const HEIGHT: number = PRECISE;
const FACTOR = 2 * PRECISE;
const WEIGHTS = 3 * PRECISE;

/** The terms for one direction. Each is given by the d rows of A. */
export class Terms {
  readonly numbers: Float64Array;
  /** Terms are in units of 2^exponent, which keeps them within the range of doubles. */
  readonly exponent: number;
  readonly #region: Region;
  readonly #direction: readonly number[];
  /** Heights c·v may be measured from any level. The terms are smallest when it is amid the vertices. */
  readonly #level: number;
  readonly #unit: number;
  readonly #matrix: PreciseMatrix;

  /** The direction's entries are whole. */
  constructor(region: Region, direction: readonly number[]) {
    const { coordinates, vertexCount, rows } = region;
    const heights = new Float64Array(vertexCount);
    for (let at = 0; at < coordinates.length; at++) {
      heights[Math.floor(at / direction.length)] += coordinates[at] * direction[at % direction.length];
    }
    heights.sort();
    const quantile = (share: number): number => heights[Math.floor(share * vertexCount)];
    const median = quantile(1 / 2);
    const spread = (quantile(3 / 4) - quantile(1 / 4)) / Math.hypot(...direction);
    const unitExponent = spread > 0 && spread < Infinity ? exponentAbove(spread) : 0;
    this.numbers = new Float64Array(WEIGHTS + rows.width * PRECISE);
    this.exponent = unitExponent * direction.length;
    this.#region = region;
    this.#direction = direction;
    this.#level = Number.isFinite(median) ? median : 0;
    this.#unit = scaleByPowerOfTwo(1, unitExponent);
    this.#matrix = new PreciseMatrix(rows.width);
  }

  /** Leaves a term at `TERM` and returns the bound on its error, which may be infinite or NaN. */
  estimate(basis: ArrayLike<number>): number {
    const { entries, width } = this.#region.rows;
    const { numbers } = this;
    const matrix = this.#matrix;
    const dimension = width - 1;
    // The normals and then c are the columns, so the orthogonal vector is (-γ1, …, -γd, 1).
    matrix.reset(dimension);
    for (let k = 0; k < dimension; k++) {
      for (let i = 0; i < dimension; i++) matrix.set(k, i, entries[basis[i] * width + k]);
      matrix.set(k, dimension, this.#direction[k]);
    }
    if (!matrix.eliminate(dimension, dimension)) return Infinity;
    matrix.writeOrthogonal(numbers, WEIGHTS);
    // c·v = -Σ γi bi.
    setPrecise(numbers, HEIGHT, -this.#level);
    for (let i = 0; i < dimension; i++) {
      setPrecise(numbers, FACTOR, entries[basis[i] * width + dimension]);
      addProduct(numbers, HEIGHT, 1, numbers, FACTOR, numbers, WEIGHTS + i * PRECISE);
    }
    setPrecise(numbers, FACTOR, this.#unit);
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
    return Number.isFinite(numbers[TERM]) ? numbers[TERM + ERROR] : Infinity;
  }

  /** A term in the unit 1. Its denominator is 0 if the direction happens to be orthogonal to an edge. */
  exact(basis: ArrayLike<number>): Fraction {
    const dimension = basis.length;
    const rows = Array.from(basis, (row) => this.#region.rays.system.exact(row));
    // (n1, …, nd, D) with Σ ni ai + D c = 0 and |D| = |det A|. So γi = -ni / D, and c·v = -Σ γi bi = Σ ni bi / D.
    const relation = exactNormal(this.#direction.map((c, k) => [...rows.map((row) => row[k]), BigInt(c)]));
    const product = relation.reduce((all, x) => all * x);
    const offsets = rows.map((row) => row[dimension]);
    const places = Math.max(0, -lowestBit(this.#level));
    const level = toInteger(this.#level, -places) * relation[dimension];
    const height = (exactDot(offsets, relation) << BigInt(places)) - level;
    return [height ** BigInt(dimension), (relation[dimension] < 0n ? -product : product) << BigInt(places * dimension)];
  }
}
