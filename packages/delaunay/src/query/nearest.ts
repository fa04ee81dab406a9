import { EPSILON, exactDot, signOf } from '@hull/geom/internal';
import { NONE, type Sites } from '../mesh';
import { exactSimplex } from '../simplex/exact-simplex';
import type { Lists } from './adjacency';

/** Covers what the products lose to underflow. */
const UNDERFLOW = 2 ** -1000;

/** The exact sign of the query's power to site b less its power to site a, where power is |x - p|² - w. */
function comparePower(sites: Sites, a: number, b: number, point: Float64Array): number {
  const { points, dimension, weights } = sites;
  let difference = weights ? weights[a] - weights[b] : 0;
  let size = Math.abs(difference);
  for (let k = 0; k < dimension; k++) {
    const edge = points[b * dimension + k] - points[a * dimension + k];
    const reach = 2 * (point[k] - points[a * dimension + k]);
    difference += edge * (edge - reach);
    size += Math.abs(edge) * (Math.abs(edge) + Math.abs(reach));
  }
  if (Math.abs(difference) > (dimension + 5) * EPSILON * size + UNDERFLOW) return Math.sign(difference);
  const { edges, lifts, query } = exactSimplex(sites, [a, b], point);
  return signOf(lifts[0] - 2n * exactDot(edges[0], query));
}

/**
 * The vertex whose Voronoi cell holds the point, the lowest if there are several. A cell is cut out by its site's
 * neighbors alone, so a vertex that no neighbor beats is the best of all, and those that tie with it are connected.
 */
export function nearest(sites: Sites, { starts, items }: Lists, start: number, query: Float64Array): number {
  const better = sites.furthest ? 1 : -1;
  let best = start;
  let isTied = false;
  for (let from = NONE; from !== best; ) {
    from = best;
    isTied = false;
    for (let i = starts[from]; i < starts[from + 1]; i++) {
      const sign = comparePower(sites, best, items[i], query);
      if (sign === better) best = items[i];
      else if (sign === 0) isTied = true;
    }
  }
  if (!isTied) return best;

  const tied = new Set([best]);
  for (const site of tied) {
    best = Math.min(best, site);
    for (const other of items.subarray(starts[site], starts[site + 1])) {
      if (!tied.has(other) && comparePower(sites, site, other, query) === 0) tied.add(other);
    }
  }
  return best;
}
