// Exact planes and heights in long numbers. A plane is its cofactors, found by Laplace expansion with each minor
// computed once.
import { type Address, advance, leadingZeros, newRecords, setDouble, setWord, wordAt } from '@hull/set/kernel';
import { EPSILON } from '../arithmetic';
import { LAST_BY_MINORS } from '../planes/plane';
import { coordinates, dimension, isExact, slack } from '../points/scaled';
import { MOST_DIGITS, resetDifferences, SHRINK, writeDifference } from './differences';
import {
  addProduct,
  carry,
  copyNumber,
  lengthOf,
  numberWords,
  roundNumber,
  setLength,
  signOfNumber,
} from './long-number';
import { dotWithEdge, PAIR_WORDS, roundToPair } from './pairs';
import { findEntry, NO_PLANE, newEntry, resetPlaneCache, shareEntry } from './plane-cache';

/** Above this dimension, elimination in BigInt is as quick as the 2^d minors. */
const LAST_DIMENSION = 8;
// The words of an exact plane: a point of it, whether its precise normal is written, its cofactors, and that normal.
const ORIGIN = 0;
const HAS_NORMAL = 1;
const COFACTORS = 2;
/** A normal shorter than this may have lost bits to underflow. */
const SHORTEST_NORMAL: f64 = 2 ** -900;
/** Stands for a height that is too small for a double. */
const TINY: f64 = 2 ** -1074;

let isReady: bool = false;
/** The words of one number, which has room for a determinant. */
let width: i32 = 0;
/** A number for each set of columns, by its bit mask: the minor of as many of the last edges. */
let minors: Address = 0;
/** d numbers: an edge, or the way to a point. */
let edge: Address = 0;

/** Whether the last call of {@link exactPlaneOf} had to compute the plane. */
export let isFresh: bool = false;

/** Call whenever the points are scaled or renumbered. Memory is taken only on first need. */
export function resetExactPlanes(): void {
  isReady = false;
}

export function hasExactPlanes(): bool {
  return dimension <= LAST_DIMENSION && (isExact || slack > 0);
}

/** @inline */
function numberAt(first: Address, index: i32): Address {
  return advance(first, index * width);
}

/** @inline */
function cofactorOf(entry: Address, axis: i32): Address {
  return numberAt(advance(entry, COFACTORS), axis);
}

function prepare(): void {
  width = numberWords(dimension * MOST_DIGITS);
  minors = newRecords(width << dimension);
  edge = newRecords(width * dimension);
  resetPlaneCache(COFACTORS + dimension * (width + PAIR_WORDS));
  resetDifferences();
  isReady = true;
}

function loadEdge(to: i32, from: i32): bool {
  for (let axis = 0; axis < dimension; axis++) if (!writeDifference(numberAt(edge, axis), to, from, axis)) return false;
  return true;
}

/** Expands the minor on some columns along `edge`, which is its first row. */
function expandMinor(minor: Address, columns: i32): void {
  setLength(minor, 0);
  let sign: f64 = 1;
  for (let rest = columns; rest !== 0; rest &= rest - 1) {
    const lowest = rest & -rest;
    const entry = numberAt(edge, 31 - leadingZeros(lowest));
    if (lengthOf(entry) > 0) addProduct(minor, sign, entry, numberAt(minors, columns - lowest));
    sign = -sign;
  }
  carry(minor);
}

/** The next greater mask with as many bits set (Gosper's rule). */
function nextMask(mask: i32): i32 {
  const lowest = mask & -mask;
  const carried = mask + lowest;
  return carried | ((mask ^ carried) >> (33 - leadingZeros(lowest)));
}

function computeMinors(corners: Address): bool {
  const origin = wordAt(corners, 0);
  for (let size = 1; size < dimension; size++) {
    if (!loadEdge(wordAt(corners, dimension - size), origin)) return false;
    for (let columns = (1 << size) - 1; columns < 1 << dimension; columns = nextMask(columns)) {
      if (size > 1) expandMinor(numberAt(minors, columns), columns);
      else copyNumber(numberAt(minors, columns), numberAt(edge, 31 - leadingZeros(columns)));
    }
  }
  return true;
}

/** The cache's entry for the plane through some corners, or `NO_PLANE`. It is void after the next call. */
export function exactPlaneOf(corners: Address): Address {
  if (!hasExactPlanes()) return NO_PLANE;
  if (!isReady) prepare();
  const known = findEntry(corners);
  isFresh = known === NO_PLANE;
  if (!isFresh || !computeMinors(corners)) return known;
  const entry = newEntry(corners);
  setWord(entry, ORIGIN, wordAt(corners, 0));
  setWord(entry, HAS_NORMAL, 0);
  for (let k = 0; k < dimension; k++) {
    copyNumber(cofactorOf(entry, k), numberAt(minors, (1 << dimension) - 1 - (1 << k)));
    if (dimension === 2) carry(cofactorOf(entry, k));
  }
  return entry;
}

/**
 * Notes that other corners have the same plane as some, facing the same way. Their exact heights may then be those of the
 * first, which differ only by a positive factor.
 */
export function noteSamePlane(corners: Address, others: Address): void {
  if (isReady) shareEntry(corners, others);
}

/** What a number that is the product of `factors` shrunken ones must be multiplied by. */
function unshrink(factors: i32): f64 {
  let product: f64 = 1;
  for (let i = 0; i < factors; i++) product *= SHRINK;
  return product;
}

/** The determinant of a point against an exact plane, rounded but with its true sign; or NaN if it does not fit. */
export function exactHeightAbove(entry: Address, point: i32): f64 {
  if (!loadEdge(point, wordAt(entry, ORIGIN))) return NaN;
  // The minor of no columns is never used, so its room is free.
  const sum = minors;
  setLength(sum, 0);
  for (let k = 0; k < dimension; k++) addProduct(sum, (k & 1) === 0 ? 1 : -1, numberAt(edge, k), cofactorOf(entry, k));
  carry(sum);
  const height = roundNumber(sum) * unshrink(dimension);
  return height !== 0 ? height : signOfNumber(sum) * TINY;
}

/** The same to about 100 bits of its terms, for points with no slack; or 0 if that leaves its sign in doubt. */
export function preciseHeightAbove(entry: Address, point: i32): f64 {
  const normal = cofactorOf(entry, dimension);
  if (wordAt(entry, HAS_NORMAL) === 0) {
    for (let k = 0; k < dimension; k++) {
      roundToPair(advance(normal, k * PAIR_WORDS), (k & 1) === 0 ? 1 : -1, cofactorOf(entry, k));
    }
    setWord(entry, HAS_NORMAL, 1);
  }
  return dotWithEdge(normal, point, wordAt(entry, ORIGIN)) * unshrink(dimension - 1);
}

/**
 * Rewrites a plane from its exact cofactors. Its error bound then follows the length of the normal and not those of the
 * edges, which makes a sliver's plane as good as any other. Returns that bound as a determinant, or 0 if nothing was done.
 */
export function sharpenPlane(plane: Address, entry: Address): f64 {
  const d = dimension;
  let norm: f64 = 0;
  for (let k = 0; k < d; k++) norm += Math.abs(roundNumber(cofactorOf(entry, k)));
  if (!(norm > SHORTEST_NORMAL)) return 0;
  const margin = norm * ((3 * d + 16) * EPSILON + 1.01 * slack);
  const origin = wordAt(entry, ORIGIN) * d;
  let offset: f64 = 0;
  for (let k = 0; k < d; k++) {
    const term = roundNumber(cofactorOf(entry, k)) / ((k & 1) === 0 ? margin : -margin);
    setDouble(plane, k, term);
    offset -= term * coordinates[origin + k];
  }
  setDouble(plane, d, offset);
  const determinant = margin * unshrink(d - 1);
  if (d > LAST_BY_MINORS) setDouble(plane, d + 1, 0.99 * determinant);
  return determinant;
}
