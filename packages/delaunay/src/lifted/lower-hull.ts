import { surfaceOf } from '@hull/core/internal';
import type { JobOptions } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { type Connectivity, NONE, type Sites } from '../mesh';
import { LiftedPoints } from './lifted-points';
import { lowerSignOf, numberLowerFacets } from './lower-facets';
import { raisedPoints } from './raised-points';
import { sheared } from './sheared-points';

/** The triangulation of sites of rank 1 or more as the lower hull of their lifted points (Brown, 1979). */
export function triangulateByLifting(
  sites: Sites,
  budget: MemoryBudget,
  onProgress?: JobOptions['onProgress'],
): Connectivity {
  const { rank, pointCount: total } = sites;
  const report: typeof onProgress = onProgress && (({ done }) => onProgress({ done: Math.min(done, total), total }));
  const lifted = sites.heights
    ? raisedPoints(sites, sites.heights, budget)
    : sheared(new LiftedPoints(sites, budget), budget);
  const { facets, neighbors } = surfaceOf(lifted, budget, report);
  const surface = { simplices: facets, neighbors };

  const width = rank + 1;
  const facetCount = facets.length / width;
  const numbers = new Int32Array(budget.allocate('the simplices', 4 * facetCount), 0, facetCount);
  const count = numberLowerFacets(sites, surface, numbers);
  budget.reserve(8 * width * count, 'the simplices');
  const lower = { simplices: new Uint32Array(width * count), neighbors: new Int32Array(width * count) };
  // Swapping its first two vertices makes a negative simplex positive.
  const order = Uint8Array.from({ length: width }, (_, k) => (lowerSignOf(rank) < 0 && k < 2 ? 1 - k : k));
  for (let facet = 0; facet < numbers.length; facet++) {
    if (numbers[facet] !== NONE) copyFacet(surface, facet, order, numbers, lower);
  }
  return lower;
}

/** Copies a facet to the row of its new number, with its vertices in the given order. */
function copyFacet(from: Connectivity, facet: number, order: Uint8Array, numbers: Int32Array, to: Connectivity): void {
  const source = facet * order.length;
  const target = numbers[facet] * order.length;
  for (let k = 0; k < order.length; k++) {
    to.simplices[target + k] = from.simplices[source + order[k]];
    to.neighbors[target + k] = numbers[from.neighbors[source + order[k]]];
  }
}
