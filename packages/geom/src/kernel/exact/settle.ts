// Settles the heights that a plane in floating point leaves in doubt, by the cheapest means that is sure.
import { type Address, newRecords, newWords, noWords, setWord, type Words, wordAt } from '@hull/set/kernel';
import { heightInIntegers } from '../calls';
import { fitPlane, noteMargin, resetPlanes, widestMargin } from '../planes/fit';
import { heightAbove, planeWords } from '../planes/plane';
import { refitSliver, resetSlivers } from '../planes/slivers';
import { areEqual, compareOn, coordinates, dimension, isExact, pointCount, slack } from '../points/scaled';
import {
  exactHeightAbove,
  exactPlaneOf,
  hasExactPlanes,
  isFresh,
  preciseHeightAbove,
  resetExactPlanes,
  sharpenPlane,
} from './exact-plane';
import { NO_PLANE } from './plane-cache';

/** A lattice finer than this is below every error bound but those of tiny facets, so the search for it ends there. */
const FINEST_LATTICE: f64 = 2 ** -200;
const FINEST_STEP: f64 = 2 ** -48;
const UNMEASURED: f64 = -1;

/** How many heights were settled. */
export let exactTests: f64 = 0;

/** Every true determinant is a multiple of this. It is 0 if the points lie on no coarse lattice. */
let quantum: f64 = UNMEASURED;
/** Corners that are passed to or from JavaScript. */
let corners: Words = noWords();
let sparePlane: Address = 0;
let spareCorners: Address = 0;

/** Call whenever the points are scaled or renumbered. */
export function resetPredicates(): void {
  resetPlanes();
  resetSlivers();
  resetExactPlanes();
  quantum = UNMEASURED;
  exactTests = 0;
  corners = newWords(dimension);
  sparePlane = newRecords(planeWords(dimension));
  spareCorners = newRecords(dimension);
}

/** Call when a point has been overwritten, since it may be off the lattice. */
export function forgetLattice(): void {
  quantum = 0;
}

export function exactCorners(): Words {
  return corners;
}

export function exactTestCount(): f64 {
  return exactTests;
}

/** The product over the axes of the coarsest power of two that all coordinates on the axis are multiples of. */
function measureLattice(): f64 {
  if (!isExact) return 0;
  let product: f64 = 1;
  for (let axis = 0; axis < dimension; axis++) {
    let perStep: f64 = 1;
    for (let point = 0; point < pointCount; point++) {
      const x = coordinates[point * dimension + axis];
      while (Math.floor(x * perStep) !== x * perStep) {
        perStep *= 2;
        if (perStep * FINEST_STEP > 1) return 0;
      }
    }
    product /= perStep;
  }
  return product > FINEST_LATTICE ? product : 0;
}

/** Whether the point repeats a corner, or shares one coordinate with all of them. */
function isPlainlyCoplanar(ofPlane: Address, point: i32): bool {
  const d = dimension;
  for (let axis = 0; axis < d; axis++) {
    // The corners are compared first. Doubts about one facet come in a row, so those branches are foreseen.
    const x = coordinates[wordAt(ofPlane, 0) * d + axis];
    let same = 1;
    while (same < d && coordinates[wordAt(ofPlane, same) * d + axis] === x) same++;
    if (same < d || coordinates[point * d + axis] !== x) continue;
    // With slack, confirming takes longer than an exact plane does.
    if (slack > 0 && hasExactPlanes()) break;
    if (isExact) return true;
    while (same > 0 && compareOn(wordAt(ofPlane, same - 1), point, axis) === 0) same--;
    if (same === 0) return true;
  }
  const last = coordinates[point * d + d - 1];
  for (let k = 0; k < d; k++) {
    if (coordinates[wordAt(ofPlane, k) * d + d - 1] === last && areEqual(wordAt(ofPlane, k), point)) return true;
  }
  return false;
}

/** Gives a plane the tightest error bound that doubles allow, if long numbers can hold it. */
export function sharpen(plane: Address, ofPlane: Address): void {
  const entry = exactPlaneOf(ofPlane);
  if (entry !== NO_PLANE && isFresh) noteMargin(sharpenPlane(plane, entry));
}

/** Whether a height that is within the widest error bound of 0 is plainly 0. */
function isPlainlyZero(ofPlane: Address, point: i32): bool {
  exactTests++;
  if (quantum === UNMEASURED) quantum = measureLattice();
  // On a lattice, the only multiple of the quantum that is this close to 0 is 0.
  return 4 * widestMargin < quantum || isPlainlyCoplanar(ofPlane, point);
}

function exactDeterminant(entry: Address, ofPlane: Address, point: i32): f64 {
  if (entry !== NO_PLANE) {
    const height = exactHeightAbove(entry, point);
    if (Math.abs(height) < Infinity) return height;
  }
  for (let k = 0; k < dimension; k++) corners[k] = wordAt(ofPlane, k);
  return heightInIntegers(point);
}

/**
 * The height of a point above a plane that put it between -1 and 1. The sign is exact; the size only ranks such points
 * among themselves. The plane may be made sharper on the way, which changes the unit of its heights.
 */
export function settleHeight(plane: Address, ofPlane: Address, point: i32): f64 {
  if (isPlainlyZero(ofPlane, point)) return 0;
  if (refitSliver(plane, ofPlane)) {
    const better = heightAbove(plane, coordinates, point, dimension);
    if (Math.abs(better) > 1) return better;
  }
  const entry = exactPlaneOf(ofPlane);
  if (entry !== NO_PLANE) {
    if (isFresh) noteMargin(sharpenPlane(plane, entry));
    const sharper = heightAbove(plane, coordinates, point, dimension);
    if (Math.abs(sharper) > 1) return sharper;
    // A plane that is asked about again is likely to be asked often.
    const precise = isFresh || slack > 0 ? 0 : preciseHeightAbove(entry, point);
    if (precise !== 0) return precise;
  }
  return exactDeterminant(entry, ofPlane, point);
}

/** The determinant of a point against the plane through some corners, rounded. Unlike heights, these can be compared. */
export function determinantOf(ofPlane: Address, point: i32): f64 {
  return exactDeterminant(exactPlaneOf(ofPlane), ofPlane, point);
}

/** The determinant of a point against an edge in the plane, given that it is within the widest error bound of 0. */
export function settleTurn(from: i32, to: i32, point: i32): f64 {
  setWord(spareCorners, 0, from);
  setWord(spareCorners, 1, to);
  return isPlainlyZero(spareCorners, point) ? 0 : determinantOf(spareCorners, point);
}

/** The height of a point above the plane through the points in {@link exactCorners}. Only its sign has a meaning. */
export function heightAboveCorners(point: i32): f64 {
  for (let k = 0; k < dimension; k++) setWord(spareCorners, k, corners[k]);
  fitPlane(sparePlane, spareCorners);
  const height = heightAbove(sparePlane, coordinates, point, dimension);
  return Math.abs(height) > 1 ? height : settleHeight(sparePlane, spareCorners, point);
}
