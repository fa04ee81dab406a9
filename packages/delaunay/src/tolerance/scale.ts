import type { FlatPoints } from '@hull/geom';
import { exponentAbove, roundOffOf, scaleByPowerOfTwo } from '@hull/geom/internal';
import type { Sites } from '../mesh';

/** The power of two that brings the largest value to just below 1, so that differences can be squared safely. */
export function scaleOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return scaleByPowerOfTwo(1, -exponentAbove(largest));
}

export function flatPointsOf({ points, dimension, pointCount, precision }: Sites): FlatPoints {
  return { coordinates: points, dimension, count: pointCount, precision };
}

/** The distance by which rounding may have moved any of the sites. */
export const roundOffOfSites = (sites: Sites): number => roundOffOf(flatPointsOf(sites));

/** The same for each axis on its own, since the columns of a table may be in very different units. */
export function roundOffByAxis({ points, dimension, precision }: Sites): Float64Array {
  const largest = new Float64Array(dimension);
  for (let start = 0; start < points.length; start += dimension) {
    for (let axis = 0; axis < dimension; axis++)
      largest[axis] = Math.max(largest[axis], Math.abs(points[start + axis]));
  }
  return largest.map((x) => roundOffOf({ coordinates: Float64Array.of(x), dimension, count: 1, precision }));
}
