import type { ScaledPoints } from '@hull/geom/internal';

/** A shear is made only if it leaves less than this share of the variance. A slight one would only tilt upright walls. */
const WORTHWHILE = 1 / 4;

function covariance(a: Float64Array, b: Float64Array): number {
  const mean = a.reduce((sum, x) => sum + x) / a.length;
  return a.reduce((sum, x, i) => sum + (x - mean) * (b[i] - b[0]), 0);
}

/** The multiple of `along` that, taken from `values`, leaves the least variance, and what it leaves. */
function removeTrend(values: Float64Array, along: Float64Array): [slope: number, rest: Float64Array] {
  const slope = covariance(along, values) / covariance(along, along) || 0;
  return [slope, values.map((value, i) => value - slope * along[i])];
}

const isThinner = (rest: Float64Array, values: Float64Array): boolean =>
  covariance(rest, rest) < WORTHWHILE * covariance(values, values);

/** The coordinates x, y - a·x and z - b·x - c·y, in which a slanted needle or slab stands square to the axes. */
export interface Shear {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  /** The three sheared coordinates of the points. Points in the plane count as (x, 0, z). */
  readonly axes: readonly Float64Array[];
}

export function shear({ coordinates, dimension, count }: ScaledPoints): Shear {
  const column = (axis: number): Float64Array =>
    new Float64Array(count).map((_, i) => coordinates[i * dimension + axis]);
  const [x, y, z] = [column(0), dimension === 3 ? column(1) : new Float64Array(count), column(dimension - 1)];
  const [a, across] = removeTrend(y, x);
  const [lean, leant] = removeTrend(z, x);
  const [c, heights] = removeTrend(leant, across);
  const [inY, inZ] = [isThinner(across, y), isThinner(heights, z)];
  return {
    a: inY ? a : 0,
    b: inZ ? lean - c * a : 0,
    c: inZ ? c : 0,
    axes: [x, inY ? across : y, inZ ? heights : z],
  };
}
