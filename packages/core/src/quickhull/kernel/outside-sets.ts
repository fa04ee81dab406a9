// Each point that may yet become a vertex is in the outside set of one facet that it is above, and the furthest of a set
// comes first. Points move between sets by way of `pending`.
import { coordinates, dimension, mergeIfEqual, pointCount } from '@hull/geom/kernel';
import {
  bit,
  type Doubles,
  EMPTY_SET,
  elementOf,
  fillWords,
  freeDoubles,
  freeSet,
  freeWords,
  List,
  newDoubles,
  newSet,
  newWords,
  noDoubles,
  noWords,
  resetSets,
  setElement,
  setSize,
  sizeOf,
  type Words,
} from '@hull/set/kernel';
import { cornerOf, type Facet, NO_FACET, outsideOf, roughHeight, setOutside, settle } from './facet';

/** Fewer points than this are cheap to search, and their facets stay in the cache in any order. */
const MANY = 1024;
const LEAST_TRIMMED = 1 << 16;

/** The points that are between sets. It has room for all that remain. */
export const pending = new List();
/** The points on their way into one set, and their heights above its facet. */
export let above: Words = noWords();
export let heights: Doubles = noDoubles();
/** The facets that the last partition gave points to. */
export const filled = new List();

/** How many points are in the sets, and how many have been found inside the hull. */
export let remaining: i32 = 0;
export let discarded: i32 = 0;
/** How many times a point has been partitioned. */
export let partitioned: f64 = 0;

/** For each point, the facet whose set it is in, or `NO_FACET`. It is kept only after {@link trackOwners}. */
export let owners: Words = noWords();
let tracksOwners: bool = false;

function makeRoom(count: i32): void {
  heights = newDoubles(count);
  above = newWords(count);
  pending.items = newWords(count);
  pending.capacity = count;
}

export function resetOutsideSets(): void {
  resetSets();
  filled.reset();
  makeRoom(pointCount);
  pending.length = 0;
  remaining = 0;
  discarded = 0;
  partitioned = 0;
  tracksOwners = false;
}

/** Frees the memory of the partition for the result. */
export function closeOutsideSets(): void {
  freeDoubles(heights);
  freeWords(above);
  freeWords(pending.items);
}

/** In a large run that gets no more points, hands the room that is no longer needed over to the facets. */
export function trimRoom(): void {
  if (pending.capacity < LEAST_TRIMMED || remaining > pending.capacity >> 1) return;
  closeOutsideSets();
  // A search for the furthest of all points may list an eighth more than remain.
  makeRoom(remaining + (remaining >> 3) + 1);
}

/** Call before the first partition. */
export function trackOwners(): void {
  if (tracksOwners) return;
  tracksOwners = true;
  owners = newWords(pointCount);
  fillWords(owners, NO_FACET, pointCount);
}

/** Whether many points remain, and most will be vertices, going by how few were discarded beside those added. */
export function seemsConvex(): bool {
  const added = pointCount - remaining - discarded;
  return remaining > MANY && discarded <= added >> 2;
}

/** @inline */
export function furthestOf(facet: Facet): i32 {
  return elementOf(outsideOf(facet), 0);
}

/**
 * Moves a facet's points to `pending`, all but the apex.
 * @inline
 */
export function emptySet(facet: Facet, apex: i32): void {
  const set = outsideOf(facet);
  if (set === EMPTY_SET) return;
  const size = sizeOf(set);
  const points = pending.items;
  let waiting = pending.length;
  for (let i = 0; i < size; i++) {
    const point = elementOf(set, i);
    points[waiting] = point;
    waiting += bit(point !== apex);
  }
  if (tracksOwners) for (let i = 0; i < size; i++) owners[elementOf(set, i)] = NO_FACET;
  pending.length = waiting;
  remaining -= size;
  setOutside(facet, EMPTY_SET);
  freeSet(set);
}

/** Whether a point in the plane of a facet equals one of its corners, which then stands for it. */
export function repeatsCorner(facet: Facet, point: i32): bool {
  const d = dimension;
  const last = coordinates[point * d + d - 1];
  for (let k = 0; k < d; k++) {
    const corner = cornerOf(facet, k, d);
    if (coordinates[corner * d + d - 1] === last && mergeIfEqual(corner, point)) return true;
  }
  return false;
}

/** Keeps those of the first `count` of `above` that truly are, and returns how many. The others wait again. */
export function settleDoubts(facet: Facet, count: i32): i32 {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const point = above[i];
    // An earlier point's doubt may have sharpened the plane.
    const rough = heights[i] > 1 ? heights[i] : roughHeight(facet, point);
    const height = Math.abs(rough) > 1 ? rough : settle(facet, point);
    if (height > 0) {
      above[kept] = point;
      heights[kept++] = height;
    } else if (height < 0 || !repeatsCorner(facet, point)) {
      pending.items[pending.length++] = point;
    }
  }
  return kept;
}

/**
 * Makes the first `count` of `above` a facet's outside set. There must be some.
 * @inline
 */
export function fillSet(facet: Facet, count: i32): void {
  const set = newSet(count);
  const points = above;
  const levels = heights;
  let furthest = 0;
  let top = levels[0];
  for (let i = 1; i < count; i++) {
    setElement(set, i, points[i]);
    if (levels[i] > top) {
      top = levels[i];
      furthest = i;
    }
  }
  setElement(set, furthest, points[0]);
  setElement(set, 0, points[furthest]);
  setSize(set, count);
  if (tracksOwners) for (let i = 0; i < count; i++) owners[points[i]] = facet;
  setOutside(facet, set);
  remaining += count;
  filled.push(facet);
}

/**
 * Ends a partition that took `waiting` points, when `before` were in the sets. Those left over are inside the hull.
 * @inline
 */
export function endPartition(waiting: i32, before: i32): void {
  pending.length = 0;
  partitioned += waiting;
  discarded += waiting - (remaining - before);
}
