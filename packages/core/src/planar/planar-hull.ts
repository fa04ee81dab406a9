import type { MemoryBudget, ScaledPoints } from '@hull/geom/internal';
import { ringMesh, type Solution } from '../mesh';
import { Chain } from './chain';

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

/** The hull of points of rank 2 in the plane. */
export function planarHull(points: ScaledPoints, budget: MemoryBudget): Solution {
  const chain = new Chain(points, budget);
  let [left, right] = points.extremes;
  for (let point = 0; point < points.count; point++) {
    if (chain.precedes(point, left)) left = point;
    if (chain.precedes(right, point)) right = point;
  }
  chain.trace(left, right);
  const ring = chain.ring.subarray(0, keepCorners(chain, right));
  const processed = chain.length - 1;
  return {
    ...ringMesh(chain.twins.size > 0 ? ring.map((vertex) => chain.twins.get(vertex) ?? vertex) : ring),
    stats: {
      pointsProcessed: processed,
      facetsCreated: 2 * processed - 2,
      distanceTests: chain.distanceTests,
      exactTests: chain.exact.tests,
      maxOutside: 0,
    },
  };
}
