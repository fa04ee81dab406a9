import { coordinates, dimension, heightAbove } from '@hull/geom/kernel';
import { bit, List } from '@hull/set/kernel';
import {
  COPLANAR,
  countTests,
  type Facet,
  LIVE,
  neighborOf,
  planeOf,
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

export function resetHorizon(): void {
  visible.reset();
  horizon.reset();
  coplanar.reset();
}

/** Decides a facet whose plane leaves the apex in doubt, and marks it if the two are coplanar. */
function isBarelyVisible(facet: Facet, apex: i32): bool {
  if (stateOf(facet) === COPLANAR) return false;
  const height = settle(facet, apex);
  if (height === 0) {
    setState(facet, COPLANAR);
    coplanar.push(facet);
  }
  return height > 0;
}

/** @inline */
function findHorizonIn(start: Facet, apex: i32, d: i32): void {
  const points = coordinates;
  let seen = 1;
  let ends = 0;
  setState(start, VISIBLE);
  visible.reserve(1)[0] = start;
  coplanar.length = 0;
  for (let i = 0; i < seen; i++) {
    const facets = visible.reserve(seen + d);
    const pairs = horizon.reserve(ends + 2 * d);
    const facet = facets[i];
    for (let slot = 0; slot < d; slot++) {
      const neighbor = neighborOf(facet, slot, d);
      if (stateOf(neighbor) === VISIBLE) continue;
      const height = heightAbove(planeOf(neighbor), points, apex, d);
      let isSeen = bit(height > 0);
      if (Math.abs(height) <= 1) isSeen = bit(isBarelyVisible(neighbor, apex));
      // Whether a neighbor is visible is a coin toss. So it is written to both lists, and only one of them grows.
      setState(neighbor, stateOf(neighbor) + VISIBLE * isSeen);
      facets[seen] = neighbor;
      pairs[ends] = facet;
      pairs[ends + 1] = slot;
      seen += isSeen;
      ends += 2 - 2 * isSeen;
    }
  }
  visible.length = seen;
  horizon.length = ends;
  countTests((ends >> 1) + seen - 1);
}

/** Spreads from one facet that is visible from the apex to all of them, and marks them. */
export function findHorizon(start: Facet, apex: i32): void {
  if (dimension === 3) findHorizonIn(start, apex, 3);
  else findHorizonAbove3(start, apex);
}

/** A function of its own, so that a 3-d hull does not wait for it to be compiled. */
function findHorizonAbove3(start: Facet, apex: i32): void {
  if (dimension === 4) findHorizonIn(start, apex, 4);
  else if (dimension === 5) findHorizonIn(start, apex, 5);
  else findHorizonIn(start, apex, dimension);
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
