import { BOUND_SLACK, EPSILON, UNDERFLOW } from './round-off';

/**
 * A square matrix and a right-hand side in doubles, each entry with a bound on its distance from the true value.
 * Gaussian elimination carries the bounds along (running error analysis), so a caller knows when to turn to exact
 * arithmetic. Overflow makes a bound infinite or NaN, which passes no test.
 */
export class BoundedSystem {
  readonly size: number;
  /** Rows of `size + 1` entries. The last column is the right-hand side, and after `solve` the solution. */
  readonly #values: Float64Array;
  readonly #errors: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.#values = new Float64Array(size * (size + 1));
    this.#errors = new Float64Array(size * (size + 1));
  }

  set(row: number, column: number, value: number, error: number): void {
    const at = row * (this.size + 1) + column;
    this.#values[at] = value;
    this.#errors[at] = error * BOUND_SLACK + UNDERFLOW;
  }

  /** Sets an entry that is one rounding away from the truth, such as a difference of two coordinates. */
  setRounded(row: number, column: number, value: number): void {
    this.set(row, column, value, EPSILON * Math.abs(value));
  }

  solution(row: number): number {
    return this.#values[row * (this.size + 1) + this.size];
  }

  solutionError(row: number): number {
    return this.#errors[row * (this.size + 1) + this.size];
  }

  /** Makes the matrix triangular. Returns the sign of its true determinant, or 0 when that is in doubt. */
  eliminate(): number {
    const { size } = this;
    const values = this.#values;
    const errors = this.#errors;
    const width = size + 1;
    let sign = 1;
    for (let k = 0; k < size; k++) {
      if (this.#raisePivot(k)) sign = -sign;
      const pivot = k * width + k;
      if (!(Math.abs(values[pivot]) > 2 * errors[pivot])) return 0;
      if (values[pivot] < 0) sign = -sign;
      for (let lead = pivot + width; lead < size * width; lead += width) {
        this.#divide(lead, pivot);
        for (let step = 1; step < width - k; step++) this.#subtractProduct(lead + step, lead, pivot + step);
      }
    }
    return sign;
  }

  /** Solves the system in place, unless the matrix may be singular. */
  solve(): boolean {
    if (this.eliminate() === 0) return false;
    const { size } = this;
    const width = size + 1;
    for (let row = size - 1; row >= 0; row--) {
      const unknown = row * width + size;
      for (let k = row + 1; k < size; k++) this.#subtractProduct(unknown, row * width + k, k * width + size);
      this.#divide(unknown, row * width + row);
    }
    return true;
  }

  /** Brings the largest entry of column `k` to the diagonal, and says whether that took a swap. */
  #raisePivot(k: number): boolean {
    const { size } = this;
    const values = this.#values;
    const errors = this.#errors;
    const width = size + 1;
    const diagonal = k * width + k;
    let best = diagonal;
    for (let at = diagonal + width; at < size * width; at += width) {
      if (Math.abs(values[at]) > Math.abs(values[best])) best = at;
    }
    if (best === diagonal) return false;
    for (let step = 0; step < width - k; step++) {
      const value = values[best + step];
      const error = errors[best + step];
      values[best + step] = values[diagonal + step];
      errors[best + step] = errors[diagonal + step];
      values[diagonal + step] = value;
      errors[diagonal + step] = error;
    }
    return true;
  }

  #divide(target: number, divisor: number): void {
    const values = this.#values;
    const errors = this.#errors;
    values[target] /= values[divisor];
    const size = Math.abs(values[target]) + UNDERFLOW;
    const inherited = (errors[target] + size * errors[divisor]) / (Math.abs(values[divisor]) - errors[divisor]);
    errors[target] = (inherited + EPSILON * size) * BOUND_SLACK + UNDERFLOW;
  }

  #subtractProduct(target: number, a: number, b: number): void {
    const values = this.#values;
    const errors = this.#errors;
    const product = values[a] * values[b];
    values[target] -= product;
    const inherited = errors[target] + Math.abs(values[a]) * errors[b] + errors[a] * (Math.abs(values[b]) + errors[b]);
    errors[target] = (inherited + EPSILON * (Math.abs(product) + Math.abs(values[target]))) * BOUND_SLACK + UNDERFLOW;
  }
}
