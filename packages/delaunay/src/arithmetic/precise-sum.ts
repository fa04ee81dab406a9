import { EPSILON, productError, sumError } from '@hull/geom/internal';

/** A sum in two doubles, which keeps about 100 bits. */
export class PreciseSum {
  high = 0;
  low = 0;
  /** The sum of the sizes of the terms. */
  size = 0;

  addProduct(a: number, b: number): void {
    const product = a * b;
    const sum = this.high + product;
    this.low += sumError(this.high, product, sum) + productError(a, b, product);
    this.high = sum;
    this.size += Math.abs(product);
  }
}

/** Bounds the error of a sum of up to ten products, as a share of its size. */
export const SUM_ERROR: number = 256 * EPSILON * EPSILON;

/** The double nearest to `estimate + correction`, or NaN if an error of `doubt` in that sum could change it. */
export function roundSurely(estimate: number, correction: number, doubt: number): number {
  const rounded = estimate + (correction - doubt);
  return rounded === estimate + (correction + doubt) ? rounded : NaN;
}
