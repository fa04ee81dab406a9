import { checkValues } from './arguments';
import { checkTriangulation } from './check-triangulation';
import { valueAtVertex } from './constraints/values';
import type { Triangulation } from './triangulation';

/**
 * A value for every point of a triangulation, from values for the input points. A crossing takes the mean of what its
 * edges give there, as it does in `interpolate`.
 *
 * @throws HullError unless there is one number for each input point.
 */
export function valuesAtPoints(triangulation: Triangulation, values: ArrayLike<number>): Float64Array {
  checkTriangulation(triangulation, 'valuesAtPoints');
  const { pointCount, crossings } = triangulation;
  checkValues(values, pointCount, crossings.length);
  const edges = crossings.length > 0 ? triangulation.toData().edges : undefined;
  const constraints = edges && { edges, crossings };
  return new Float64Array(pointCount).map((_, point) => valueAtVertex(values, point, triangulation, constraints));
}
