// Table 1 of the paper. Options that watch or steer a run call the same steps from outside, one point at a time.
import { dimension } from '@hull/geom/kernel';
import { nextFacet, resetAgenda, scheduleFilled } from './agenda';
import { noteBuried, resetBuried } from './buried';
import { ANY_FACET, DEPTH_FIRST, EITHER_ORDER } from './choices';
import { buildCone, resetCone, shareCoplanarPlanes } from './cone';
import { deleteFacets, distanceTests, type Facet, facetsCreated, NO_FACET, resetFacets } from './facet';
import { buildSimplex } from './first-simplex';
import { furthestOfAll, resetFurthestOfAll } from './furthest-of-all';
import { coplanar, findHorizon, resetHorizon, visible } from './horizon';
import { furthestOf, resetOutsideSets } from './outside-sets';
import { partitionAll, repartition, setPartitionRule } from './partition';

/** Making a facet takes about as long as this many distance tests. */
const TESTS_PER_FACET = 16;

/** Points that have been vertices. */
export let pointsProcessed: i32 = 0;

/** Readies a run on the scaled points. A variant may then change the order and the partition rule. */
export function resetQuickhull(): void {
  resetOutsideSets();
  resetFacets();
  resetHorizon();
  resetCone();
  resetBuried();
  setPartitionRule(ANY_FACET);
  resetAgenda(dimension <= 3 ? DEPTH_FIRST : EITHER_ORDER);
}

/** Readies {@link fastestPointAbove}. */
export function resetFastestChoice(): void {
  if (dimension > 3) resetFurthestOfAll();
}

/** The point to add that makes the least work in all. */
export function fastestPointAbove(facet: Facet): i32 {
  return dimension > 3 ? furthestOfAll(facet) : furthestOf(facet);
}

/** Builds the first simplex, and gives each of the first `count` points to a facet that it is above. */
export function startHull(count: i32): void {
  buildSimplex();
  partitionAll(count);
  pointsProcessed = dimension + 1;
}

/** Adds a point that is above a facet. The visible facets can still be read, until {@link deleteVisible}. */
export function addPoint(facet: Facet, apex: i32): void {
  findHorizon(facet, apex);
  if (coplanar.length > 0) noteBuried(apex);
  buildCone(apex);
  if (coplanar.length > 0) shareCoplanarPlanes();
  repartition(apex);
  pointsProcessed++;
}

export function deleteVisible(): void {
  deleteFacets(visible);
}

/** The work so far, in distance tests. */
export function workDone(): f64 {
  return distanceTests + TESTS_PER_FACET * facetsCreated;
}

/** Adds points until the hull is finished, or else returns false after about this much work. */
export function addPoints(work: f64): bool {
  const pause = workDone() + work;
  while (workDone() < pause) {
    scheduleFilled();
    const facet = nextFacet();
    if (facet === NO_FACET) return true;
    addPoint(facet, fastestPointAbove(facet));
    deleteVisible();
  }
  return false;
}
