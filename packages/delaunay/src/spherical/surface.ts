import { surfaceOf } from '@hull/core/internal';
import type { JobOptions } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { EditableMesh } from '../constraints/editable-mesh';
import { next, oppositeSide, previous } from '../constraints/sides';
import type { Connectivity } from '../mesh';
import type { Directions } from './directions';
import { surfaceByProjection } from './projection';

/** Whether the site beyond a side is inside the circle of its triangle. */
function needsFlip(directions: Directions, { simplices, neighbors }: Connectivity, side: number): boolean {
  const beyond = simplices[oppositeSide(neighbors, side)];
  return directions.inCircle(simplices[side], simplices[next(side)], simplices[previous(side)], beyond) > 0;
}

/** Flips sides in place until all are Delaunay (Lawson, 1977). */
export function flipToDelaunay(directions: Directions, surface: Connectivity, budget: MemoryBudget): void {
  const { neighbors } = surface;
  const pending: number[] = [];
  for (let side = 0; side < neighbors.length; side++) {
    if (3 * neighbors[side] > side && needsFlip(directions, surface, side)) pending.push(side);
  }
  if (pending.length === 0) return;
  const mesh = new EditableMesh(surface, directions.count, budget);
  for (let side = pending.pop(); side !== undefined; side = pending.pop()) {
    if (!needsFlip(directions, surface, side)) continue;
    const opposite = mesh.opposite(side);
    mesh.flip(side);
    pending.push(side, previous(side), opposite, previous(opposite));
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
    flipToDelaunay(directions, surface, budget);
    return surface;
  }
  const { facets, neighbors } = surfaceOf(directions, budget, report);
  return { simplices: facets, neighbors };
}
