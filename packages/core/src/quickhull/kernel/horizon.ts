import { coordinates, dimension, heightAbove } from '@hull/geom/kernel';
import { bit, List } from '@hull/set/kernel';
import {
  COPLANAR,
  countTests,
  type Facet,
  LIVE,
  neighborOf,
  planeOf,
  roughHeight,
  setState,
  settle,
  stateOf,
  VISIBLE,
} from './facet';

/** The facets that the apex sees. */
export const visible = new List();
/** For each ridge around them, a pair of the visible facet and the slot of its neighbor beyond the ridge. */
export const horizon = new List();
/** The facets just beyond the horizon that the apex lies in the plane of. */
export const coplanar = new List();

/** Whether a plane has left the apex in doubt since this was cleared. */
let hasDoubts: bool = false;

export function resetHorizon(): void {
  visible.reset();
  horizon.reset();
  coplanar.reset();
}

/**
 * Looks at the neighbors of the visible facets from position `first` on, as far as the lists have room, and returns where
 * it stopped. It calls nothing, which keeps its variables in registers, so doubts are only noted.
 * @inline
 */
function spreadIn(first: i32, apex: i32, d: i32): i32 {
  const points = coordinates;
  const facets = visible.items;
  const pairs = horizon.items;
  const mostSeen = visible.capacity - d;
  const mostEnds = horizon.capacity - 2 * d;
  let seen = visible.length;
  let ends = horizon.length;
  let i = first;
  for (; i < seen && seen <= mostSeen && ends <= mostEnds; i++) {
    const facet = facets[i];
    for (let slot = 0; slot < d; slot++) {
      const neighbor = neighborOf(facet, slot, d);
      const state = stateOf(neighbor);
      if (state === VISIBLE) continue;
      const height = heightAbove(planeOf(neighbor), points, apex, d);
      if (Math.abs(height) <= 1) hasDoubts = true;
      // Whether a neighbor is visible is a coin toss. So it is written to both lists, and only one of them grows.
      const isSeen = bit(height > 1);
      setState(neighbor, state + VISIBLE * isSeen);
      facets[seen] = neighbor;
      pairs[ends] = facet;
      pairs[ends + 1] = slot;
      seen += isSeen;
      ends += 2 - 2 * isSeen;
    }
  }
  visible.length = seen;
  horizon.length = ends;
  return i;
}

function spreadIn3(first: i32, apex: i32): i32 {
  return spreadIn(first, apex, 3);
}

/** A function of its own, so that a 3-d hull does not wait for it to be compiled. */
function spreadInAny(first: i32, apex: i32): i32 {
  if (dimension === 4) return spreadIn(first, apex, 4);
  if (dimension === 5) return spreadIn(first, apex, 5);
  if (dimension === 6) return spreadIn(first, apex, 6);
  return spreadIn(first, apex, dimension);
}

/** Decides the facets in doubt beyond the ridges from position `start` on. Those that are visible join that list. */
function settleRidges(start: i32, apex: i32): void {
  for (let ridge = start >> 1; 2 * ridge < horizon.length; ridge++) {
    const beyond = beyondRidge(ridge);
    if (stateOf(beyond) !== LIVE) continue;
    // Settling may have sharpened this plane since the ridge was listed.
    const rough = roughHeight(beyond, apex);
    const height = Math.abs(rough) > 1 ? rough : settle(beyond, apex);
    if (height < 0) continue;
    setState(beyond, height > 0 ? VISIBLE : COPLANAR);
    if (height > 0) visible.push(beyond);
    else coplanar.push(beyond);
  }
}

/** Drops the ridges whose far side turned out to be visible after all. */
function dropInnerRidges(): void {
  const pairs = horizon.items;
  let ends = 0;
  for (let ridge = 0; 2 * ridge < horizon.length; ridge++) {
    if (stateOf(beyondRidge(ridge)) === VISIBLE) continue;
    pairs[ends++] = pairs[2 * ridge];
    pairs[ends++] = pairs[2 * ridge + 1];
  }
  horizon.length = ends;
}

/** Spreads from one facet that is visible from the apex to all of them, and marks them. */
export function findHorizon(start: Facet, apex: i32): void {
  setState(start, VISIBLE);
  visible.length = 0;
  visible.push(start);
  horizon.length = 0;
  coplanar.length = 0;
  let hadDoubts = false;
  for (let next = 0; next < visible.length; ) {
    const listed = horizon.length;
    visible.reserve(visible.length + dimension);
    horizon.reserve(listed + 2 * dimension);
    hasDoubts = false;
    next = dimension === 3 ? spreadIn3(next, apex) : spreadInAny(next, apex);
    if (hasDoubts) settleRidges(listed, apex);
    hadDoubts = hadDoubts || hasDoubts;
  }
  countTests((horizon.length >> 1) + visible.length - 1);
  if (hadDoubts) dropInnerRidges();
}

/** The facet beyond horizon ridge number `ridge`. */
export function beyondRidge(ridge: i32): Facet {
  return neighborOf(horizon.items[2 * ridge], horizon.items[2 * ridge + 1], dimension);
}

/** Takes the marks off a list of facets that stay. */
export function unmark(list: List): void {
  for (let i = 0; i < list.length; i++) setState(list.items[i], LIVE);
}

/** Leaves in `visible` every facet that a point is above, given one of them, and changes nothing. */
export function findVisible(start: Facet, point: i32): void {
  findHorizon(start, point);
  unmark(visible);
  unmark(coplanar);
}
