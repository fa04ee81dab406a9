import type { JobOptions, Tolerance } from '@hull/geom';
import { checkOptions, JOB_RULES, MemoryBudget, TOLERANCE_RULE } from '@hull/geom/internal';
import { Polyhedron } from './polyhedron';
import { solveRegion } from './region';
import { type HalfspaceRows, precisionOfRows, readRows } from './rows';
import { ExactShape } from './shape';
import { roundOffOfRows, shapeWithin } from './tolerance/within';

/** The options of {@link intersectHalfspaces}. */
export interface HalfspaceOptions extends Pick<JobOptions, 'memoryLimit' | 'onProgress'> {
  /** The dimension of the space, one less than the length of a row. A flat array needs it, and so does an empty one. */
  readonly dimension?: number;
  /**
   * Rows that miss each other by less than this distance still meet, and vertices that near each other are one. `'auto'`
   * is the round-off of the rows' own number type. Left out, or 0, the result is exact for the numbers given.
   */
  readonly tolerance?: Tolerance;
}

/**
 * The region where `a·x + b ≤ 0` for every row `[...a, b]`, exactly. No interior point is needed: empty, unbounded,
 * flat and single-point regions are answers like any other.
 *
 * @throws `HullError` for a row that is ragged or not finite, a bad option, or a region that outgrows `memoryLimit`.
 */
export function intersectHalfspaces(rows: HalfspaceRows, options: HalfspaceOptions = {}): Polyhedron {
  const { dimension, memoryLimit, onProgress } = JOB_RULES;
  checkOptions(options, { dimension, memoryLimit, onProgress, tolerance: TOLERANCE_RULE });
  const budget = new MemoryBudget(options.memoryLimit);
  const region = solveRegion(readRows(rows, options.dimension, budget), budget, options.onProgress);
  const exact = new ExactShape(region);
  const precision = precisionOfRows(rows);
  const { tolerance = 0 } = options;
  const distance = tolerance === 'auto' ? roundOffOfRows(exact, precision) : tolerance;
  const isExact = distance === 0 || exact.dimension === 0;
  return new Polyhedron(isExact ? exact : shapeWithin(exact, distance, precision, options.onProgress), distance);
}
