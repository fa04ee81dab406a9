// Iterative refinement (Wilkinson, 1963): the elimination is in doubles, and only the residuals are in precise numbers.
// That takes a small share of the time of `PreciseMatrix`, and serves unless the rows are nearly dependent.
import { isInSafeRange } from '../predicates/orientation';
import { Factorization } from '../vectors/factorization';
import { ERROR, LOW, PRECISE, setPrecise } from './precise';
import { setDotProduct } from './precise-vectors';
import { EPSILON, sumError, UNDERFLOW } from './round-off';

/** Below this relative error of a solution, terms of higher order and the rounding of the bound add less than 2%. */
const FIRST_ORDER = 1e-3;
const HIGHER_ORDER = 1.02;
/** Each entry is wanted to this share of itself, at which it nearly always rounds to a double without doubt. */
const SHARE_OF_ENTRY = 2 ** -63;

/**
 * The vector that is orthogonal to `width - 1` rows of doubles, in precise numbers.
 *
 * A correction δ is exact for rows whose entries are off by g · sizes[i], where g = (3 · width + 4) ε (Higham, Accuracy
 * and Stability of Numerical Algorithms, theorem 9.4). So if residual i is off by e · sizes[i], entry k of δ is off by
 * spreads[k] · (g ‖δ‖₁ + e), to first order.
 */
export class RefinedOrthogonal {
  readonly #factors: Factorization;
  readonly #sizes: Float64Array;
  readonly #spreads: Float64Array;
  readonly #residual = new Float64Array(PRECISE);
  readonly #rounding: number;

  constructor(width: number) {
    this.#factors = new Factorization(width, width - 1);
    this.#sizes = new Float64Array(width);
    this.#spreads = new Float64Array(width);
    this.#rounding = (3 * width + 4) * EPSILON;
  }

  /** Writes an estimate for the `picked` rows of a matrix, with no bounds. False if it could not be refined. */
  estimate(matrix: Float64Array, picked: Int32Array, target: Float64Array, at: number): boolean {
    const factors = this.#factors;
    const { entries, columns, vector } = factors;
    const width = vector.length;
    const last = width - 1;
    for (let i = 0; i < last; i++) {
      for (let k = 0; k < width; k++) entries[i * width + k] = matrix[picked[i] * width + k];
      vector[i] = 0;
    }
    factors.factor();
    // With such pivots, underflow is far below the other terms of the bound.
    for (let i = 0; i < last; i++) if (!isInSafeRange(entries[i * width + i])) return false;
    if (!(this.#rounding * factors.boundSpreads(this.#sizes, this.#spreads) < FIRST_ORDER)) return false;
    vector[last] = 1;
    factors.substituteBack(last, width);
    for (let k = 0; k < width; k++) setPrecise(target, at + columns[k] * PRECISE, vector[k]);
    return true;
  }

  /** Corrects the latest estimate, or any multiple of it, and bounds its errors. Says whether each entry is precise. */
  correct(matrix: Float64Array, picked: Int32Array, target: Float64Array, at: number): boolean {
    const { columns, vector } = this.#factors;
    const residual = this.#residual;
    const width = vector.length;
    const last = width - 1;
    for (let k = 0; k < width; k++) target[at + k * PRECISE + ERROR] = 0;
    let doubt = 0;
    for (let i = 0; i < last; i++) {
      setDotProduct(residual, 0, matrix, picked[i] * width, target, at, width);
      vector[i] = -residual[0];
      doubt = Math.max(doubt, (Math.abs(residual[LOW]) + residual[ERROR]) / this.#sizes[i]);
    }
    vector[last] = 0;
    this.#factors.solve();
    for (let k = 0; k < last; k++) doubt += this.#rounding * Math.abs(vector[k]);

    let isPrecise = true;
    for (let k = 0; k < last; k++) {
      const entry = at + columns[k] * PRECISE;
      const rest = target[entry + LOW] + vector[k];
      const high = target[entry] + rest;
      const error = HIGHER_ORDER * (this.#spreads[k] * doubt + EPSILON * Math.abs(rest)) + UNDERFLOW;
      setPrecise(target, entry, high, sumError(target[entry], rest, high), error);
      isPrecise &&= error < SHARE_OF_ENTRY * Math.abs(high);
    }
    return isPrecise;
  }
}
