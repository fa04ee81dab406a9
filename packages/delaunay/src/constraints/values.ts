import { valueAt } from '../arguments';
import type { Sites } from '../mesh';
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
  let sum = 0;
  for (const edge of crossing.edges) {
    const [a, b] = [edges[2 * edge], edges[2 * edge + 1]];
    const share = shareOfWay(points, a, vertex, b);
    sum += valueAt(values, a) + share * (valueAt(values, b) - valueAt(values, a));
  }
  return sum / crossing.edges.length;
}

/** How much of the way from point `a` to point `b` lies before `via`. */
function shareOfWay(points: Float64Array, a: number, via: number, b: number, scale = 1): number {
  const distanceTo = (end: number): number =>
    Math.hypot(
      scale * points[2 * end] - scale * points[2 * via],
      scale * points[2 * end + 1] - scale * points[2 * via + 1],
    );
  const before = distanceTo(a);
  const whole = before + distanceTo(b);
  // At an eighth of the size, neither the distances nor their sum can overflow.
  return whole === Infinity ? shareOfWay(points, a, via, b, 1 / 8) : before / whole;
}
