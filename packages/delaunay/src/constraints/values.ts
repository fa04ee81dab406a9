import { checkValues, valueAt } from '../arguments';
import type { Sites } from '../mesh';
import type { Triangulation } from '../triangulation';
import type { Constraints } from './constraints';

/**
 * The value at a vertex, from values that may stop short of the crossings. A crossing then takes the mean of what its
 * edges give there, each linear between its ends.
 */
export function valueAtVertex(
  values: ArrayLike<number>,
  vertex: number,
  { points, pointCount }: Sites,
  constraints: Pick<Constraints, 'edges' | 'crossings'> | undefined,
): number {
  if (vertex < values.length || !constraints) return valueAt(values, vertex);
  const { edges, crossings } = constraints;
  const crossing = crossings[vertex - (pointCount - crossings.length)];
  const distanceTo = (end: number): number =>
    Math.hypot(points[2 * end] - points[2 * vertex], points[2 * end + 1] - points[2 * vertex + 1]);
  let sum = 0;
  for (const edge of crossing.edges) {
    const [a, b] = [edges[2 * edge], edges[2 * edge + 1]];
    const share = distanceTo(a) / (distanceTo(a) + distanceTo(b));
    sum += valueAt(values, a) + share * (valueAt(values, b) - valueAt(values, a));
  }
  return sum / crossing.edges.length;
}

/**
 * A value for every point of a triangulation, from values for the input points. A crossing takes the mean of what its
 * edges give there, as it does in `interpolate`.
 *
 * @throws HullError unless there is one number for each input point.
 */
export function valuesAtPoints(triangulation: Triangulation, values: ArrayLike<number>): Float64Array {
  const { pointCount, crossings } = triangulation;
  checkValues(values, pointCount, crossings.length);
  const edges = crossings.length > 0 ? triangulation.toData().edges : undefined;
  const constraints = edges && { edges, crossings };
  return new Float64Array(pointCount).map((_, point) => valueAtVertex(values, point, triangulation, constraints));
}
