// Picks the furthest of all points above a facet, whatever set it is in. That point is extreme, so no facet is built on a
// point that is covered later, which is most of the waste in high dimension. The search is made only as often as the
// other work pays for, and not while nearly all points seem to be extreme anyway.
import { coordinates, dimension, heightAbove, isFurtherOut, NONE, pointCount } from '@hull/geom/kernel';
import { bit, newWords, noWords, type Words } from '@hull/set/kernel';
import { distanceTests, type Facet, facetsCreated, NO_FACET, planeOf } from './facet';
import { furthestOf, owners, remaining, seemsConvex, trackOwners } from './outside-sets';

/** A new facet takes about as long as looking at this many points. */
const POINTS_PER_FACET = 25;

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
 * The highest of the candidates that are surely above a facet, or NONE.
 * @inline
 */
function highestIn(facet: Facet, d: i32): i32 {
  const plane = planeOf(facet);
  const points = coordinates;
  const among = candidates;
  const end = count;
  let highest = NONE;
  let top: f64 = 1;
  for (let i = 0; i < end; i++) {
    const height = heightAbove(plane, points, among[i], d);
    if (height >= top && (height > top || (highest !== NONE && isFurtherOut(among[i], highest)))) {
      top = height;
      highest = among[i];
    }
  }
  return highest;
}

function highestAbove(facet: Facet): i32 {
  return dimension === 4 ? highestIn(facet, 4) : highestIn(facet, dimension);
}

export function furthestOfAll(facet: Facet): i32 {
  const earned = POINTS_PER_FACET * facetsCreated + distanceTests / 8;
  if (seemsConvex() || spent + remaining > earned) return furthestOf(facet);
  if (count > remaining + (remaining >> 3)) dropSettled();
  spent += count;
  const point = highestAbove(facet);
  return point === NONE || owners[point] === NO_FACET ? furthestOf(facet) : point;
}
