import { combine, EPSILON, exactDeterminant, toIntegerRows, toRows } from '@hull/geom/internal';

/** An edge is a matter of rounding if it is this short beside its ring, or this short beside its coordinates. */
const SHARE_OF_RING = 2 ** -32;
const SHARE_OF_COORDINATES = 16 * EPSILON;

/**
 * Makes the rounded corners of a convex polygon a simple ring, in place. Corners that are all but equal can come out in
 * the wrong order, and the ring would cross itself. An edge that runs backward, seen from inside, is shrunk to a
 * point. The number of corners stays the same. Most rings are cleared by one look from their centroid, (x, y).
 */
export function untangle(ring: Float64Array, x: number, y: number): void {
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    const left = (ring[from] - x) * (ring[to + 1] - y);
    const right = (ring[from + 1] - y) * (ring[to] - x);
    if (left - right > 4 * EPSILON * (Math.abs(left) + Math.abs(right))) continue;
    if (ring[from] === ring[to] && ring[from + 1] === ring[to + 1]) continue;
    let isTangled = ring.every(Number.isFinite);
    while (isTangled) isTangled = shrinkBackwardEdge(ring);
    return;
  }
}

function shrinkBackwardEdge(ring: Float64Array): boolean {
  const corners = toRows(ring, 2);
  const after = (k: number): number => (k + 1) % corners.length;
  const distance = (a: number[], b: number[]): number => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
  const reach = corners.reduce((most, corner) => Math.max(most, distance(corner, corners[0])), 0);
  const short = SHARE_OF_RING * reach + SHARE_OF_COORDINATES * distance(corners[0], [0, 0]);

  // A rounded centroid may miss a tiny ring, so this looks from the exact mean of the corners.
  const rows = toIntegerRows(corners).rows.map((row) => [1n, ...row]);
  const mean = rows.reduce((sum, row) => combine(1n, sum, 1n, row));
  const isBackward = (k: number): boolean => exactDeterminant([mean, rows[k], rows[after(k)]]) <= 0n;
  const edges = [...corners.keys()].filter((k) => distance(corners[k], corners[after(k)]) > 0);
  const edge = edges.find((k) => distance(corners[k], corners[after(k)]) <= short && isBackward(k));
  if (edge === undefined || edges.length <= 3) return false;
  for (const [k, corner] of corners.entries()) {
    if (distance(corner, corners[after(edge)]) === 0) ring.set(corners[edge], 2 * k);
  }
  return true;
}
