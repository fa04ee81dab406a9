import type { FlatPoints } from '@hull/geom';
import { type MemoryBudget, seededRandom } from '@hull/geom/internal';
import { HilbertCurve, KEY_BITS } from './hilbert';

const DIGIT_BITS = 10;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
/** Fewer points than this are not worth a sort's table of counts. */
const FEW = 48;
/** Each round has 2^ROUND_BITS times the points of the one before. */
const ROUND_BITS = 3;

const PURPOSE = 'the order of the points';

/** Point indexes, each with its sort key. */
interface Keyed {
  readonly indexes: Uint32Array;
  readonly keys: Int32Array;
}

/**
 * The biased randomized insertion order of Amenta, Choi and Rote (2003): rounds of growing random samples, each along
 * Hilbert's curve. The rounds keep cavities small on any input, and the curve keeps walks short and memory near.
 */
export function insertionOrder(points: FlatPoints, budget: MemoryBudget): Uint32Array {
  const { count } = points;
  const indexes = budget.borrow(PURPOSE, Uint32Array, count);
  for (let i = 0; i < count; i++) indexes[i] = i;
  if (count < FEW) return indexes;

  const sorted = { indexes, keys: budget.borrow(PURPOSE, Int32Array, count) };
  const spare = {
    indexes: budget.borrow(PURPOSE, Uint32Array, count),
    keys: budget.borrow(PURPOSE, Int32Array, count),
  };
  const counts = new Int32Array(DIGIT_MASK + 1);
  const curve = new HilbertCurve(points.dimension);

  // Points that crowd into one cell of the curve are sorted again within their own bounds, so clusters cost no more.
  const sortRange = (start: number, end: number): void => {
    if (!writePositions(points, curve, sorted, start, end)) return;
    for (let shift = 0; shift < KEY_BITS; shift += DIGIT_BITS) {
      sortByDigit(sorted, spare, start, end, shift, counts);
      sorted.indexes.set(spare.indexes.subarray(start, end), start);
      sorted.keys.set(spare.keys.subarray(start, end), start);
    }
    for (let first = start, last = endOfRun(sorted.keys, first, end); first < end; ) {
      if (last - first >= FEW) sortRange(first, last);
      first = last;
      last = endOfRun(sorted.keys, first, end);
    }
  };
  sortRange(0, count);

  const random = seededRandom(1);
  for (let i = 0; i < count; i++) sorted.keys[i] = DIGIT_MASK - ((Math.clz32(random() * 2 ** 32) / ROUND_BITS) | 0);
  sortByDigit(sorted, spare, 0, count, 0, counts);
  return spare.indexes;
}

function endOfRun(keys: Int32Array, start: number, end: number): number {
  let last = start + 1;
  while (last < end && keys[last] === keys[start]) last++;
  return last;
}

/** Keys a range by position on the curve through its bounding cube. False when its points all coincide. */
function writePositions(points: FlatPoints, curve: HilbertCurve, list: Keyed, start: number, end: number): boolean {
  const { coordinates, dimension } = points;
  const { indexes, keys } = list;
  const lows = new Float64Array(dimension);
  let extent = 0;
  for (let axis = 0; axis < dimension; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      const x = coordinates[indexes[i] * dimension + axis];
      if (x < low) low = x;
      if (x > high) high = x;
    }
    lows[axis] = low;
    extent = Math.max(extent, high - low);
  }
  if (extent === 0) return false;

  const scale = (curve.side - 0.5) / extent;
  const last = dimension - 1;
  for (let i = start; i < end; i++) {
    const at = indexes[i] * dimension;
    keys[i] = curve.position(
      ((coordinates[at] - lows[0]) * scale) | 0,
      ((coordinates[at + 1] - lows[1]) * scale) | 0,
      ((coordinates[at + last] - lows[last]) * scale) | 0,
    );
  }
  return true;
}

function countDigits(keys: Int32Array, start: number, end: number, shift: number, counts: Int32Array): void {
  counts.fill(0);
  for (let i = start; i < end; i++) counts[(keys[i] >> shift) & DIGIT_MASK]++;
}

/** One stable counting pass of a radix sort. */
function sortByDigit(from: Keyed, to: Keyed, start: number, end: number, shift: number, counts: Int32Array): void {
  const { indexes, keys } = from;
  countDigits(keys, start, end, shift, counts);
  for (let digit = 0, next = start; digit <= DIGIT_MASK; digit++) {
    const size = counts[digit];
    counts[digit] = next;
    next += size;
  }
  for (let i = start; i < end; i++) {
    const place = counts[(keys[i] >> shift) & DIGIT_MASK]++;
    to.keys[place] = keys[i];
    to.indexes[place] = indexes[i];
  }
}
