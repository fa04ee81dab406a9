import type { IntegerRow } from '@hull/geom/internal';
import type { Chart } from '../measure/chart';
import type { ExactFacets } from '../measure/exact-facets';

/** A point on the grid of `ExactFacets`: `numerators / weight`. With weight 0 it is a direction. */
export interface RationalPoint {
  readonly numerators: readonly bigint[];
  readonly weight: bigint;
}

/** The point `row · 2^exponent / weight` on the chart's grid. */
export function onGrid(
  { axes }: Chart,
  { grid }: ExactFacets,
  row: IntegerRow,
  exponent: number,
  weight = 1n,
): RationalPoint {
  const coarsest = Math.max(exponent, ...grid);
  return {
    numerators: axes.map((axis, k) => row[axis] << BigInt(coarsest - grid[k])),
    weight: weight << BigInt(coarsest - exponent),
  };
}

/**
 * How far a vector leaves the flat, times the flat's `minor`: the vector less the one in the flat that has the same
 * coordinates on the chart's axes. It is all zeros for a vector in the flat.
 */
export function offFlat({ flat, axes }: Chart, vector: IntegerRow): bigint[] {
  if (!flat) return [];
  return vector.map((x, k) => flat.steps.reduce((rest, step, i) => rest - step[k] * vector[axes[i]], x * flat.minor));
}
