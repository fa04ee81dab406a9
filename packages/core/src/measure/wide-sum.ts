import { scaleByPowerOfTwo } from '@hull/geom/internal';

/** A compensated sum of terms x · 2^exponent that are not negative, and may lie beyond the range of a double. */
export class WideSum {
  /** The sum is `total` · 2^exponent, to within `error` in the same unit. */
  total = 0;
  error = 0;
  exponent = -Infinity;
  #lost = 0;

  /** Adds a term and returns it in the unit of `total`. */
  add(term: number, error: number, exponent: number): number {
    if (exponent > this.exponent) {
      const shrink = scaleByPowerOfTwo(1, this.exponent - exponent);
      this.total *= shrink;
      this.error *= shrink;
      this.#lost *= shrink;
      this.exponent = exponent;
    }
    const scale = exponent === this.exponent ? 1 : scaleByPowerOfTwo(1, exponent - this.exponent);
    const addend = term * scale + this.#lost;
    const total = this.total + addend;
    this.#lost = addend - (total - this.total);
    this.total = total;
    this.error += error * scale;
    return term * scale;
  }

  /** The sum times `factor`, over n!. */
  overFactorial(n: number, factor = 1): number {
    let factorial = 1;
    for (let k = 2; k <= n; k++) factorial *= k;
    // Scaling up comes partly before the division, which might otherwise underflow.
    const early = Math.max(0, Math.min(this.exponent, 400));
    return scaleByPowerOfTwo((scaleByPowerOfTwo(this.total, early) * factor) / factorial, this.exponent - early);
  }
}
