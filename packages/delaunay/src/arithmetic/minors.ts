import { UNDERFLOW } from '@hull/geom/internal';
import { isModerate, ROUNDING } from './rounding';

/** The expansion takes 2^size steps, which above this size is more than exact elimination costs. */
const LARGEST = 12;

/** Determinants by expansion in minors, whose error is bounded by the same expansion without signs. */
export class Minors {
  /** The matrix, by rows. Each entry may be one rounding away from the truth. */
  readonly matrix: Float64Array;
  readonly #size: number;
  /** By a bit mask of columns: the minor on those columns and as many of the first rows. */
  readonly #minors: Float64Array;
  readonly #permanents: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.matrix = new Float64Array(size * size);
    this.#minors = new Float64Array(size > LARGEST ? 0 : 2 ** size).fill(1);
    this.#permanents = this.#minors.slice();
  }

  /** The determinant, or NaN unless its relative error is at most `tolerance`. */
  determinant(tolerance: number): number {
    const { matrix } = this;
    const size = this.#size;
    const minors = this.#minors;
    const permanents = this.#permanents;
    if (size > LARGEST) return NaN;
    for (let columns = 1; columns < minors.length; columns++) {
      let row = -1;
      for (let rest = columns; rest !== 0; rest &= rest - 1) row++;
      let minor = 0;
      let permanent = UNDERFLOW;
      for (let rest = columns; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest;
        const entry = matrix[row * size + 31 - Math.clz32(bit)];
        // Signs alternate, and the last column's is plus.
        minor = entry * minors[columns ^ bit] - minor;
        permanent += Math.abs(entry) * permanents[columns ^ bit];
      }
      minors[columns] = minor;
      permanents[columns] = permanent;
    }
    const determinant = minors[minors.length - 1];
    // A term is rounded k + 1 times in row k, counting from 1.
    const error = ((size * (size + 4)) / 4) * ROUNDING * permanents[minors.length - 1];
    return isModerate(determinant) && error <= tolerance * Math.abs(determinant) ? determinant : NaN;
  }
}
