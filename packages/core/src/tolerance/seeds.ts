import type { Bounds, FlatPoints } from '@hull/geom';
import { rowAt } from '@hull/geom/internal';
import { ListSupport, NearestFinder } from '../query/nearest-finder';

/** Each candidate costs a search, which only many points repay: a missed corner costs those near it another round. */
const POINTS_PER_SEED = 512;
const MOST_SEEDS = 128;
/** After this many candidates in a row that add nothing, the corners have likely all been met. */
const PATIENCE = 12;

/** The `most` points that are furthest from `middle`: the furthest first, and of equals the lowest index. */
function furthestPoints(
  { coordinates, dimension, count }: FlatPoints,
  middle: Float64Array,
  most: number,
): Uint32Array {
  const best = new Uint32Array(Math.min(most, count));
  const squares = new Float64Array(best.length).fill(-1);
  const last = best.length - 1;
  for (let point = 0; point < count; point++) {
    let square = 0;
    for (let k = 0; k < dimension; k++) {
      const offset = coordinates[point * dimension + k] - middle[k];
      square += offset * offset;
    }
    if (square <= squares[last]) continue;
    let place = last;
    for (; place > 0 && square > squares[place - 1]; place--) {
      squares[place] = squares[place - 1];
      best[place] = best[place - 1];
    }
    squares[place] = square;
    best[place] = point;
  }
  return best;
}

/**
 * Points that are likely to be corners: far from the middle, and beyond the tolerance from the hull of those before.
 * None equals a point of a lower index.
 */
export function seedsOf(points: FlatPoints, bounds: Bounds, tolerance: number): number[] {
  const { coordinates, dimension, count } = points;
  const middle = Float64Array.from(bounds.min, (low, k) => (low + bounds.max[k]) / 2);
  const wanted = Math.max(32 + 2 ** (dimension + 1), Math.floor(count / POINTS_PER_SEED));
  const candidates = furthestPoints(points, middle, Math.min(MOST_SEEDS, wanted));
  const finder = new NearestFinder(coordinates, dimension);
  const seeds = new ListSupport(coordinates);
  seeds.members.push(candidates[0]);
  for (let i = 1, lastTaken = 0; i < candidates.length && i <= lastTaken + PATIENCE; i++) {
    const point = candidates[i];
    const target = rowAt(coordinates, dimension, point);
    if (!(finder.find(target, seeds, candidates[0], tolerance, tolerance) > tolerance)) continue;
    // Round-off in the search could let a point through whose equal was refused.
    const isEqual = (other: number): boolean => target.every((x, k) => x === coordinates[other * dimension + k]);
    if (candidates.find(isEqual) !== point) continue;
    seeds.members.push(point);
    lastTaken = i;
  }
  return seeds.members;
}
