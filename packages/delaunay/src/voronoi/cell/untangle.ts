import { EPSILON, orientationOfRows } from '@hull/geom/internal';

/** An edge is a matter of rounding if it is this short beside its ring, or this short beside its coordinates. */
const SHARE_OF_RING = 2 ** -32;
const SHARE_OF_COORDINATES = 16 * EPSILON;

/**
 * Makes the rounded corners of a convex polygon a simple ring, in place. Corners that are all but equal can come out in
 * the wrong order, and the ring would cross itself. An edge that runs backward, seen from the middle, is shrunk to a
 * point. The number of corners stays the same.
 */
export function untangle(ring: Float64Array): void {
  const count = ring.length / 2;
  let x = 0;
  let y = 0;
  for (let at = 2; at < ring.length; at += 2) {
    x += ring[at] - ring[0];
    y += ring[at + 1] - ring[1];
  }
  x = ring[0] + x / count;
  y = ring[1] + y / count;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    const left = (ring[from] - x) * (ring[to + 1] - y);
    const right = (ring[from + 1] - y) * (ring[to] - x);
    if (left - right > 4 * EPSILON * (Math.abs(left) + Math.abs(right))) continue;
    if (ring[from] === ring[to] && ring[from + 1] === ring[to + 1]) continue;
    if (Number.isFinite(x + y)) while (shrinkBackwardEdge(ring, [x, y]));
    return;
  }
}

function shrinkBackwardEdge(ring: Float64Array, middle: number[]): boolean {
  const corners = Array.from({ length: ring.length / 2 }, (_, k) => [ring[2 * k], ring[2 * k + 1]]);
  const distance = (a: number[], b: number[]): number => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
  const reach = corners.reduce((most, corner) => Math.max(most, distance(corner, middle)), 0);
  const short = SHARE_OF_RING * reach + SHARE_OF_COORDINATES * distance(middle, [0, 0]);
  const edges = corners
    .map((from, k) => [from, corners[(k + 1) % corners.length]])
    .filter(([a, b]) => distance(a, b) > 0);
  const backward = edges.find(([a, b]) => distance(a, b) <= short && orientationOfRows([middle, a, b]) <= 0);
  if (!backward || edges.length <= 3) return false;
  for (const [k, corner] of corners.entries()) if (distance(corner, backward[1]) === 0) ring.set(backward[0], 2 * k);
  return true;
}
