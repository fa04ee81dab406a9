import type { Scaled } from '../engine/scaled';
import { simplexOf } from '../quickhull/span';
import type { Task } from '../task';
import { cornersOf, facetsIn, outsideOf } from './facets';

/**
 * Tells `onStart` of the first simplex, and returns what tells `onStep` of an added point, while its visible facets can
 * still be read. Both get the caller's indexes, so the points must be neither culled nor sorted.
 */
export function startReporting(run: Scaled, { options, labels }: Task): (apex: number) => void {
  const { kernel } = run;
  const labelOf = (point: number): number => labels?.[point] ?? point;
  const labeledCorners = (facet: number): number[] => cornersOf(run, facet).map(labelOf);
  const describeCone = () => {
    const cone = facetsIn(run, kernel.coneFacets());
    return { facets: cone.map(labeledCorners), outside: cone.map((facet) => outsideOf(run, facet).map(labelOf)) };
  };
  const countSoFar = () => ({ partitioned: kernel.partitionedCount(), discarded: kernel.discardedCount() });

  options.onStart?.({ simplex: simplexOf(run).map(labelOf), ...describeCone() });
  let counts = countSoFar();
  return (apex) => {
    if (!options.onStep) return;
    const point = labelOf(apex);
    const { facets: cone, outside } = describeCone();
    const visible = facetsIn(run, kernel.visibleFacets()).map(labeledCorners);
    const before = counts;
    counts = countSoFar();
    options.onStep({
      point,
      visible,
      horizon: cone.map((corners) => corners.filter((corner) => corner !== point)),
      cone,
      outside,
      partitioned: counts.partitioned - before.partitioned,
      discarded: counts.discarded - before.discarded,
      remaining: kernel.remainingCount(),
      facetCount: kernel.liveFacetCount() - visible.length,
    });
  };
}
