import { compareOn, coordinates, EPSILON, settleTurn, UNDERFLOW_FLOOR } from '@hull/geom/kernel';

/** An edge's height errs by at most this much for each unit of |dx| + |dy|; docs/proofs.md derives it. */
export const MARGIN: f64 = 9 * EPSILON;

/** Whether a point comes before another by x and then by y. */
export function precedes(a: i32, b: i32): bool {
  const byX = compareOn(a, b, 0);
  return byX !== 0 ? byX < 0 : compareOn(a, b, 1) < 0;
}

/**
 * How far a point is to the right of the line from one point to another. The sign is exact.
 * @inline
 */
export function rightOf(from: i32, to: i32, point: i32): f64 {
  const x = coordinates[2 * from];
  const y = coordinates[2 * from + 1];
  const first = (coordinates[2 * point] - x) * (coordinates[2 * to + 1] - y);
  const second = (coordinates[2 * point + 1] - y) * (coordinates[2 * to] - x);
  // This bound shrinks with the point's distance, so it serves details of any size.
  const bound = (MARGIN / 2) * (Math.abs(first) + Math.abs(second)) + UNDERFLOW_FLOOR;
  return Math.abs(first - second) > bound ? first - second : settleTurn(from, to, point);
}
