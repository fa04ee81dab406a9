import type { Progress } from '@hull/geom';
import type { Engine, Observer } from './driver';

/** New facets and distance tests between two reports: a few milliseconds of work. */
const INTERVAL = 2 ** 18;

/** Reports on a run whose input had `total` points, counting those that culling took as done. */
export function progressObserver(
  { facets, outside }: Engine,
  total: number,
  onProgress: (progress: Progress) => void,
): Observer {
  let due = 0;
  const report = (): void => {
    const work = facets.distanceTests + 16 * facets.created;
    if (work < due) return;
    due = work + INTERVAL;
    onProgress({ done: total - outside.remaining, total });
  };
  return { started: report, added: report };
}
