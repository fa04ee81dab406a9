// Puts the points outside an edge in their order along the hull, in linear time, if they are spread evenly enough.
import { areEqual, coordinates } from '@hull/geom/kernel';
import { fillWords, freeWords, newWords, truncate, type Words } from '@hull/set/kernel';
import { precedes } from './turn';

/** Buckets whose sizes' squares average more than this a point would make the insertion sort slow. */
const MOST_CROWDING: f64 = 16;

/** Turns the buckets' sizes into where they start, and returns the sum of the sizes' squares. */
function placeBuckets(starts: Words, count: i32, first: i32): f64 {
  let squares: f64 = 0;
  let start = first;
  for (let bucket = 0; bucket < count; bucket++) {
    const size = starts[bucket];
    const weight: f64 = size;
    starts[bucket] = start;
    start += size;
    squares += weight * weight;
  }
  return squares;
}

/** Of equal points, the lowest ends up last. */
function insertionSort(sorted: Words, start: i32, end: i32, isRising: bool): void {
  const points = coordinates;
  const sign: f64 = isRising ? 1 : -1;
  for (let i = start + 1; i < end; i++) {
    const point = sorted[i];
    let at = i;
    for (; at > start; at--) {
      const other = sorted[at - 1];
      const gap = sign * (points[2 * point] - points[2 * other]);
      if (gap > 0) break;
      if (gap === 0 && (areEqual(other, point) ? other > point : precedes(other, point) === isRising)) break;
      sorted[at] = other;
    }
    sorted[at] = point;
  }
}

/** Sorts `count` points of `runs` from `start` into `sorted` from `first`, or gives up and returns false. */
export function sortRun(from: i32, to: i32, runs: Words, start: i32, count: i32, sorted: Words, first: i32): bool {
  const points = coordinates;
  const origin = points[2 * from];
  const scale = (count - 0.5) / (points[2 * to] - origin);
  if (!(Math.abs(scale) < Infinity)) return false;
  const starts = newWords(count);
  fillWords(starts, 0, count);
  for (let i = start; i < start + count; i++) starts[truncate((points[2 * runs[i]] - origin) * scale)] += 1;
  const isEven = placeBuckets(starts, count, first) <= MOST_CROWDING * count;
  if (isEven) {
    for (let i = start; i < start + count; i++) {
      const bucket = truncate((points[2 * runs[i]] - origin) * scale);
      sorted[starts[bucket]] = runs[i];
      starts[bucket] += 1;
    }
    insertionSort(sorted, first, first + count, precedes(from, to));
  }
  freeWords(starts);
  return isEven;
}
