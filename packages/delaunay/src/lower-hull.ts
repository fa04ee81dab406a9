import { HullError, type JobOptions, type Points, type Tolerance } from '@hull/geom';
import { checkOptions, describe, isArrayLike, JOB_RULES, TOLERANCE_RULE } from '@hull/geom/internal';
import { copyPoints } from './arguments';
import { build } from './build';
import { copyPerPoint } from './options';
import type { Triangulation } from './triangulation';

/** The options of `lowerHull`. */
export interface LowerHullOptions extends JobOptions {
  /**
   * A distance among the points, as for `delaunay`. Here the default is `'auto'`: a point on the edge of the domain is
   * often rounded to just outside it, where it would be a vertex however high it is. 0 is exact.
   */
  readonly tolerance?: Tolerance;
}

/**
 * The underside of the convex hull of points that are raised to `heights`, as a triangulation of the points. Its
 * `interpolate(heights, p)` is the convex envelope, and its `omitted` are the points that are no corner of that. For
 * compositions and their energies, the vertices are the stable phases.
 *
 * @throws HullError when a point, a height or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function lowerHull(points: Points, heights: ArrayLike<number>, options: LowerHullOptions = {}): Triangulation {
  checkOptions(options, { ...JOB_RULES, tolerance: TOLERANCE_RULE });
  if (!isArrayLike(heights)) {
    throw new HullError('INVALID_INPUT', `The heights are ${describe(heights)}. Give one number for each point.`);
  }
  const flat = copyPoints(points, options);
  const tolerance = options.tolerance ?? 'auto';
  return build(flat, { ...options, tolerance }, copyPerPoint(heights, flat.count, 'height')).triangulation;
}
