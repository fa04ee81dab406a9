import { EPSILON, lengthOf, productError, sumError, UNDERFLOW } from '@hull/geom/internal';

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
 */
export class SimplexNormal {
  readonly normal: Float64Array;
  /** A bound on the length of the normal's error, and so on that of any component; Infinity if nothing is known. */
  error = 0;
  /** The same for the nearest multiple of the true normal, which is all that its direction depends on. */
  tilt = 0;
  /** A bound on the relative error of the minor that sets the normal's length. */
  #stretch = 0;
  readonly #width: number;
  /** The edges as rows, and then their factors: L below the diagonal, U from it on. */
  readonly #factors: Float64Array;
  readonly #columns: Int32Array;
  // For each row, the size of the terms that elimination took from it, which is what its rounding scales with.
  readonly #sizes: Float64Array;
  readonly #solution: Float64Array;
  // For each pivot column, a bound on its entry of |inverse| · sizes.
  readonly #spreads: Float64Array;

  constructor(dimension: number) {
    this.#width = dimension;
    this.normal = new Float64Array(dimension);
    this.#factors = new Float64Array(dimension * dimension);
    this.#columns = new Int32Array(dimension);
    this.#sizes = new Float64Array(dimension);
    this.#solution = new Float64Array(dimension);
    this.#spreads = new Float64Array(dimension);
  }

  /** Takes the simplex from `corners[start]` on. A relative error above `wanted` is looked at a second time. */
  compute(coordinates: Float64Array, corners: Uint32Array, start: number, wanted: number): void {
    const width = this.#width;
    const factors = this.#factors;
    const origin = corners[start] * width;
    for (let i = 1, to = 0; i < width; i++) {
      const end = corners[start + i] * width;
      for (let k = 0; k < width; k++) factors[to++] = coordinates[end + k] - coordinates[origin + k];
    }
    if (width === 3) this.#cross();
    else this.#solve(this.#factor());
    if (width !== 3 && 2 * this.#stretch > wanted) this.#tighten(coordinates, corners, start);
  }

  #cross(): void {
    const { normal } = this;
    const edges = this.#factors;
    let size = 0;
    for (let k = 0, i = 1, j = 2; k < 3; i = j, j = k++) {
      const left = edges[i] * edges[3 + j];
      const right = edges[j] * edges[3 + i];
      normal[k] = left - right;
      size += Math.abs(left) + Math.abs(right);
    }
    this.error = this.tilt = 5 * EPSILON * size + UNDERFLOW;
  }

  /** Gaussian elimination on the largest entry of each row. Returns the normal's component in the column left over. */
  #factor(): number {
    const width = this.#width;
    const factors = this.#factors;
    const columns = this.#columns;
    const sizes = this.#sizes;
    const end = (width - 1) * width;
    let minor = width % 2 === 1 ? 1 : -1;
    for (let k = 0; k < width; k++) {
      columns[k] = k;
      sizes[k] = 0;
    }
    for (let i = 0, row = 0; row < end; i++, row += width) {
      let best = i;
      for (let k = i + 1; k < width; k++) if (Math.abs(factors[row + k]) > Math.abs(factors[row + best])) best = k;
      const pivot = factors[row + best];
      if (best !== i) this.#swapColumns(i, best);
      minor *= best === i ? pivot : -pivot;
      sizes[i] += Math.abs(pivot);
      for (let j = i + 1, other = row + width; other < end; j++, other += width) {
        sizes[j] += Math.abs(factors[other + i]);
        const multiple = factors[other + i] / pivot;
        factors[other + i] = multiple;
        for (let k = i + 1; k < width; k++) factors[other + k] -= multiple * factors[row + k];
      }
    }
    return minor;
  }

  #swapColumns(a: number, b: number): void {
    const width = this.#width;
    const factors = this.#factors;
    const columns = this.#columns;
    for (let row = (width - 2) * width; row >= 0; row -= width) {
      const kept = factors[row + a];
      factors[row + a] = factors[row + b];
      factors[row + b] = kept;
    }
    const column = columns[a];
    columns[a] = columns[b];
    columns[b] = column;
  }

  /**
   * The result is exact for edges whose row i is off by g · sizes[i] in each entry, with g = (2d + 3) ε (Higham,
   * Accuracy and Stability of Numerical Algorithms, chapter 9). Let t = |inverse of the pivot columns| · sizes. That
   * change stretches the normal n by a share of at most g ‖t‖₁, and tilts it by at most g ‖t‖₂ ‖n‖₁.
   */
  #solve(minor: number): void {
    const { normal } = this;
    const width = this.#width;
    const factors = this.#factors;
    const columns = this.#columns;
    const solution = this.#solution;
    const last = width - 1;
    let size = Math.abs(minor);
    solution[last] = normal[columns[last]] = minor;
    for (let i = last - 1, row = i * width; i >= 0; i--, row -= width) {
      let sum = 0;
      for (let k = i + 1; k < width; k++) sum -= factors[row + k] * solution[k];
      solution[i] = normal[columns[i]] = sum / factors[row + i];
      size += Math.abs(solution[i]);
    }
    this.#stretch = roundingOf(width) * this.#boundInverse();
    this.#setErrors(this.#stretch * size, size);
  }

  /** Bounds the tilt by how far the edges are from right angles to the normal, which is far less than they might be. */
  #tighten(coordinates: Float64Array, corners: Uint32Array, start: number): void {
    const { normal } = this;
    const width = this.#width;
    const sizes = this.#sizes;
    let residual = 0;
    for (let i = 1; i < width; i++) {
      const rise = boundRise(normal, coordinates, corners[start] * width, corners[start + i] * width);
      residual = Math.max(residual, rise / sizes[i - 1]);
    }
    this.#stretch = roundingOf(width) * this.#measureInverse();
    this.#setErrors(residual * lengthOf(this.#spreads), lengthOf(normal));
  }

  /** `length` is at least that of the normal. */
  #setErrors(tilt: number, length: number): void {
    // A product that underflowed in the substitution was then divided by a pivot, which a tiny minor may hide.
    const underflow = UNDERFLOW / Math.min(1, Math.abs(this.normal[this.#columns[this.#width - 1]]));
    this.tilt =
      this.#stretch < FIRST_ORDER ? HIGHER_ORDER * tilt + this.#width * EPSILON * length + underflow : Infinity;
    this.error = this.tilt + HIGHER_ORDER * this.#stretch * length;
  }

  /** A bound on the sum of |inverse| · sizes, from substitution in which nothing cancels. */
  #boundInverse(): number {
    const width = this.#width;
    const factors = this.#factors;
    const sizes = this.#sizes;
    const solution = this.#solution;
    const last = width - 1;
    let total = 0;
    for (let i = 0, row = 0; i < last; i++, row += width) {
      let sum = sizes[i];
      for (let k = 0; k < i; k++) sum += Math.abs(factors[row + k]) * solution[k];
      solution[i] = sum;
    }
    for (let i = last - 1, row = i * width; i >= 0; i--, row -= width) {
      let sum = solution[i];
      for (let k = i + 1; k < last; k++) sum += Math.abs(factors[row + k]) * solution[k];
      solution[i] = sum / Math.abs(factors[row + i]);
      total += solution[i];
    }
    return total;
  }

  /**
   * The sum of |inverse| · sizes itself, whose entries are left in `spreads`. It costs as much as the elimination, but
   * the bound above grows exponentially with the dimension, and would send every large simplex to exact arithmetic.
   */
  #measureInverse(): number {
    const width = this.#width;
    const factors = this.#factors;
    const sizes = this.#sizes;
    const solution = this.#solution;
    const spreads = this.#spreads;
    const last = width - 1;
    let total = 0;
    spreads.fill(0);
    for (let column = 0; column < last; column++) {
      for (let i = 0, row = 0; i < last; i++, row += width) {
        let sum = i === column ? sizes[i] : 0;
        for (let k = column; k < i; k++) sum -= factors[row + k] * solution[k];
        solution[i] = sum;
      }
      for (let i = last - 1, row = i * width; i >= 0; i--, row -= width) {
        let sum = solution[i];
        for (let k = i + 1; k < last; k++) sum -= factors[row + k] * solution[k];
        solution[i] = sum / factors[row + i];
        spreads[i] += Math.abs(solution[i]);
        total += Math.abs(solution[i]);
      }
    }
    return total;
  }
}
