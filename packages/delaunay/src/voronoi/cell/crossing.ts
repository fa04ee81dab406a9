import { EPSILON, UNDERFLOW } from '@hull/geom/internal';
import { PreciseSum, roundSurely, SUM_ERROR } from '../../arithmetic/precise-sum';
import type { Sites } from '../../mesh';

/**
 * Where the bisector of two 2-d sites meets the line on which coordinate `axis` is `level`: the other coordinate,
 * correctly rounded, so that both cells have the same. NaN if that rounding is in doubt.
 */
export function crossingOf({ points, weights }: Sites, a: number, b: number, axis: number, level: number): number {
  // With u along the axis and v across it, the power |x - p|² - w of the two is equal where 2 v (bv - av) is this sum.
  const sum = new PreciseSum();
  for (let k = 0; k < 2; k++) {
    sum.addProduct(points[2 * b + k], points[2 * b + k]);
    sum.addProduct(-points[2 * a + k], points[2 * a + k]);
  }
  sum.addProduct(-2 * level, points[2 * b + axis]);
  sum.addProduct(2 * level, points[2 * a + axis]);
  if (weights) {
    sum.addProduct(-1, weights[b]);
    sum.addProduct(1, weights[a]);
  }
  const from = 2 * points[2 * a + 1 - axis];
  const to = 2 * points[2 * b + 1 - axis];
  const estimate = (sum.high + sum.low) / (to - from);
  sum.addProduct(-estimate, to);
  sum.addProduct(estimate, from);
  const correction = (sum.high + sum.low) / (to - from);
  const doubt = (SUM_ERROR * sum.size + UNDERFLOW) / Math.abs(to - from) + 8 * EPSILON * Math.abs(correction);
  return roundSurely(estimate, correction, doubt);
}
