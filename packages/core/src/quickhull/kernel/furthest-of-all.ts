// Picks the furthest of all points above a facet, whatever set it is in. That point is extreme, so no facet is built on a
// point that is covered later, which is most of the waste in high dimension. The search is made only as often as the
// other work pays for, and not while nearly all points seem to be extreme anyway.
import {
  coordinates,
  determinantOf,
  dimension,
  exactTests,
  hasExactPlanes,
  heightAbove,
  isFurtherOut,
  pointCount,
  sharpen,
  TIE,
} from '@hull/geom/kernel';
import { bit, newWords, noWords, type Words } from '@hull/set/kernel';
import { cornersOf, distanceTests, type Facet, facetsCreated, NO_FACET, planeOf, roughHeight } from './facet';
import { above, furthestOf, owners, remaining, seemsConvex, trackOwners } from './outside-sets';

/** A new facet, or an exact determinant, takes about as long as looking at this many points. */
const POINTS_PER_FACET = 25;
/** Most doubts are settled with no determinant. */
const POINTS_PER_DOUBT = 8;

/** The first `count` include every point that is still outside. */
let candidates: Words = noWords();
let count: i32 = 0;
/** How many points have been looked at. */
let spent: f64 = 0;

/** Call before the first partition. */
export function resetFurthestOfAll(): void {
  trackOwners();
  candidates = newWords(pointCount);
  for (let point = 0; point < pointCount; point++) candidates[point] = point;
  count = pointCount;
  spent = 0;
}

function dropSettled(): void {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const point = candidates[i];
    candidates[kept] = point;
    kept += bit(owners[point] !== NO_FACET);
  }
  count = kept;
}

/**
 * Lists in `above` the candidates that may be the highest above a facet, for all that its plane can tell. Returns how many.
 * @inline
 */
function listHighestIn(facet: Facet, d: i32): i32 {
  const plane = planeOf(facet);
  const points = coordinates;
  const among = candidates;
  const end = count;
  let listed = 0;
  let top: f64 = 1;
  for (let i = 0; i < end; i++) {
    const height = heightAbove(plane, points, among[i], d);
    // Each of the two heights may be off by 1.
    if (height < top - 2) continue;
    if (height > top + 2) listed = 0;
    if (height > top) top = height;
    above[listed++] = among[i];
  }
  return listed;
}

function listHighest(facet: Facet): i32 {
  return dimension === 4 ? listHighestIn(facet, 4) : listHighestIn(facet, dimension);
}

/**
 * The highest of the first `listed` of `above`, and of those that tie, the one furthest out. A choice that round-off made
 * could be buried later, and one buried vertex costs a second run.
 */
function breakTie(facet: Facet, listed: i32): i32 {
  const corners = cornersOf(facet, dimension);
  const isExact = listed > 1 && hasExactPlanes();
  if (isExact) {
    sharpen(planeOf(facet), corners);
    spent += POINTS_PER_FACET * listed;
  }
  const least: f64 = isExact ? 0 : 1;
  let highest = furthestOf(facet);
  let top: f64 = 0;
  for (let i = 0; i < listed; i++) {
    const point = above[i];
    if (owners[point] === NO_FACET) continue;
    const height = isExact ? determinantOf(corners, point) : roughHeight(facet, point);
    if (height <= least) continue;
    if (height > top * (1 + TIE) || (height > top * (1 - TIE) && isFurtherOut(point, highest))) {
      top = height;
      highest = point;
    }
  }
  return highest;
}

export function furthestOfAll(facet: Facet): i32 {
  const earned = POINTS_PER_FACET * facetsCreated + POINTS_PER_DOUBT * exactTests + distanceTests / 8;
  if (seemsConvex() || spent + remaining > earned) return furthestOf(facet);
  if (count > remaining + (remaining >> 3)) dropSettled();
  spent += count;
  return breakTie(facet, listHighest(facet));
}
