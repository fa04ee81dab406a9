// The error bound for minors grows with the product of the edges, so it swamps a facet that is thin in several directions,
// as those of a slanted needle are. The bound for elimination grows only with the thinnest direction.
import { type Address, doubleAt, newRecords, setDouble } from '@hull/set/kernel';
import { dimension } from '../points/scaled';
import { fitByElimination, resetElimination } from './elimination';
import { noteMargin } from './fit';
import { LAST_BY_MINORS, planeWords } from './plane';

/** A normal that is fewer error bounds long than this belongs to a sliver. */
const SHORT: f64 = 2 ** 20;
/** Elimination is given up once it has failed this many times more than it has helped. */
const PATIENCE = 16;

let trial: Address = 0;
let isReady: bool = false;
let credit: i32 = 0;

/** Call after the points are scaled. Memory is taken only on first need. */
export function resetSlivers(): void {
  isReady = false;
  credit = dimension > 3 && dimension <= LAST_BY_MINORS ? PATIENCE : 0;
}

/** The 1-norm of a plane's normal, in units of its error bound. */
export function normalLength(plane: Address): f64 {
  let length: f64 = 0;
  for (let k = 0; k < dimension; k++) length += Math.abs(doubleAt(plane, k));
  return length;
}

/** Whether a plane's error bound is so wide beside its normal that it leaves most heights in doubt. */
export function isBlunt(plane: Address): bool {
  return normalLength(plane) < SHORT;
}

/** Fits a sliver's plane again by elimination, and says whether that made it sharp. If not, the plane is unchanged. */
export function refitSliver(plane: Address, corners: Address): bool {
  if (credit === 0 || !isBlunt(plane)) return false;
  if (!isReady) {
    resetElimination();
    trial = newRecords(planeWords(LAST_BY_MINORS + 1));
    isReady = true;
  }
  const margin = fitByElimination(trial, corners);
  const isSharp = normalLength(trial) >= SHORT;
  credit += isSharp ? 1 : -1;
  if (!isSharp) return false;
  noteMargin(margin);
  for (let k = 0; k <= dimension; k++) setDouble(plane, k, doubleAt(trial, k));
  return true;
}
