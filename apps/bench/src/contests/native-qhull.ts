import { convexHull, type HullOptions, intersectHalfspaces } from '@hull/core';
import { delaunay } from '@hull/delaunay';
import { type Contest, nativeRun, type Runs, timed } from './contest';

/** A contest whose runs come from one of the functions below. */
export const againstQhull = (id: string, title: string, floor: number, runs: (scale?: number) => Runs): Contest => ({
  id,
  title,
  peer: 'Qhull',
  needs: 'qhull',
  floor,
  prepare: async (scale) => runs(scale),
});

/** `job` is Hull's side, and returns the size of its output. */
function sizedRuns(job: () => number, theirs: Runs['theirs']): Runs {
  let size = 0;
  const run = (): void => {
    size = job();
  };
  return { ours: () => timed(run), theirs, outputSize: () => size };
}

export function hullRuns(points: Float64Array, dimension: number, options: HullOptions = {}): Runs {
  const job = (): number => convexHull(points, { dimension, ...options }).facets.length;
  return sizedRuns(job, nativeRun('qhull', 'hull', points, dimension));
}

export function delaunayRuns(points: Float64Array, dimension: number): Runs {
  const job = (): number => delaunay(points, { dimension }).simplices.length;
  return sizedRuns(job, nativeRun('qhull', 'delaunay', points, dimension));
}

/**
 * Qhull is given a point inside every halfspace, and is timed on the hull of the dual points, as `qhalf` makes it.
 * Hull is given no such point, and also computes the vertices.
 */
export function halfspaceRuns(rows: Float64Array, inside: readonly number[]): Runs {
  const dimension = inside.length;
  const width = dimension + 1;
  const duals = new Float64Array((rows.length / width) * dimension);
  for (let row = 0; row * width < rows.length; row++) {
    const depth = -inside.reduce((sum, x, k) => sum + x * rows[row * width + k], rows[row * width + dimension]);
    for (let k = 0; k < dimension; k++) duals[row * dimension + k] = rows[row * width + k] / depth;
  }
  const job = (): number => intersectHalfspaces(rows, { dimension }).vertices.length;
  return sizedRuns(job, nativeRun('qhull', 'hull', duals, dimension));
}
