import type { MemoryBudget } from '@hull/geom/internal';
import type { Mesh } from '../mesh';
import { Growth } from './growth';
import type { Circumradii } from './radius';

/** Estimates of radii are right to a quarter of this share, so those further apart are in their true order. */
const CLOSE = 2 ** -28;

/**
 * The least radius at which the alpha shape is one piece and has every vertex. It adds the simplices by rising radius.
 * Estimates give the order, and exact radii settle it only among close ones that could complete the shape.
 */
export function leastRadius(mesh: Mesh, radii: Circumradii, budget: MemoryBudget): number {
  const { simplexCount, pointCount, rank } = mesh;
  if (rank < 1 || simplexCount === 0) return 0;
  budget.reserve(16 * simplexCount + 2 * pointCount, 'the radii of the simplices');
  const sizes = new Float64Array(simplexCount).map((_, simplex) => radii.estimate(simplex, CLOSE / 4));
  const order = new Uint32Array(simplexCount).map((_, simplex) => simplex);
  const bySize = (a: number, b: number): number => (sizes[a] === sizes[b] ? 0 : sizes[a] - sizes[b]);
  order.sort(bySize);

  const lastNeeded = lastToBringVertex(mesh, order);
  const growth = new Growth(mesh);
  for (let start = 0, end = 1; start < simplexCount; start = end++) {
    while (end < simplexCount && sizes[order[end]] <= sizes[order[end - 1]] * (1 + CLOSE)) end++;
    const canComplete = end > lastNeeded;
    if (canComplete && end > start + 1) {
      for (const simplex of order.subarray(start, end)) sizes[simplex] = radii.roundedUp(simplex);
      order.subarray(start, end).sort(bySize);
    }
    for (let k = start; k < end; k++) {
      const simplex = order[k];
      growth.add(simplex);
      const isLastOfItsSize = k === end - 1 || sizes[order[k + 1]] > sizes[simplex];
      if (canComplete && isLastOfItsSize && growth.isComplete) return radii.roundedUp(simplex);
    }
  }
  // The triangulation itself is in several pieces, as one that was peeled can be.
  return radii.roundedUp(order[simplexCount - 1]);
}

/** The position in `order` of the last simplex that has a vertex which none before it has. */
function lastToBringVertex({ simplices, pointCount, rank }: Mesh, order: Uint32Array): number {
  const isSeen = new Uint8Array(pointCount);
  let last = 0;
  for (let k = 0; k < order.length; k++) {
    for (let at = order[k] * (rank + 1); at <= order[k] * (rank + 1) + rank; at++) {
      if (!isSeen[simplices[at]]) last = k;
      isSeen[simplices[at]] = 1;
    }
  }
  return last;
}
