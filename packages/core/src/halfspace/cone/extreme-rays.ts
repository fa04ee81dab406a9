import type { JobOptions } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import type { Rows } from '../rows';
import { raysByCutting } from './double-description';
import { raysFromDualHull } from './dual-hull';
import { Rays } from './rays';
import { candidateRows } from './redundant-rows';
import { ConeSystem } from './system';

/**
 * Whether to take the dual hull. In few dimensions triangulating its faces costs little, and it is not slowed by a ray
 * that lies on a large share of very many rows. Above, the simplices and the far side of the hull outnumber the rays.
 */
const suitsDualHull = ({ width, count }: Rows): boolean => count > 64 && (width <= 4 || (width === 5 && count > 4096));

/** The extreme rays of the cone where `row · y ≤ 0` for every row. Row 0 must be (0, …, 0, -1). */
export function extremeRays(rows: Rows, budget: MemoryBudget, onProgress?: JobOptions['onProgress']): Rays {
  const rays = new Rays(new ConeSystem(rows, budget), budget);
  const { pointed } = rays.system;
  if (pointed.width > 1 && suitsDualHull(pointed)) {
    raysFromDualHull(rays, candidateRows(rays.system, budget), budget, onProgress);
  } else {
    raysByCutting(rays, budget, onProgress);
  }
  return rays;
}
