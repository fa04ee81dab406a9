import type { FlatPoints } from '@hull/geom';
import { type MemoryBudget, pickPoints } from '@hull/geom/internal';
import { relabel } from '../mesh';
import type { Filter, Solver } from './filter';
import { dropByEvenSieve, dropByFittedSieve } from './inner';
import { dropRepeats } from './repeats';
import { dropUpright } from './upright';

/** Below this many points, sampling costs more than it saves. */
const FEWEST = 4000;
/** A fitted sieve costs more to make and to use. */
const FEWEST_TO_FIT = 50_000;
/** Another round follows one that keeps less than this share, so all rounds together take linear time. */
const PROGRESS = 0.75;

/** The points that may be vertices, and their ascending indexes in the input unless they are all of it. */
export interface Culled {
  readonly survivors: FlatPoints;
  readonly kept?: Uint32Array;
}

/** Thins out a large input by cheaper means than Quickhull's own, the cheapest first. */
export function cull(points: FlatPoints, solve: Solver, budget: MemoryBudget): Culled {
  if (points.count < FEWEST) return { survivors: points };
  const low = points.dimension === 2 || points.dimension === 3;
  let survivors = points;
  let kept: Uint32Array | undefined;
  const apply = (filter: Filter, fewest: number): void => {
    const passed = survivors.count >= fewest ? filter(survivors, budget, solve) : undefined;
    if (!passed) return;
    const { coordinates } = survivors;
    survivors = pickPoints(survivors, passed, budget);
    if (kept) budget.discard(coordinates);
    kept = kept ? relabel(passed, kept) : passed;
  };
  // An even sieve leaves fewer than this of evenly spread points, and those are too near the boundary for another.
  const few = Math.max(FEWEST_TO_FIT, 12 * points.count ** (2 / 3));
  if (low) apply(dropByEvenSieve, FEWEST);
  apply(dropRepeats, FEWEST);
  if (low) apply(dropUpright, FEWEST);
  for (let before = Infinity; low && survivors.count < PROGRESS * before; ) {
    before = survivors.count;
    apply(dropByFittedSieve, few);
  }
  return { survivors, kept };
}
