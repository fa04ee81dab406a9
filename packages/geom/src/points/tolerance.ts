import type { OptionRule } from '../guard/options';
import type { FlatPoints, Precision } from './flat-points';

/** A distance, or `'auto'` for the round-off of the input's own number type. */
export type Tolerance = number | 'auto';

/** The option that lets rounded data mean what it was rounded from. */
export interface ToleranceOptions {
  /**
   * Points that near each other, a face or a flat count as on it. `'auto'` is the round-off of the input's own number
   * type. Left out, or 0, the result is exact for the numbers given.
   */
  readonly tolerance?: Tolerance;
}

export const TOLERANCE_RULE: OptionRule = {
  expected: "a finite distance of 0 or more, or 'auto'",
  accepts: (value) => value === 'auto' || (typeof value === 'number' && value >= 0 && value < Infinity),
};

/**
 * How far a coordinate may be from what was meant, as a share of the largest one. Doubles have been through a few
 * operations, such as a rotation, and may be 16 roundings off. Float32 is mostly computed in doubles, and may be 4 off.
 */
export const RELATIVE_ROUND_OFF: Readonly<Record<Precision, number>> = { float64: 2 ** -49, float32: 2 ** -22 };

/** Below this size, numbers are spaced evenly, and round-off shrinks no further. */
const LEAST_NORMAL: Readonly<Record<Precision, number>> = { float64: 2 ** -1022, float32: 2 ** -126 };

/** The distance by which rounding may have moved any of the points. */
export function roundOffOf({ coordinates, dimension, precision = 'float64' }: FlatPoints): number {
  let largest = 0;
  for (let i = 0; i < coordinates.length; i++) largest = Math.max(largest, Math.abs(coordinates[i]));
  if (largest > 0) largest = Math.max(largest, LEAST_NORMAL[precision]);
  return RELATIVE_ROUND_OFF[precision] * Math.sqrt(dimension) * largest;
}

/** The distance that the option `tolerance` stands for on these points. */
export const toleranceFor = (points: FlatPoints, tolerance: Tolerance = 0): number =>
  tolerance === 'auto' ? roundOffOf(points) : tolerance;
