import type { JobOptions } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import type { Rows } from '../rows';
import { raysByCutting } from './double-description';
import { raysFromDualHull } from './dual-hull';
import { allRows } from './first-rows';
import { raysFromPolarHull } from './polar-hull';
import { pointsFromMiddle, pointsFromOrigin } from './polar-points';
import { Rays } from './rays';
import { candidateRows } from './redundant-rows';
import { ConeSystem } from './system';

/**
 * Whether to take the dual hull. In few dimensions triangulating its faces costs little, and it is not slowed by a ray
 * that lies on a large share of very many rows. Above, the simplices and the far side of the hull outnumber the rays.
 */
const suitsDualHull = ({ width, count }: Rows): boolean => count > 64 && (width <= 4 || (width === 5 && count > 4096));

/** With fewer rows, the polar hull saves no time. Above this width, solving for each ray costs more than cutting does. */
const FEWEST_POLAR_ROWS = 16;
const WIDEST_POLAR = 8;

/** Progress that never goes back, although one method may take over from another. */
function steady(onProgress: JobOptions['onProgress'], total: number): JobOptions['onProgress'] {
  if (!onProgress) return undefined;
  let done = 0;
  return (progress) => {
    done = Math.max(done, total - Math.min(total, progress.total - progress.done));
    onProgress({ done, total });
  };
}

/** The extreme rays of the cone where `row · y ≤ 0` for every row. Row 0 must be (0, …, 0, -1). */
export function extremeRays(rows: Rows, budget: MemoryBudget, onProgress?: JobOptions['onProgress']): Rays {
  const system = new ConeSystem(rows, budget);
  const { pointed } = system;
  const report = steady(onProgress, rows.count);
  let candidates: Int32Array | undefined;
  if (pointed.count >= FEWEST_POLAR_ROWS && pointed.width > 2 && pointed.width <= WIDEST_POLAR) {
    let points = pointsFromOrigin(pointed, allRows(pointed, budget), budget);
    if (!points) {
      candidates = candidateRows(system, budget);
      points = pointsFromMiddle(pointed, candidates, budget);
    }
    const found = points && raysFromPolarHull(system, points, budget, report);
    if (found) {
      report?.({ done: rows.count, total: rows.count });
      return found;
    }
  }

  const rays = new Rays(system, budget);
  if (pointed.width > 1 && suitsDualHull(pointed)) {
    raysFromDualHull(rays, candidates ?? candidateRows(system, budget), budget, report);
  } else {
    raysByCutting(rays, budget, report);
  }
  return rays;
}
