import { appendPoint, type PointList } from '@hull/geom/kernel';
import { fillWords, foldBits, freeWords, leadingZeros, newWords, wrappingProduct } from '@hull/set/kernel';

/** A point that finds no match and no free place in this many is simply kept, so no input takes quadratic time. */
const PROBES = 8;

/** Keeps the first of each group of equal points, found through a hash table. */
export function keepFirsts(list: PointList): void {
  const d = list.dimension;
  const points = list.coordinates;
  const count = list.count;
  const shift = leadingZeros(count);
  const size = (1 << (32 - shift)) + PROBES;
  // 1 more than the position of a point that was kept; 0 is a free place.
  const table = newWords(size);
  fillWords(table, 0, size);
  list.count = 0;
  for (let position = 0; position < count; position++) {
    const start = position * d;
    let hash = 0;
    for (let k = 0; k < d; k++) hash = wrappingProduct(hash ^ (hash >>> 15) ^ foldBits(points[start + k]), 0x297a2d39);
    const first = wrappingProduct(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> shift;
    let same = 0;
    for (let place = first; place < first + PROBES && same < d; place++) {
      if (table[place] === 0) {
        table[place] = list.count + 1;
        break;
      }
      const other = (table[place] - 1) * d;
      same = 0;
      while (same < d && points[other + same] === points[start + same]) same++;
    }
    if (same < d) appendPoint(list, points, start, list.indexes[position]);
  }
  freeWords(table);
}
