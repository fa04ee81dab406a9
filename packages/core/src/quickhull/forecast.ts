import type { Scaled } from '../engine/scaled';

/** From this dimension up, facets multiply far faster than the vertices do, and filling the memory takes minutes. */
const FIRST_DIMENSION = 8;
/** A run is not judged before it has this many facets. */
const FEWEST_FACETS = 2 ** 20;
/** For each dimension, a facet needs a term of its plane, a corner and a neighbor, and the last two again in the result. */
const BYTES_PER_DIMENSION = 24;

/**
 * Ends a run that is plainly going to outgrow its budget. That is one in which no point has yet been found inside, and
 * whose facets would not fit even if each point to come added no more of them than the average so far.
 */
export function refuseIfHopeless({ engine, kernel, dimension }: Scaled): void {
  if (dimension < FIRST_DIMENSION) return;
  const facets = kernel.liveFacetCount();
  if (facets < FEWEST_FACETS || kernel.discardedCount() > 0) return;
  const expected = facets * (1 + kernel.remainingCount() / kernel.processedCount());
  const bytes = expected * BYTES_PER_DIMENSION * dimension;
  if (engine.budget && bytes > engine.budget.limit)
    engine.budget.reserve(bytes, 'the facets that these points would have');
}
