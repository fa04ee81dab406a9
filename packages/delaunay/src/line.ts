import type { MemoryBudget } from '@hull/geom/internal';
import { type Connectivity, NONE, type Sites } from './mesh';

/** The one vertex of points that all coincide: the first of those whose weight or height serves them best. */
export function triangulatePoint({ weights, heights, furthest }: Sites): Connectivity {
  let best = 0;
  heights?.forEach((height, i) => {
    if (height < heights[best]) best = i;
  });
  weights?.forEach((weight, i) => {
    if (furthest ? weight < weights[best] : weight > weights[best]) best = i;
  });
  return { simplices: Uint32Array.of(best), neighbors: Int32Array.of(NONE) };
}

/** The segments between successive collinear points, without weights. Furthest-site, the one between the ends. */
export function triangulateLine(
  { points, pointCount, dimension, axes, furthest }: Sites,
  budget: MemoryBudget,
): Connectivity {
  // An index to sort by, and two vertices and two neighbors, for each point.
  budget.reserve(20 * pointCount, 'the simplices');
  const position = (point: number): number => points[point * dimension + axes[0]];
  const distinct = new Uint32Array(pointCount)
    .map((_, i) => i)
    .sort((a, b) => position(a) - position(b) || a - b)
    .filter((point, i, sorted) => i === 0 || position(point) !== position(sorted[i - 1]));
  const chain = furthest ? [distinct[0], distinct[distinct.length - 1]] : distinct;

  const count = chain.length - 1;
  const simplices = new Uint32Array(2 * count);
  const neighbors = new Int32Array(2 * count);
  for (let i = 0; i < count; i++) {
    simplices[2 * i] = chain[i];
    simplices[2 * i + 1] = chain[i + 1];
    neighbors[2 * i] = i + 1 < count ? i + 1 : NONE;
    neighbors[2 * i + 1] = i > 0 ? i - 1 : NONE;
  }
  return { simplices, neighbors };
}
