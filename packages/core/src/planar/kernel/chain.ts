// The Quickhull recursion in the plane, on an explicit stack. The points outside an edge are a run in one of the two
// halves of `runs`, and splitting them writes the two new runs to the same place in the other half.
import { coordinates, mergeIfEqual, pointCount, UNDERFLOW_FLOOR } from '@hull/geom/kernel';
import { bit, freeWords, List, newWords, noWords, type Words } from '@hull/set/kernel';
import { sortRun } from './sort-run';
import { MARGIN, precedes, rightOf } from './turn';

// A task on the stack is an edge, the run of points outside it, and whether the split that made it kept nearly all.
const FROM = 0;
const TO = 1;
const START = 2;
const END = 3;
const FURTHEST = 4;
const DENSE = 5;
const TASK_WORDS = 6;

/** A split of at least this many points that discards less than one in this many counts as keeping nearly all. */
const DENSE_RUN = 64;

/** The points found so far, counter-clockwise. Sorting, and round-off in the furthest, let in some inner ones. */
export let ring: Words = noWords();
export let ringLength: i32 = 0;
export let edgeTests: f64 = 0;

let runs: Words = noWords();
const stack = new List();

function schedule(from: i32, to: i32, start: i32, end: i32, furthest: i32, isDense: bool): void {
  const at = stack.length;
  const items = stack.reserve(at + TASK_WORDS);
  items[at + FROM] = from;
  items[at + TO] = to;
  items[at + START] = start;
  items[at + END] = end;
  items[at + FURTHEST] = furthest;
  items[at + DENSE] = bit(isDense);
  stack.length = at + TASK_WORDS;
}

/** For a close call: minus the height above the first edge, or the height above the second, or 0 if inside. */
function sideOf(from: i32, apex: i32, to: i32, point: i32): f64 {
  if (mergeIfEqual(apex, point) || mergeIfEqual(from, point)) return 0;
  const first = rightOf(from, apex, point);
  const second = rightOf(apex, to, point);
  // A point is above both edges only if the apex is not quite the furthest. Order along the chain decides then.
  if (first > 0 && (second <= 0 || precedes(point, apex) === precedes(from, apex))) return -first;
  return Math.max(second, 0);
}

/** Shares a run between the edges from `from` to `apex` and from `apex` to `to`, and stacks both. */
function split(from: i32, apex: i32, to: i32, start: i32, end: i32): void {
  const points = coordinates;
  const members = runs;
  const x = points[2 * apex];
  const y = points[2 * apex + 1];
  const inX = x - points[2 * from];
  const inY = y - points[2 * from + 1];
  const outX = points[2 * to] - x;
  const outY = points[2 * to + 1] - y;
  const margin = MARGIN * Math.max(Math.abs(inX) + Math.abs(inY), Math.abs(outX) + Math.abs(outY)) + UNDERFLOW_FLOOR;
  const across = start < pointCount ? pointCount : -pointCount;
  // The first edge's run grows up from `low`, and the second's down from `high`.
  let low = start + across;
  let high = end + across - 1;
  let furthestIn = low;
  let furthestOut = high;
  let topIn: f64 = 0;
  let topOut: f64 = 0;
  for (let i = start; i < end; i++) {
    const point = members[i];
    const dx = points[2 * point] - x;
    const dy = points[2 * point + 1] - y;
    let first = dx * inY - dy * inX;
    let second = dx * outY - dy * outX;
    const isAboveBoth = bit(first > 0) & bit(second > 0);
    if (Math.abs(first) <= margin || Math.abs(second) <= margin || isAboveBoth !== 0) {
      second = sideOf(from, apex, to, point);
      first = -second;
    }
    // The point is written to both runs, and at most one of them grows.
    members[low] = point;
    members[high] = point;
    if (first > topIn) {
      topIn = first;
      furthestIn = low;
    }
    if (second > topOut) {
      topOut = second;
      furthestOut = high;
    }
    low += bit(first > 0);
    high -= bit(second > 0);
  }
  edgeTests += 2 * (end - start);
  const dropped: f64 = high - low + 2;
  const isDense = from !== to && DENSE_RUN * dropped <= end - start;
  schedule(apex, to, high + 1, end + across, furthestOut, isDense);
  schedule(from, apex, start + across, low, furthestIn, isDense);
}

function doNextTask(): void {
  stack.length -= TASK_WORDS;
  const task = stack.items;
  const at = stack.length;
  const from = task[at + FROM];
  const to = task[at + TO];
  const start = task[at + START];
  const count = task[at + END] - start;
  // Where splitting discards next to nothing, sorting finishes an edge sooner.
  if (count <= 1 || (task[at + DENSE] !== 0 && sortRun(from, to, runs, start, count, ring, ringLength))) {
    if (count === 1) ring[ringLength] = runs[start];
    ringLength += count;
    ring[ringLength++] = to;
    return;
  }
  const apex = runs[task[at + FURTHEST]];
  runs[task[at + FURTHEST]] = runs[start + count - 1];
  split(from, apex, to, start, start + count - 1);
}

/** Goes from the leftmost point under all the others to the rightmost, and back over them. */
export function traceChain(left: i32, right: i32): void {
  runs = newWords(2 * pointCount);
  ring = newWords(pointCount + 1);
  stack.reset();
  edgeTests = 0;
  let end = 0;
  for (let point = 0; point < pointCount; point++) if (point !== left && point !== right) runs[end++] = point;
  ring[0] = left;
  ringLength = 1;
  split(left, right, left, 0, end);
  while (stack.length > 0) doNextTask();
  freeWords(runs);
}
