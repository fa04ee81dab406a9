import type { Address } from '@hull/set/kernel';
import { fitIn2, fitIn3, fitIn4, fitIn5, fitIn6 } from '../../generated/minors';
import { dimension } from '../points/scaled';
import { fitByElimination, resetElimination } from './elimination';
import { LAST_BY_MINORS } from './plane';

/** The widest error bound, as a determinant, of any plane of the present points. */
export let widestMargin: f64 = 0;

/** Call after the points are scaled, and before any plane is fitted. */
export function resetPlanes(): void {
  widestMargin = 0;
  if (dimension > LAST_BY_MINORS) resetElimination();
}

/** @inline */
export function noteMargin(margin: f64): void {
  if (margin > widestMargin) widestMargin = margin;
}

/**
 * Writes the plane through some corners: by minors up to 6-d, and beyond that by elimination.
 * @inline
 */
export function fitPlaneIn(plane: Address, corners: Address, d: i32): void {
  if (d === 3) noteMargin(fitIn3(plane, corners));
  else if (d === 4) noteMargin(fitIn4(plane, corners));
  else if (d === 5) noteMargin(fitIn5(plane, corners));
  else if (d === 6) noteMargin(fitIn6(plane, corners));
  else if (d === 2) noteMargin(fitIn2(plane, corners));
  else noteMargin(fitByElimination(plane, corners));
}

export function fitPlane(plane: Address, corners: Address): void {
  fitPlaneIn(plane, corners, dimension);
}
