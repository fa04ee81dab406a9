import type { FlatPoints } from '@hull/geom';
import { pickPoints } from '@hull/geom/internal';
import type { Boundary, HullStats } from '../boundary';
import { NO_WORK } from '../mesh';
import type { HullOptions } from '../options';
import { boundaryOf } from '../solve/solve';

/** The stats of the later hull, with the counts of the earlier work added. */
export const addWork = (earlier: HullStats, later: HullStats): HullStats => ({
  pointsProcessed: earlier.pointsProcessed + later.pointsProcessed,
  facetsCreated: earlier.facetsCreated + later.facetsCreated,
  distanceTests: earlier.distanceTests + later.distanceTests,
  exactTests: earlier.exactTests + later.exactTests,
  maxOutside: later.maxOutside,
});

/** Exact hulls of subsets of some points, and the work that they took in all. */
export class Subsets {
  readonly points: FlatPoints;
  stats: HullStats = NO_WORK;
  readonly #options: HullOptions;

  constructor(points: FlatPoints, { memoryLimit, onProgress }: HullOptions, total: number) {
    this.points = points;
    // No point is settled before the last hull, but the caller must still get chances to cancel.
    this.#options = { memoryLimit, onProgress: onProgress && (() => onProgress({ done: 0, total })) };
  }

  /** The hull of the points at distinct `indexes`, or of all points. */
  hullOf(indexes?: ArrayLike<number>): Boundary {
    const labels = indexes && new Uint32Array(indexes).sort();
    const points = labels ? pickPoints(this.points, labels) : this.points;
    const boundary = boundaryOf(points, { options: this.#options, labels, total: points.count });
    this.stats = addWork(this.stats, boundary.stats);
    return boundary;
  }
}
