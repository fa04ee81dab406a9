import type { ScaledPoints } from '@hull/geom/internal';

/** A steeper shear would magnify round-off beyond what the sieve allows for. */
const STEEPEST = 16;

/** The multiple of `along` that, taken from `values`, leaves the least variance. It is taken, in place. */
function removeTrend(values: Float64Array, along: Float64Array): number {
  const mean = along.reduce((sum, x) => sum + x, 0) / along.length;
  const covariance = values.reduce((sum, value, i) => sum + value * (along[i] - mean), 0);
  const slope = covariance / along.reduce((sum, x) => sum + (x - mean) ** 2, 0);
  if (!(Math.abs(slope) <= STEEPEST)) return 0;
  for (let i = 0; i < values.length; i++) values[i] -= slope * along[i];
  return slope;
}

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
  const a = removeTrend(y, x);
  const lean = removeTrend(z, x);
  const c = removeTrend(z, y);
  return { a, b: lean - c * a, c, axes: [x, y, z] };
}
