import type { MemoryBudget, ScaledPoints } from '@hull/geom/internal';
import { ringMesh, type Solution } from '../mesh';
import { Chain } from './chain';
import { precedes } from './run-sorter';

/** Drops from the ring each point where it fails to turn left, as Andrew's scan does. Returns how many stay. */
function keepCorners(chain: Chain, right: number): number {
  const { ring, length } = chain;
  // The two ends are extreme, so the scan never backs up past them.
  let floor = 1;
  let size = 1;
  for (let i = 1; i < length; i++) {
    const point = ring[i];
    while (size > floor && chain.height(ring[size - 2], ring[size - 1], point) >= 0) size--;
    ring[size++] = point;
    if (point === right) floor = size;
  }
  // The ring ends on the point that it began with.
  return size - 1;
}

/** The first and the last point by x and then by y. */
function endsOf(points: ScaledPoints): [number, number] {
  const { coordinates, count } = points;
  let [left, right] = points.extremes;
  const least = coordinates[2 * left];
  const most = coordinates[2 * right];
  for (let point = 0; point < count; point++) {
    if (coordinates[2 * point] === least && precedes(points, point, left)) left = point;
    if (coordinates[2 * point] === most && precedes(points, right, point)) right = point;
  }
  return [left, right];
}

/** The hull of points of rank 2 in the plane, which have not been sorted. */
export function planarHull(points: ScaledPoints, budget: MemoryBudget): Solution {
  const chain = new Chain(points, budget);
  const [left, right] = endsOf(points);
  chain.trace(left, right);
  const ring = chain.ring.subarray(0, keepCorners(chain, right));
  for (let i = 0; i < ring.length; i++) ring[i] = chain.twins.lowest(ring[i]);
  const processed = chain.length - 1;
  return {
    ...ringMesh(ring),
    stats: {
      pointsProcessed: processed,
      facetsCreated: 2 * processed - 2,
      distanceTests: chain.distanceTests,
      exactTests: chain.exact.tests,
      maxOutside: 0,
    },
  };
}
