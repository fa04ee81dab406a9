import type { MemoryBudget, ScaledPoints } from '@hull/geom/internal';

/** Buckets whose sizes' squares average more than this a point would make the insertion sort slow. */
const MOST_CROWDING = 16;

/** Whether a point comes before another by x and then by y. */
export function precedes(points: ScaledPoints, a: number, b: number): boolean {
  const scaled = points.coordinates;
  if (scaled[2 * a] !== scaled[2 * b]) return scaled[2 * a] < scaled[2 * b];
  // Scaling may have rounded a difference away, so the source decides ties.
  const { coordinates } = points.source;
  const axis = +(coordinates[2 * a] === coordinates[2 * b]);
  return coordinates[2 * a + axis] < coordinates[2 * b + axis];
}

/** Puts the points outside an edge in their order along the hull, in linear time, if they are spread evenly enough. */
export class RunSorter {
  private readonly points: ScaledPoints;
  private readonly buckets: Int32Array;
  private readonly starts: Int32Array;

  constructor(points: ScaledPoints, budget: MemoryBudget) {
    this.points = points;
    this.buckets = budget.borrow('the outside sets', Int32Array, points.count);
    this.starts = budget.borrow('the outside sets', Int32Array, points.count + 1);
  }

  /** Fills `sorted` and returns true, or gives up. Of equal points, the lowest comes last. */
  sort(from: number, to: number, run: Int32Array, sorted: Int32Array): boolean {
    this.#fillBuckets(from, to, run);
    if (this.#placeBuckets(run.length) > MOST_CROWDING * run.length) return false;
    const { buckets, starts } = this;
    for (let i = 0; i < run.length; i++) sorted[starts[buckets[i]]++] = run[i];
    this.#insertionSort(sorted, precedes(this.points, from, to));
    return true;
  }

  #fillBuckets(from: number, to: number, run: Int32Array): void {
    const { buckets, starts } = this;
    const { coordinates } = this.points;
    const origin = coordinates[2 * from];
    const scale = (run.length - 0.5) / (coordinates[2 * to] - origin);
    starts.fill(0, 0, run.length);
    for (let i = 0; i < run.length; i++) {
      const bucket = ((coordinates[2 * run[i]] - origin) * scale) | 0;
      buckets[i] = bucket;
      starts[bucket]++;
    }
  }

  /** Turns the buckets' sizes into where they start, and returns the sum of the sizes' squares. */
  #placeBuckets(count: number): number {
    const { starts } = this;
    let squares = 0;
    for (let bucket = 0, start = 0; bucket < count; bucket++) {
      const size = starts[bucket];
      starts[bucket] = start;
      start += size;
      squares += size * size;
    }
    return squares;
  }

  #insertionSort(sorted: Int32Array, rising: boolean): void {
    const { points } = this;
    const { coordinates } = points;
    const sign = rising ? 1 : -1;
    for (let i = 1; i < sorted.length; i++) {
      const point = sorted[i];
      let at = i;
      for (; at > 0; at--) {
        const other = sorted[at - 1];
        const gap = sign * (coordinates[2 * point] - coordinates[2 * other]);
        if (gap > 0) break;
        if (gap === 0 && (points.equal(other, point) ? other > point : precedes(points, other, point) === rising))
          break;
        sorted[at] = other;
      }
      sorted[at] = point;
    }
  }
}
