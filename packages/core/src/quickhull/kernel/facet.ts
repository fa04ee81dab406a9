// A facet is the address of a record: its state, its outside set, its plane, d corners and d neighbors. That is 64 bytes
// in 3-d. Neighbor k is the facet across the ridge that omits corner k. No other file knows this layout.
//
// The accessors take the dimension `d`, so that a caller who knows it gets constant offsets.
import {
  coordinates,
  dimension,
  heightAbove,
  normalLength,
  planeWords,
  settleHeight,
  sharpen,
} from '@hull/geom/kernel';
import {
  type Address,
  advance,
  EMPTY_SET,
  freeRecord,
  isFree,
  type List,
  NO_RECORD,
  resetSlabs,
  setWord,
  takeRecord,
  wordAt,
} from '@hull/set/kernel';

export type Facet = Address;
export const NO_FACET: Facet = NO_RECORD;

const STATE = 0;
const OUTSIDE = 1;
const PLANE = 2;

// The states of a facet. All but the first last only while one point is added.
export const LIVE: i32 = 0;
export const VISIBLE: i32 = 1;
export const COPLANAR: i32 = 2;
/** Added to any of the others during a walk around a vertex. */
export const VISITED: i32 = 4;

/** How many facets there are, and how many there have been. */
export let facetCount: i32 = 0;
export let facetsCreated: f64 = 0;
/** Tests of a point against a facet. */
export let distanceTests: f64 = 0;

export function resetFacets(): void {
  resetSlabs(PLANE + planeWords(dimension) + 2 * dimension);
  facetCount = 0;
  facetsCreated = 0;
  distanceTests = 0;
}

/** @inline */
export function countTests(count: i32): void {
  distanceTests += count;
}

/** Fills a list with `count` live facets that have no outside points. The caller sets the rest. */
export function createFacets(list: List, count: i32): void {
  const items = list.reserve(count);
  for (let i = 0; i < count; i++) {
    const facet = takeRecord();
    setState(facet, LIVE);
    setOutside(facet, EMPTY_SET);
    items[i] = facet;
  }
  list.length = count;
  facetCount += count;
  facetsCreated += count;
}

export function deleteFacets(list: List): void {
  const items = list.items;
  const count = list.length;
  for (let i = 0; i < count; i++) freeRecord(items[i]);
  facetCount -= count;
}

/** @inline */
export function stateOf(facet: Facet): i32 {
  return wordAt(facet, STATE);
}

/** @inline */
export function setState(facet: Facet, state: i32): void {
  setWord(facet, STATE, state);
}

/** @inline */
export function outsideOf(facet: Facet): Address {
  return wordAt(facet, OUTSIDE);
}

/** @inline */
export function setOutside(facet: Facet, set: Address): void {
  setWord(facet, OUTSIDE, set);
}

/** @inline */
export function hasOutside(facet: Facet): bool {
  return !isFree(facet) && outsideOf(facet) !== EMPTY_SET;
}

/**
 * Once the hull is finished, a facet's number takes the place of its outside set.
 * @inline
 */
export function setNumber(facet: Facet, number: i32): void {
  setWord(facet, OUTSIDE, number);
}

/** @inline */
export function numberOf(facet: Facet): i32 {
  return wordAt(facet, OUTSIDE);
}

/** @inline */
export function planeOf(facet: Facet): Address {
  return advance(facet, PLANE);
}

/** @inline */
export function cornersOf(facet: Facet, d: i32): Address {
  return advance(facet, PLANE + planeWords(d));
}

/** @inline */
export function cornerOf(facet: Facet, slot: i32, d: i32): i32 {
  return wordAt(cornersOf(advance(facet, slot), d), 0);
}

/** @inline */
export function setCorner(facet: Facet, slot: i32, d: i32, point: i32): void {
  setWord(cornersOf(advance(facet, slot), d), 0, point);
}

/**
 * The address of the word that holds a neighbor.
 * @inline
 */
export function linkOf(facet: Facet, slot: i32, d: i32): Address {
  return advance(advance(facet, slot), PLANE + planeWords(d) + d);
}

/** @inline */
export function neighborOf(facet: Facet, slot: i32, d: i32): Facet {
  return wordAt(linkOf(facet, slot, d), 0);
}

/** @inline */
export function setNeighbor(facet: Facet, slot: i32, d: i32, neighbor: Facet): void {
  setWord(linkOf(facet, slot, d), 0, neighbor);
}

/** The height of a point above a facet whose plane has left it in doubt. The sign is exact. */
export function settle(facet: Facet, point: i32): f64 {
  return settleHeight(planeOf(facet), cornersOf(facet, dimension), point);
}

/** The height of a point above a facet by its plane alone, in units of the plane's error bound. */
export function roughHeight(facet: Facet, point: i32): f64 {
  return heightAbove(planeOf(facet), coordinates, point, dimension);
}

/** The height of a point above a facet, with its exact sign. */
export function heightOf(facet: Facet, point: i32): f64 {
  distanceTests++;
  const height = roughHeight(facet, point);
  return Math.abs(height) > 1 ? height : settle(facet, point);
}

/** Tightens the error bound of a sliver's plane, whose normal is too few error bounds long to be of use to a sieve. */
export function sharpenIfSliver(facet: Facet): void {
  if (normalLength(planeOf(facet)) < 2 ** 38) sharpen(planeOf(facet), cornersOf(facet, dimension));
}
