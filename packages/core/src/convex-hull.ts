import { type FlatPoints, HullError, type Points } from '@hull/geom';
import { flattenPoint, type PointSource, packPoints, sourceOf } from '@hull/geom/internal';
import { checkHullOptions, firstSet, type HullOptions, STEP_OPTIONS, STOP_OPTIONS } from './options';
import { Hull } from './result/hull';
import { boundaryOf } from './solve/solve';
import { solveWithin } from './tolerance/solve-within';
import { zeroOneBoundary } from './zero-one/zero-one-boundary';

/** Options that watch, steer or limit the work, which must then be done within the call. */
const WORK_OPTIONS = [...STEP_OPTIONS, ...STOP_OPTIONS, 'algorithm', 'memoryLimit', 'onProgress'] as const;

function eyeOf({ visibleFrom }: HullOptions, dimension: number): Float64Array | undefined {
  // Without points there may be no dimension to hold the eye to.
  if (visibleFrom === undefined || dimension === 0) return visibleFrom && new Float64Array(0);
  try {
    return flattenPoint(visibleFrom, dimension, "Option 'visibleFrom'");
  } catch (cause) {
    throw new HullError('INVALID_OPTION', (cause as Error).message, { cause });
  }
}

/** The hull for options that have been checked. `labels` are the indexes that the points go by, if not their own. */
export function hullOf(points: PointSource | FlatPoints, options: HullOptions, labels?: Uint32Array): Hull {
  const task = { options, labels, total: points.count, eye: eyeOf(options, points.dimension) };
  const { boundary, ...rounding } = options.tolerance
    ? solveWithin('data' in points ? packPoints(points) : points, task)
    : { boundary: boundaryOf(points, task) };
  return new Hull(boundary, { ...rounding, precision: points.precision });
}

/**
 * The exact convex hull of points in 1 to 64 dimensions. Every finite input has one, flat or repeated points included.
 * For coordinates that were rounded, the option `tolerance` gives the hull that they were rounded from.
 *
 * @throws HullError `INVALID_INPUT` for NaN, an infinity or a ragged row, `INVALID_OPTION` for an unknown or
 * contradictory option, and `LIMIT_EXCEEDED` when the hull outgrows `memoryLimit`.
 */
export function convexHull(points: Points, options: HullOptions = {}): Hull {
  checkHullOptions(options);
  const source = sourceOf(points, options);
  const deferred = !firstSet(options, WORK_OPTIONS) && !options.tolerance && zeroOneBoundary(source);
  return deferred ? new Hull(deferred, { precision: source.precision }) : hullOf(source, options);
}
