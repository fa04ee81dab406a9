import { convexHull } from '../../convex-hull';
import type { Axes } from '../frame';

/** A gain below this share is round-off, and must not turn a box that is already right. */
export const LEAST_GAIN = 1e-12;

/** The least rectangle round a counter-clockwise polygon, by Toussaint's rotating calipers: one side is on an edge. */
function leastRectangle(ring: Float64Array): { cosine: number; sine: number; area: number } {
  const count = ring.length / 2;
  const best = { cosine: 1, sine: 0, area: count > 1 ? Infinity : 0 };
  const height = (vertex: number, x: number, y: number): number =>
    x * ring[2 * (vertex % count)] + y * ring[2 * (vertex % count) + 1];
  // Rounding can hide a rise between close vertices, so each edge's own direction says whether to go on.
  const rise = (vertex: number, x: number, y: number): number => {
    const from = 2 * (vertex % count);
    const to = 2 * ((vertex + 1) % count);
    return x * (ring[to] - ring[from]) + y * (ring[to + 1] - ring[from + 1]);
  };
  let right = 0;
  let top = 0;
  let left = 0;
  for (let edge = 0; edge < count && count > 1; edge++) {
    const length = Math.hypot(rise(edge, 1, 0), rise(edge, 0, 1));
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
    if (area < best.area * (1 - LEAST_GAIN)) Object.assign(best, { cosine, sine, area });
  }
  return best;
}

/** Turns the axes about the first until the 3-d points, seen along it, have their least rectangle. */
export function turnAboutFirst(points: Float64Array, [first, u, v]: Axes): { axes: Axes; area: number } {
  const shadow = new Float64Array((2 * points.length) / 3);
  for (let i = 0, to = 0; i < points.length; i += 3) {
    shadow[to++] = u[0] * points[i] + u[1] * points[i + 1] + u[2] * points[i + 2];
    shadow[to++] = v[0] * points[i] + v[1] * points[i + 1] + v[2] * points[i + 2];
  }
  const { cosine, sine, area } = leastRectangle(convexHull(shadow, { dimension: 2 }).points);
  return { axes: [first, u.map((x, k) => cosine * x + sine * v[k]), v.map((x, k) => cosine * x - sine * u[k])], area };
}
