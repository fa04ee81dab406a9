import { HullError, type JobOptions, type Points } from '@hull/geom';
import { checkOptions, JOB_RULES, numberThat } from '@hull/geom/internal';
import { budgetBeside } from '../budget';
import { delaunay } from '../delaunay';
import { simplicesWithin } from './radius';
import { AlphaShape } from './shape';

/** The options of `alphaShape`. */
export interface AlphaShapeOptions extends JobOptions {
  /** The largest circumradius that is kept, in the points' units. `Infinity` gives the convex hull. */
  readonly radius: number;
}

/**
 * The concave outline of points in any dimension: their Delaunay simplices with circumradius at most `radius`.
 *
 * @throws HullError when a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function alphaShape(points: Points, options: AlphaShapeOptions): AlphaShape {
  const given: Partial<AlphaShapeOptions> = options === undefined ? {} : options;
  checkOptions(given, { radius: numberThat('a distance of 0 or more', (value) => value >= 0), ...JOB_RULES });
  const { radius, ...rest } = given;
  if (radius === undefined) {
    throw new HullError(
      'INVALID_OPTION',
      "Option 'radius' is missing. Give the largest circumradius to keep, such as twice the spacing of the points.",
    );
  }
  const triangulation = delaunay(points, rest);
  const kept = simplicesWithin(triangulation, radius, budgetBeside(triangulation, rest.memoryLimit));
  return new AlphaShape(triangulation, radius, kept);
}
