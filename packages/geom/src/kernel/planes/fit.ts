import type { Address } from '@hull/set/kernel';
import { fitIn2, fitIn3, fitTwoIn4, fitTwoIn5, fitTwoIn6 } from '../../generated/minors';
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
 * {@link fitPlane} in 3-d.
 * @inline
 */
export function fitTriangle(plane: Address, corners: Address): void {
  noteMargin(fitIn3(plane, corners));
}

/** Writes two planes, which from 4-d to 6-d takes little longer than one. */
export function fitTwoPlanes(plane: Address, corners: Address, otherPlane: Address, otherCorners: Address): void {
  if (dimension === 4) noteMargin(fitTwoIn4(plane, corners, otherPlane, otherCorners));
  else if (dimension === 5) noteMargin(fitTwoIn5(plane, corners, otherPlane, otherCorners));
  else if (dimension === 6) noteMargin(fitTwoIn6(plane, corners, otherPlane, otherCorners));
  else {
    fitPlane(plane, corners);
    fitPlane(otherPlane, otherCorners);
  }
}

/** Writes the plane through some corners: by minors up to 6-d, and beyond that by elimination. */
export function fitPlane(plane: Address, corners: Address): void {
  if (dimension === 2) noteMargin(fitIn2(plane, corners));
  else if (dimension === 3) fitTriangle(plane, corners);
  else if (dimension <= LAST_BY_MINORS) fitTwoPlanes(plane, corners, plane, corners);
  else noteMargin(fitByElimination(plane, corners));
}
