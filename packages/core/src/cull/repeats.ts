import type { Kernel, PointList } from '../engine/engine';

/** Copies of a point often lie side by side, as in a list of triangles, so the sample is made of runs this long. */
const RUN = 8;
/** The sample has about 8 repeats for each time over that the input has its points. */
const TELLING_REPEATS = 6;

/** Drops the points that repeat an earlier one, if a sample shows that many do. */
export function dropRepeats(kernel: Kernel, list: PointList): void {
  const runs = Math.ceil((4 * Math.sqrt(kernel.countOf(list))) / RUN);
  const chosen = kernel.sampleList(list, runs, RUN);
  kernel.keepFirsts(chosen);
  if (runs * RUN - kernel.countOf(chosen) >= TELLING_REPEATS) kernel.keepFirsts(list);
  kernel.freePointList(chosen);
}
