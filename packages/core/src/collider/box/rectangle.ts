import { lengthOf } from '@hull/geom/internal';
import { convexHull } from '../../convex-hull';
import { type Axes, turn } from '../frame';

/** A gain below this share is round-off, and must not turn a box that is already right. */
export const LEAST_GAIN = 1e-12;

/** The least rectangle round a counter-clockwise polygon, by Toussaint's rotating calipers: one side is on an edge. */
function leastRectangle(ring: Float64Array): { cosine: number; sine: number; area: number } {
  const count = ring.length / 2;
  let best = { cosine: 1, sine: 0, area: count > 1 ? Infinity : 0 };
  // The calipers go round up to twice, and then read one corner more.
  const corners = new Array<number>(2 * ring.length + 2);
  for (let at = 0; at < corners.length; at++) corners[at] = ring[at % ring.length];
  const height = (vertex: number, x: number, y: number): number =>
    x * corners[2 * vertex] + y * corners[2 * vertex + 1];
  // Rounding can hide a rise between close vertices, so each edge's own direction says whether to go on.
  const rise = (vertex: number, x: number, y: number): number =>
    x * (corners[2 * vertex + 2] - corners[2 * vertex]) + y * (corners[2 * vertex + 3] - corners[2 * vertex + 1]);
  let right = 0;
  let top = 0;
  let left = 0;
  for (let edge = 0; edge < count && count > 1; edge++) {
    const length = lengthOf([rise(edge, 1, 0), rise(edge, 0, 1)]);
    const cosine = rise(edge, 1, 0) / length;
    const sine = rise(edge, 0, 1) / length;
    right = Math.max(right, edge + 1);
    while (right < edge + count && rise(right, cosine, sine) > 0) right++;
    top = Math.max(top, right);
    while (top < edge + count && rise(top, -sine, cosine) > 0) top++;
    left = Math.max(left, top);
    while (left < edge + count && rise(left, cosine, sine) < 0) left++;
    const width = height(right, cosine, sine) - height(left, cosine, sine);
    const area = width * Math.max(0, height(top, -sine, cosine) - height(edge, -sine, cosine));
    if (area < best.area * (1 - LEAST_GAIN)) best = { cosine, sine, area };
  }
  return best;
}

/** Turns the axes about the first until a counter-clockwise polygon, given along the other two, has its least rectangle. */
export function turnToShadow(ring: Float64Array, [first, u, v]: Axes): Axes {
  const { cosine, sine } = leastRectangle(ring);
  const axes: Axes = [first, u.slice(), v.slice()];
  turn(axes[1], axes[2], cosine, sine);
  return axes;
}

/** Turns the axes about the first until the 3-d points, seen along it, have their least rectangle. */
export function turnAboutFirst(points: Float64Array, axes: Axes): Axes {
  const [, u, v] = axes;
  const shadow = new Float64Array((2 * points.length) / 3);
  for (let i = 0, to = 0; i < points.length; i += 3) {
    shadow[to++] = u[0] * points[i] + u[1] * points[i + 1] + u[2] * points[i + 2];
    shadow[to++] = v[0] * points[i] + v[1] * points[i + 1] + v[2] * points[i + 2];
  }
  return turnToShadow(convexHull(shadow, { dimension: 2 }).points, axes);
}
