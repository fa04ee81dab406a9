import type { FlatPoints } from '@hull/geom';
import type { MemoryBudget } from '@hull/geom/internal';
import { type Filter, sample } from './filter';

/** A point that finds no match and no free place in this many is simply kept, so no input takes quadratic time. */
const PROBES = 8;
/** Copies of a point often lie side by side, as in a list of triangles, so the sample is made of runs this long. */
const RUN = 8;
/** The sample below has about 8 repeats for each time over that the input has its points. */
const TELLING = 6;

/** The first of each group of points with the same bits, found through a hash table. */
function firsts({ coordinates, dimension, count }: FlatPoints, budget: MemoryBudget): Uint32Array {
  const width = 2 * dimension;
  const words = new Int32Array(coordinates.buffer, coordinates.byteOffset, width * count);
  const shift = Math.clz32(count);
  // 1 more than the index of a point; 0 is a free place.
  const table = budget.borrow('the points', Int32Array, 2 ** (32 - shift) + PROBES).fill(0);
  const kept = budget.borrow('the points', Uint32Array, count);
  let end = 0;
  for (let point = 0, start = 0; point < count; point++, start += width) {
    let hash = 0;
    for (let k = 0; k < width; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[start + k], 0x9e3779b1);
    let same = 0;
    for (let place = hash >>> shift, last = place + PROBES; place < last && same < width; place++) {
      if (table[place] === 0) {
        table[place] = point + 1;
        break;
      }
      const other = (table[place] - 1) * width;
      for (same = 0; same < width && words[other + same] === words[start + same]; ) same++;
    }
    if (same < width) kept[end++] = point;
  }
  budget.discard(table);
  return kept.subarray(0, end);
}

/** Drops the points that repeat an earlier one. */
export const dropRepeats: Filter = (points, budget) => {
  const chosen = sample(points, Math.ceil((4 * Math.sqrt(points.count)) / RUN), budget, RUN);
  return chosen && chosen.count - firsts(chosen, budget).length >= TELLING ? firsts(points, budget) : undefined;
};
