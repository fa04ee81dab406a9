import { HullError, type JobOptions, type Points, type ToleranceOptions } from '@hull/geom';
import { checkOptions, JOB_RULES, type OptionRule, TOLERANCE_RULE } from '@hull/geom/internal';
import { budgetBeside } from '../budget';
import { delaunay } from '../delaunay';
import { leastRadius } from './least-radius';
import { Circumradii } from './radius';
import { AlphaShape } from './shape';

/** The options of `alphaShape`. */
export interface AlphaShapeOptions extends JobOptions, ToleranceOptions {
  /**
   * The largest circumradius that is kept, in the points' units. `Infinity` gives the convex hull, and `'auto'` is the
   * least radius at which the shape is one piece and has every point.
   */
  readonly radius: number | 'auto';
}

const RADIUS_RULE: OptionRule = {
  expected: "a distance of 0 or more, or 'auto'",
  accepts: (value) => value === 'auto' || (typeof value === 'number' && value >= 0),
};

/**
 * The concave outline of points in any dimension: their Delaunay simplices with circumradius at most `radius`.
 *
 * @throws HullError when a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function alphaShape(points: Points, options: AlphaShapeOptions): AlphaShape {
  const given: Partial<AlphaShapeOptions> = options === undefined ? {} : options;
  checkOptions(given, { radius: RADIUS_RULE, ...JOB_RULES, tolerance: TOLERANCE_RULE });
  const { radius, ...rest } = given;
  if (radius === undefined) {
    throw new HullError(
      'INVALID_OPTION',
      "Option 'radius' is missing. Give the largest circumradius to keep, or 'auto' for the least that makes one piece.",
    );
  }
  const triangulation = delaunay(points, rest);
  const budget = budgetBeside(triangulation, rest.memoryLimit);
  budget.reserve(triangulation.simplexCount, 'the alpha shape');
  if (radius === Infinity)
    return new AlphaShape(triangulation, radius, new Uint8Array(triangulation.simplexCount).fill(1));
  const radii = new Circumradii(triangulation, budget);
  const chosen = radius === 'auto' ? leastRadius(triangulation, radii, budget) : radius;
  return new AlphaShape(triangulation, chosen, radii.within(chosen));
}
