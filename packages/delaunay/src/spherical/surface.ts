import { surfaceOf } from '@hull/core/internal';
import type { JobOptions } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { next, previous, triangleOf } from '../constraints/sides';
import type { Connectivity } from '../mesh';
import type { Directions } from './directions';
import { surfaceByProjection } from './projection';

/** The side of `triangle` that it shares with `neighbor`. */
export function sideToward(neighbors: Int32Array, triangle: number, neighbor: number): number {
  const at = 3 * triangle;
  return neighbors[at] === neighbor ? at : neighbors[at + 1] === neighbor ? at + 1 : at + 2;
}

/** If the site beyond a side is inside the circle of its triangle, flips that side and queues the four round it. */
function mendSide(directions: Directions, surface: Connectivity, side: number, pending: number[]): void {
  const { simplices, neighbors } = surface;
  const here = triangleOf(side);
  const there = neighbors[side];
  const opposite = sideToward(neighbors, there, here);
  const apex = simplices[side];
  const beyond = simplices[opposite];
  if (directions.inCircle(apex, simplices[next(side)], simplices[previous(side)], beyond) <= 0) return;

  // Each triangle gives up one end of the side for the other's apex, and takes over one of the other's neighbors.
  const fromThere = neighbors[next(opposite)];
  const fromHere = neighbors[next(side)];
  neighbors[sideToward(neighbors, fromThere, there)] = here;
  neighbors[sideToward(neighbors, fromHere, here)] = there;
  simplices[previous(side)] = beyond;
  simplices[previous(opposite)] = apex;
  neighbors[side] = fromThere;
  neighbors[opposite] = fromHere;
  neighbors[next(side)] = there;
  neighbors[next(opposite)] = here;
  pending.push(side, previous(side), opposite, previous(opposite));
}

/** Flips sides until all are Delaunay (Lawson, 1977). */
export function flipToDelaunay(directions: Directions, surface: Connectivity): void {
  const pending: number[] = [];
  for (let side = 0; side < surface.neighbors.length; side++) {
    if (3 * surface.neighbors[side] > side) mendSide(directions, surface, side, pending);
    while (pending.length > 0) mendSide(directions, surface, pending.pop() as number, pending);
  }
}

/**
 * The Delaunay triangles of sites that are not all on one circle, which are the facets of their hull in space (Brown,
 * 1979). A triangulation in the plane is quicker, so the hull is built only where doubles cannot vouch for that.
 */
export function delaunaySurface(
  directions: Directions,
  budget: MemoryBudget,
  onProgress: JobOptions['onProgress'],
): Connectivity {
  let most = 0;
  const report: typeof onProgress =
    onProgress &&
    (({ done }) => {
      most = Math.max(most, done);
      onProgress({ done: most, total: directions.count });
    });
  const surface = surfaceByProjection(directions, budget, report);
  if (surface) {
    flipToDelaunay(directions, surface);
    return surface;
  }
  const { facets, neighbors } = surfaceOf(directions, budget, report);
  return { simplices: facets, neighbors };
}
