import type { Bounds } from '@hull/geom';
import { boundsOf, exponentAbove, powerOfTwo } from '@hull/geom/internal';

export const boxAround = (coordinates: Float64Array, dimension: number): Bounds =>
  boundsOf({ coordinates, dimension, count: coordinates.length / dimension });

/** A power of two in which lengths up to `largest` can be summed without overflow, and keep their digits if tiny. */
export const unitFor = (largest: number): number => (largest > 1e300 ? 2 ** 16 : largest < 1e-280 ? 2 ** -200 : 1);

/**
 * Scales each axis to an extent near 1: coordinate k is its scaled value times 2^exponents[k]. An axis without extent
 * gets zeros and the exponent -Infinity.
 */
export function scaleAxes(coordinates: Float64Array, width: number): { scaled: Float64Array; exponents: number[] } {
  const { min, max } = boxAround(coordinates, width);
  const scaled = new Float64Array(coordinates.length);
  const exponents = min.map((low, k) => {
    if (low === max[k]) return -Infinity;
    const exponent = Math.min(1022, exponentAbove(max[k] - low));
    const scale = powerOfTwo(-exponent);
    for (let i = k; i < coordinates.length; i += width) scaled[i] = coordinates[i] * scale;
    return exponent;
  });
  return { scaled, exponents };
}
