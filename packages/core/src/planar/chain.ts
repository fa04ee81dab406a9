import { EPSILON, ExactHeights, type MemoryBudget, type ScaledPoints } from '@hull/geom/internal';
import { IntList } from '../quickhull/int-list';
import { Twins } from '../twins';
import { precedes, RunSorter } from './run-sorter';

/** An edge's height errs by at most this much for each unit of |dx| + |dy|; docs/exactness.md derives it. */
const MARGIN = 9 * EPSILON;
const UNDERFLOW = 2 ** -1020;

// A task on the stack is an edge, the run of points outside it, and whether the split that made it kept nearly all.
const FROM = 0;
const TO = 1;
const START = 2;
const END = 3;
const FURTHEST = 4;
const DENSE = 5;
const TASK = 6;

/** A split of at least this many points that discards less than one in this many counts as keeping nearly all. */
const DENSE_RUN = 64;

/**
 * The Quickhull recursion in the plane, on an explicit stack. The points outside an edge are a run in one of the two
 * halves of `runs`, and splitting them writes the two new runs to the same place in the other half.
 */
export class Chain {
  readonly exact: ExactHeights;
  /** The points found so far, counter-clockwise. Sorting, and round-off in the furthest, let in some inner ones. */
  readonly ring: Int32Array;
  length = 0;
  distanceTests = 0;
  readonly twins: Twins;

  private readonly points: ScaledPoints;
  private readonly budget: MemoryBudget;
  private sorter: RunSorter | undefined = undefined;
  private readonly runs: Int32Array;
  private readonly stack: IntList;
  private readonly edge = new Int32Array(2);

  constructor(points: ScaledPoints, budget: MemoryBudget) {
    this.points = points;
    this.budget = budget;
    this.twins = new Twins(points);
    this.stack = new IntList(budget);
    this.exact = new ExactHeights(points);
    this.exact.widestMargin = 4 * MARGIN;
    this.ring = budget.borrow('the polygon', Int32Array, points.count + 1);
    this.runs = budget.borrow('the outside sets', Int32Array, 2 * points.count);
  }

  /** Goes from the leftmost point under all the others to the rightmost, and back over them. */
  trace(left: number, right: number): void {
    const { runs, stack } = this;
    let end = 0;
    for (let point = 0; point < this.points.count; point++) if (point !== left && point !== right) runs[end++] = point;
    this.ring[this.length++] = left;
    this.#split(left, right, left, 0, end);
    while (stack.length > 0) {
      stack.length -= TASK;
      const { items, length: at } = stack;
      const from = items[at + FROM];
      const to = items[at + TO];
      const start = items[at + START];
      const last = items[at + END] - 1;
      if (last <= start) {
        if (last === start) this.ring[this.length++] = runs[start];
        this.ring[this.length++] = to;
      } else if (!items[at + DENSE] || !this.#appendSorted(from, to, start, last + 1)) {
        const apex = runs[items[at + FURTHEST]];
        runs[items[at + FURTHEST]] = runs[last];
        this.#split(from, apex, to, start, last);
      }
    }
  }

  /** How far a point is to the right of the line from one point to another. The sign is exact. */
  height(from: number, to: number, point: number): number {
    const { coordinates } = this.points;
    const x = coordinates[2 * from];
    const y = coordinates[2 * from + 1];
    const first = (coordinates[2 * point] - x) * (coordinates[2 * to + 1] - y);
    const second = (coordinates[2 * point + 1] - y) * (coordinates[2 * to] - x);
    // Unlike that of `split`, this bound shrinks with the point's distance, so it serves details of any size.
    if (Math.abs(first - second) > (MARGIN / 2) * (Math.abs(first) + Math.abs(second)) + UNDERFLOW)
      return first - second;
    this.edge[0] = from;
    this.edge[1] = to;
    return this.exact.settle(this.edge, 0, point);
  }

  /** Where splitting discards next to nothing, sorting finishes an edge sooner. */
  #appendSorted(from: number, to: number, start: number, end: number): boolean {
    this.sorter ??= new RunSorter(this.points, this.budget);
    const room = this.ring.subarray(this.length, this.length + end - start);
    if (!this.sorter.sort(from, to, this.runs.subarray(start, end), room)) return false;
    this.length += room.length;
    this.ring[this.length++] = to;
    return true;
  }

  /** Shares a run between the edges from `from` to `apex` and from `apex` to `to`, and stacks both. */
  #split(from: number, apex: number, to: number, start: number, end: number): void {
    const { runs } = this;
    const { coordinates, count } = this.points;
    const x = coordinates[2 * apex];
    const y = coordinates[2 * apex + 1];
    const inX = x - coordinates[2 * from];
    const inY = y - coordinates[2 * from + 1];
    const outX = coordinates[2 * to] - x;
    const outY = coordinates[2 * to + 1] - y;
    const margin = MARGIN * Math.max(Math.abs(inX) + Math.abs(inY), Math.abs(outX) + Math.abs(outY)) + UNDERFLOW;
    const across = start < count ? count : -count;
    // The first edge's run grows up from `low`, and the second's down from `high`.
    let low = start + across;
    let high = end + across - 1;
    let furthestIn = low;
    let furthestOut = high;
    let topIn = 0;
    let topOut = 0;
    for (let i = start; i < end; i++) {
      const point = runs[i];
      const dx = coordinates[2 * point] - x;
      const dy = coordinates[2 * point + 1] - y;
      let first = dx * inY - dy * inX;
      let second = dx * outY - dy * outX;
      if (+(Math.abs(first) <= margin) | +(Math.abs(second) <= margin) | (+(first > 0) & +(second > 0))) {
        // Both results come from arithmetic, which lets the compiler keep them in registers and off the heap.
        first = -this.#sideOf(from, apex, to, point);
        second = -first;
      }
      runs[low] = point;
      runs[high] = point;
      if (first > topIn) {
        topIn = first;
        furthestIn = low;
      }
      if (second > topOut) {
        topOut = second;
        furthestOut = high;
      }
      low += +(first > 0);
      high -= +(second > 0);
    }
    this.distanceTests += 2 * (end - start);
    const dense = from !== to && DENSE_RUN * (high - low + 2) <= end - start;
    this.#schedule(apex, to, high + 1, end + across, furthestOut, dense);
    this.#schedule(from, apex, start + across, low, furthestIn, dense);
  }

  /** For a close call: minus the height above the first edge, or the height above the second, or 0 if inside. */
  #sideOf(from: number, apex: number, to: number, point: number): number {
    if (this.twins.match(apex, point) || this.twins.match(from, point)) return 0;
    const first = this.height(from, apex, point);
    const second = this.height(apex, to, point);
    // A point is above both edges only if the apex is not quite the furthest. Order along the chain decides then.
    if (first > 0 && (second <= 0 || precedes(this.points, point, apex) === precedes(this.points, from, apex)))
      return -first;
    return Math.max(second, 0);
  }

  #schedule(from: number, to: number, start: number, end: number, furthest: number, dense: boolean): void {
    const at = this.stack.length;
    const items = this.stack.reserve(at + TASK);
    items[at + FROM] = from;
    items[at + TO] = to;
    items[at + START] = start;
    items[at + END] = end;
    items[at + FURTHEST] = furthest;
    items[at + DENSE] = +dense;
    this.stack.length = at + TASK;
  }
}
