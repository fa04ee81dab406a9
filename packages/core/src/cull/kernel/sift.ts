import { appendPoint, type PointList, reservePoints } from '@hull/geom/kernel';
import {
  bit,
  clampedWhole,
  type Doubles,
  firstLane,
  freeWords,
  LANE_COUNT,
  type Lanes,
  lanesOf,
  lastLane,
  loadLanes,
  maskWithin,
  minus,
  newWords,
  plus,
  smaller,
  spread,
  times,
  type Words,
} from '@hull/set/kernel';
import { siftByBall } from './ball';
import { ACROSS, HEIGHT, ORIGIN, ROW, SIDE, type Sieve, TREES } from './sieve';

/** Points are sifted this many at a time, so that those that pass are still in the cache when they are copied. */
const RUN = 1024;
const ALL_LANES = (1 << LANE_COUNT) - 1;

/** The cells of some positions, by the search tree that begins at `tree`. */
function searchCells(terms: Doubles, tree: i32, side: i32, positions: Lanes): Lanes {
  let first = 1;
  let last = 1;
  while (first < side) {
    first = 2 * first + bit(firstLane(positions) >= terms[tree + first]);
    last = 2 * last + bit(lastLane(positions) >= terms[tree + last]);
  }
  return lanesOf(first - side, last - side);
}

/**
 * Lists in `passed` the points from `first` to `end` that are not inside the sieve, and returns how many. NaN never is
 * inside. With an odd count, the last lane reads the last point again.
 * @inline
 */
function siftIn(
  sieve: Sieve,
  points: Doubles,
  stride: i32,
  first: i32,
  end: i32,
  passed: Words,
  d: i32,
  isFitted: bool,
): i32 {
  const terms = sieve.terms;
  const limits = sieve.limits;
  const side = sieve.side;
  const lastCell = spread(terms, SIDE + 1);
  const width = spread(terms, SIDE);
  const originX = spread(terms, ORIGIN);
  const originY = spread(terms, ORIGIN + 1);
  const originZ = spread(terms, ORIGIN + 2);
  const rowByX = spread(terms, ROW);
  const rowStart = spread(terms, ROW + 1);
  const acrossByX = spread(terms, ACROSS);
  const acrossByY = spread(terms, ACROSS + 1);
  const acrossStart = spread(terms, ACROSS + 2);
  const heightByX = spread(terms, HEIGHT);
  const heightByY = spread(terms, HEIGHT + 1);
  const heightByZ = spread(terms, HEIGHT + 2);
  let count = 0;
  for (let point = first; point < end; point += LANE_COUNT) {
    const hasNext = point + 1 < end;
    const step = hasNext ? stride : 0;
    const x = minus(loadLanes(points, point * stride, step), originX);
    const z = minus(loadLanes(points, point * stride + d - 1, step), originZ);
    const along = plus(times(x, rowByX), rowStart);
    let column = isFitted ? searchCells(terms, TREES, side, along) : clampedWhole(along, lastCell);
    let height = plus(times(x, heightByX), times(z, heightByZ));
    if (d === 3) {
      const y = minus(loadLanes(points, point * stride + 1, step), originY);
      const over = plus(plus(times(x, acrossByX), times(y, acrossByY)), acrossStart);
      const cell = isFitted ? searchCells(terms, TREES + side, side, over) : clampedWhole(over, lastCell);
      column = plus(times(column, width), cell);
      height = plus(height, times(y, heightByY));
    }
    const outside = ALL_LANES - maskWithin(height, limits, column);
    if (outside === 0) continue;
    passed[count] = point;
    count += outside & 1;
    passed[count] = point + 1;
    count += (outside >> 1) & bit(hasNext);
  }
  return count;
}

function siftRun(sieve: Sieve, points: Doubles, stride: i32, first: i32, end: i32, passed: Words): i32 {
  if (sieve.dimension > 3) return siftByBall(sieve.terms, sieve.dimension, points, stride, first, end, passed);
  if (sieve.isFitted) return siftIn(sieve, points, stride, first, end, passed, sieve.dimension, true);
  if (sieve.dimension === 2) return siftIn(sieve, points, stride, first, end, passed, 2, false);
  return siftIn(sieve, points, stride, first, end, passed, 3, false);
}

/** Adds to `kept` those of `count` points that are not inside the sieve. Their indexes run on from `firstIndex`. */
export function siftPoints(
  sieve: Sieve,
  points: Doubles,
  stride: i32,
  count: i32,
  firstIndex: i32,
  kept: PointList,
): void {
  const passed = newWords(RUN + 1);
  for (let first = 0; first < count; first += RUN) {
    const found = siftRun(sieve, points, stride, first, smaller(first + RUN, count), passed);
    reservePoints(kept, kept.count + found);
    for (let i = 0; i < found; i++) appendPoint(kept, points, passed[i] * stride, firstIndex + passed[i]);
  }
  freeWords(passed);
}

/** Adds to `kept`, which must be empty, the points of a list that are not inside the sieve. */
export function siftList(sieve: Sieve, list: PointList, kept: PointList): void {
  siftPoints(sieve, list.coordinates, list.dimension, list.count, 0, kept);
  for (let i = 0; i < kept.count; i++) kept.indexes[i] = list.indexes[kept.indexes[i]];
}
