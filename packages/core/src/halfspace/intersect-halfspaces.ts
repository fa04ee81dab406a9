import type { JobOptions } from '@hull/geom';
import { checkOptions, JOB_RULES, MemoryBudget } from '@hull/geom/internal';
import { Polyhedron } from './polyhedron';
import { solveRegion } from './region';
import { type HalfspaceRows, readRows } from './rows';
import { ExactShape } from './shape';

/** The options of {@link intersectHalfspaces}. */
export interface HalfspaceOptions extends JobOptions {
  /** The dimension of the space, one less than the length of a row. A flat array needs it, and so does an empty one. */
  readonly dimension?: number;
}

/**
 * The region where `a·x + b ≤ 0` for every row `[...a, b]`, exactly. No interior point is needed: empty, unbounded,
 * flat and single-point regions are answers like any other.
 *
 * @throws `HullError` for a row that is ragged or not finite, a bad option, or a region that outgrows `memoryLimit`.
 */
export function intersectHalfspaces(rows: HalfspaceRows, options: HalfspaceOptions = {}): Polyhedron {
  checkOptions(options, JOB_RULES);
  const budget = new MemoryBudget(options.memoryLimit);
  const region = solveRegion(readRows(rows, options.dimension, budget), budget, options.onProgress);
  return new Polyhedron(new ExactShape(region), 0);
}
