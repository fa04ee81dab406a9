import { EPSILON, productError, sumError, UNDERFLOW } from '../exact/round-off';
import { lengthOf } from '../vectors/doubles';
import { Factorization } from '../vectors/factorization';

/** Below this relative error, terms of higher order and the rounding of the bound itself add less than `HIGHER_ORDER`. */
const FIRST_ORDER = 1e-3;
const HIGHER_ORDER = 1.02;

/** The g of {@link SimplexNormal}'s bound. */
const roundingOf = (width: number): number => (2 * width + 3) * EPSILON;

/** A bound on |normal · (end - origin)| for two points, from a sum in twice the precision of a double. */
function boundRise(normal: Float64Array, coordinates: Float64Array, origin: number, end: number): number {
  let sum = 0;
  let lost = 0;
  let size = 0;
  for (let k = 0; k < normal.length; k++) {
    const step = coordinates[end + k] - coordinates[origin + k];
    const term = normal[k] * step;
    lost += sumError(sum, term, sum + term) + productError(normal[k], step, term);
    lost += normal[k] * sumError(coordinates[end + k], -coordinates[origin + k], step);
    sum += term;
    size += Math.abs(term);
  }
  return Math.abs(sum + lost) + roundingOf(normal.length) ** 2 * size + 1e-300;
}

/**
 * The normal n of a simplex of d corners in d dimensions with n · x = det[x, v1 - v0, v2 - v0, …], in floating point.
 * Its length is (d - 1)! times the simplex's content. Coordinates should be scaled to differ by about 1 at most.
 *
 * Elimination is exact for edges whose row i is off by g · sizes[i] in each entry, where g = (2d + 3) ε and the sizes
 * are |L| times the magnitudes of the pivots (Higham, Accuracy and Stability of Numerical Algorithms, chapter 9). Let
 * t = |inverse of the pivot columns| · sizes. That change stretches the normal n by a share of at most g ‖t‖₁, and tilts
 * it by at most g ‖t‖₂ ‖n‖₁.
 */
export class SimplexNormal {
  readonly normal: Float64Array;
  /** A bound on the length of the normal's error, and so on that of any component; Infinity if nothing is known. */
  error = 0;
  /** The same for the nearest multiple of the true normal, which is all that its direction depends on. */
  tilt = 0;
  readonly #edges: Factorization;
  readonly #sizes: Float64Array;
  /** An upper bound on each component of the vector t that is defined above. */
  readonly #spreads: Float64Array;
  readonly #dualRow: Float64Array;

  constructor(dimension: number) {
    this.normal = new Float64Array(dimension);
    this.#edges = new Factorization(dimension, dimension - 1);
    this.#sizes = new Float64Array(dimension);
    this.#spreads = new Float64Array(dimension);
    this.#dualRow = new Float64Array(dimension);
  }

  /** Takes the simplex from `corners[start]` on. A relative error above `wanted` is looked at a second time. */
  compute(coordinates: Float64Array, corners: Uint32Array, start: number, wanted: number): void {
    const { normal } = this;
    const width = normal.length;
    const edges = this.#edges;
    const { entries, columns, vector } = edges;
    const origin = corners[start] * width;
    for (let i = 1, to = 0; i < width; i++) {
      const end = corners[start + i] * width;
      for (let k = 0; k < width; k++) entries[to++] = coordinates[end + k] - coordinates[origin + k];
    }
    if (width === 3) {
      this.#cross();
      return;
    }
    // The minor is the normal's component in the column without a pivot, and the edges decide the others.
    const last = width - 1;
    for (let k = 0; k < last; k++) vector[k] = 0;
    vector[last] = width % 2 === 1 ? edges.factor() : -edges.factor();
    edges.substituteBack(last, width);
    let size = 0;
    for (let k = 0; k < width; k++) {
      normal[columns[k]] = vector[k];
      size += Math.abs(vector[k]);
    }
    const stretch = roundingOf(width) * edges.boundSpreads(this.#sizes, this.#spreads);
    this.#setErrors(stretch, stretch * size, size);
    if (2 * stretch > wanted) this.#tighten(coordinates, corners, start);
  }

  #cross(): void {
    const { normal } = this;
    const edges = this.#edges.entries;
    let size = 0;
    for (let k = 0; k < 3; k++) {
      const i = (k + 1) % 3;
      const j = (k + 2) % 3;
      const left = edges[i] * edges[3 + j];
      const right = edges[j] * edges[3 + i];
      normal[k] = left - right;
      size += Math.abs(left) + Math.abs(right);
    }
    this.error = this.tilt = 5 * EPSILON * size + UNDERFLOW;
  }

  /**
   * The first bound grows exponentially with the dimension, and would send every large simplex to exact arithmetic. This
   * computes t itself, and bounds the tilt by how far the edges really are from right angles to the normal.
   */
  #tighten(coordinates: Float64Array, corners: Uint32Array, start: number): void {
    const { normal } = this;
    const width = normal.length;
    const dualRow = this.#dualRow;
    const spreads = this.#spreads.fill(0);
    let total = 0;
    let residual = 0;
    for (let i = 0; i < width - 1; i++) {
      const size = this.#sizes[i];
      const rise = boundRise(normal, coordinates, corners[start] * width, corners[start + i + 1] * width);
      residual = Math.max(residual, rise / size);
      this.#edges.writeDualRow(i, dualRow, 0);
      for (let k = 0; k < width; k++) {
        const spread = Math.abs(dualRow[k]) * size;
        spreads[k] += spread;
        total += spread;
      }
    }
    this.#setErrors(roundingOf(width) * total, residual * lengthOf(spreads), lengthOf(normal));
  }

  /** `stretch` bounds the relative error of the minor, and `length` is at least that of the normal. */
  #setErrors(stretch: number, tilt: number, length: number): void {
    const { normal } = this;
    const minor = normal[this.#edges.columns[normal.length - 1]];
    // A product that underflowed in the substitution was then divided by a pivot, which a tiny minor may hide.
    const underflow = UNDERFLOW / Math.min(1, Math.abs(minor));
    this.tilt = stretch < FIRST_ORDER ? HIGHER_ORDER * tilt + normal.length * EPSILON * length + underflow : Infinity;
    this.error = this.tilt + HIGHER_ORDER * stretch * length;
  }
}
