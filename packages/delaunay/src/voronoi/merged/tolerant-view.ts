import type { MemoryBudget } from '@hull/geom/internal';
import { type Mesh, meshOf } from '../../mesh';
import { roundOffOfSites } from '../../tolerance/scale';
import type { TolerantMesh } from '../../tolerance/tolerant-mesh';
import type { Region } from '../region';
import type { View } from '../view';
import { ChartedView, regionInChart } from './charted-view';
import { MergedView } from './merged-view';

/** The view of a triangulation that was peeled from `tolerant.whole`. */
export function tolerantView(triangulation: Mesh, tolerant: TolerantMesh, region: Region, budget: MemoryBudget): View {
  const { whole, chart, distance } = tolerant;
  const peeled = missingFrom(triangulation, whole);
  const distances = { tolerance: distance, roundOff: 2 * Math.min(distance, roundOffOfSites(triangulation)) };
  if (!chart) return new MergedView(whole, peeled, distances, region, budget);
  const charted = meshOf(chart.flatten(triangulation, triangulation.dimension), whole);
  const inner = new MergedView(charted, peeled, distances, regionInChart(region, chart), budget);
  return new ChartedView(inner, chart, region);
}

/** For each simplex of the whole, 1 if the part lacks it. The part has the others in the same order. */
function missingFrom(part: Mesh, whole: Mesh): Uint8Array {
  const width = whole.rank + 1;
  const missing = new Uint8Array(whole.simplexCount);
  for (let simplex = 0, start = 0; simplex < whole.simplexCount; simplex++) {
    for (let k = 0; k < width; k++) {
      if (part.simplices[start + k] !== whole.simplices[simplex * width + k]) missing[simplex] = 1;
    }
    if (!missing[simplex]) start += width;
  }
  return missing;
}
