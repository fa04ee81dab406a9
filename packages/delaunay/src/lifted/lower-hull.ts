import { surfaceOf } from '@hull/core/internal';
import type { JobOptions } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { type Connectivity, NONE, type Sites } from '../mesh';
import { orientationTest } from '../simplex/orientation';
import { LiftedPoints } from './lifted-points';
import { raisedPoints } from './raised-points';

/** The triangulation of sites of rank 1 or more as the lower hull of their lifted points (Brown, 1979). */
export function triangulateByLifting(
  sites: Sites,
  budget: MemoryBudget,
  onProgress?: JobOptions['onProgress'],
): Connectivity {
  const { rank, pointCount: total } = sites;
  const report: typeof onProgress = onProgress && (({ done }) => onProgress({ done: Math.min(done, total), total }));
  const lifted = sites.heights ? raisedPoints(sites, sites.heights, budget) : new LiftedPoints(sites, budget);
  const surface = surfaceOf(lifted, budget, report);

  // Seen from above, a facet that faces down is positive when the rank is odd, and negative when it is even.
  const width = rank + 1;
  const lowerSign = rank % 2 === 1 ? 1 : -1;
  const orientationAt = facetOrientation(sites, surface.facets);
  const facetCount = surface.facets.length / width;
  const numbers = new Int32Array(budget.allocate('the simplices', 4 * facetCount));
  let count = 0;
  for (let facet = 0; facet < facetCount; facet++) {
    numbers[facet] = orientationAt(facet * width) === lowerSign ? count++ : NONE;
  }

  budget.reserve(8 * width * count, 'the simplices');
  const simplices = new Uint32Array(width * count);
  const neighbors = new Int32Array(width * count);
  for (let facet = 0, to = 0; facet < facetCount; facet++) {
    if (numbers[facet] === NONE) continue;
    for (let k = 0; k < width; k++, to++) {
      const from = facet * width + (lowerSign < 0 && k < 2 ? 1 - k : k);
      simplices[to] = surface.facets[from];
      neighbors[to] = numbers[surface.neighbors[from]];
    }
  }
  return { simplices, neighbors };
}

/** The exact orientation of the shadow of the facet at `start`: 0 when it is vertical or has the apex as a vertex. */
function facetOrientation(sites: Sites, facets: Uint32Array): (start: number) => number {
  const { rank, pointCount: apex } = sites;
  const orientationAt = orientationTest(sites);
  return (start) => {
    for (let k = 0; k <= rank; k++) if (facets[start + k] === apex) return 0;
    return orientationAt(facets, start);
  };
}
