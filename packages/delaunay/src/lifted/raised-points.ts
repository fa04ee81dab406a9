import { DoublePoints, type MemoryBudget } from '@hull/geom/internal';
import type { Sites } from '../mesh';
import { centralSite } from './centering';

/** Leaves room for a point above the highest. */
const HIGHEST = Number.MAX_VALUE / 4;

/** The sites on their axes, with their heights as one more coordinate. An apex follows, as in `LiftedPoints`. */
export function raisedPoints(sites: Sites, heights: Float64Array, budget: MemoryBudget): DoublePoints {
  const { points, pointCount, dimension, rank, axes } = sites;
  const width = rank + 1;
  const coordinates = new Float64Array(budget.allocate('the lifted points', 8 * width * (pointCount + 1)));
  const largest = heights.reduce((most, height) => Math.max(most, Math.abs(height)), 0);
  const factor = largest > HIGHEST ? 1 / 4 : 1;
  const raise = (row: number, site: number, height: number): void => {
    for (let k = 0; k < rank; k++) coordinates[row * width + k] = points[site * dimension + axes[k]];
    coordinates[row * width + rank] = height;
  };
  for (let site = 0; site < pointCount; site++) raise(site, site, heights[site] * factor);
  raise(pointCount, centralSite(sites), largest === 0 ? 1 : 4 * (largest * factor));
  return new DoublePoints({ coordinates, dimension: width, count: pointCount + 1 });
}
