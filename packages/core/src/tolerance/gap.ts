import { EPSILON, lengthOf, productError, sumError } from '@hull/geom/internal';
import type { Corral } from '../query/corral';

/**
 * An upper bound on the true distance from `target` to the hull of a corral's corners, however the weights were found.
 * The way from the mean to the target is summed in twice the precision of a double, and left in its `gap`. The heaviest
 * corner takes whatever weight the others leave, so the weights sum to exactly 1.
 */
export function boundGap(coordinates: Float64Array, corral: Corral, target: Float64Array): number {
  const { size, corners, weights, gap } = corral;
  const dimension = gap.length;
  let heaviest = 0;
  for (let i = 1; i < size; i++) if (weights[i] > weights[heaviest]) heaviest = i;
  let terms = 0;
  for (let k = 0; k < dimension; k++) {
    const base = -coordinates[corners[heaviest] * dimension + k];
    let sum = target[k] + base;
    let lost = sumError(target[k], base, sum);
    for (let i = 0; i < size; i++) {
      if (i === heaviest) continue;
      const end = coordinates[corners[i] * dimension + k];
      const edge = end + base;
      const term = -weights[i] * edge;
      lost += sumError(sum, term, sum + term) + productError(-weights[i], edge, term);
      lost -= weights[i] * sumError(end, base, edge);
      sum += term;
      terms += Math.abs(term);
    }
    gap[k] = sum + lost;
  }
  const roundings = (dimension + 4) * EPSILON;
  // The last term covers products that underflowed.
  return lengthOf(gap) * (1 + roundings) + 16 * roundings * roundings * terms + 1e-300;
}
