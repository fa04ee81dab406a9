import { exponentAbove, powerOfTwo, scaleByPowerOfTwo } from '@hull/geom/internal';
import type { Sites } from '../mesh';

/** One coordinate of every site, or every weight, less that of the central site and scaled to below 1. */
interface Column {
  /** Each is rounded once. The true difference is about `offsets[i] * 2^exponent`. */
  readonly offsets: Float64Array;
  /** -Infinity when the values are all the same. */
  readonly exponent: number;
}

/** The column of every `step`th value from `start`, seen from its entry `center`. */
export function centerColumn(values: Float64Array, start: number, step: number, center: number): Column {
  const offsets = new Float64Array(values.length / step).map((_, i) => values[start + i * step]);
  const largest = (): number => offsets.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  // Scaling comes first, since a difference of two doubles can overflow.
  const outer = exponentAbove(largest());
  const origin = scaleByPowerOfTwo(offsets[center], -outer);
  for (let i = 0; i < offsets.length; i++) offsets[i] = scaleByPowerOfTwo(offsets[i], -outer) - origin;
  const reach = largest();
  if (reach === 0) return { offsets, exponent: -Infinity };
  const inner = exponentAbove(reach);
  const factor = powerOfTwo(-inner);
  for (let i = 0; i < offsets.length; i++) offsets[i] *= factor;
  return { offsets, exponent: outer + inner };
}

/** A site near the mean of them all. */
export function centralSite({ points, pointCount, dimension }: Sites): number {
  const mean = new Float64Array(dimension);
  for (let i = 0; i < points.length; i++) mean[i % dimension] += points[i] / pointCount;
  let best = 0;
  for (let i = 0, least = Infinity; i < pointCount; i++) {
    let distance = 0;
    for (let k = 0; k < dimension; k++) distance += Math.abs(points[i * dimension + k] - mean[k]);
    if (distance < least) [best, least] = [i, distance];
  }
  return best;
}
