import type { FlatPoints, JobOptions } from '@hull/geom';
import { type MemoryBudget, pickPoints } from '@hull/geom/internal';
import { type Connectivity, NONE } from '../mesh';
import type { Inserter } from './cells';
import { insertionOrder } from './order';
import { Tetrahedra } from './tetrahedra';
import { Triangles } from './triangles';

/** Points between two reports of progress. */
const BATCH = 1 << 14;

/** The Delaunay triangulation of tame 2-d or 3-d points, of which those at `simplex` span the space. */
export function triangulateByInsertion(
  points: FlatPoints,
  simplex: readonly number[],
  budget: MemoryBudget,
  onProgress?: JobOptions['onProgress'],
): Connectivity {
  const { dimension, count } = points;
  const order = insertionOrder(points, budget);

  // From here on a point is named by its place in the order, so points that are near in space are near in memory.
  const sorted = pickPoints(points, order, budget);
  const first = simplex.map((point) => order.indexOf(point));
  const inserter = dimension === 2 ? new Triangles(sorted, first, budget) : new Tetrahedra(sorted, first, budget);
  for (let start = 0; start < count; start += BATCH) {
    if (start > 0) onProgress?.({ done: start, total: count });
    insertRange(inserter, order, start, Math.min(start + BATCH, count));
  }
  return inserter.store.compact(dimension + 1, order);
}

function insertRange(inserter: Inserter, order: Uint32Array, start: number, end: number): void {
  for (let point = start; point < end; point++) {
    const equal = inserter.insert(point);
    if (equal !== NONE && order[point] < order[equal]) order[equal] = order[point];
  }
}
