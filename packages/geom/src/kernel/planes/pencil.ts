// Fits a new facet's plane in O(d²). It lies in the pencil of the two planes at its horizon ridge, so it is their
// combination that passes through the apex. Its error is bounded afterwards, from how far it misses the corners and
// from the facet's volume; docs/proofs.md has the derivation. The points must have no slack.
import { type Address, bit, doubleAt, setDouble, wordAt } from '@hull/set/kernel';
import { EPSILON } from '../arithmetic';
import { coordinates, dimension } from '../points/scaled';
import { CLOSE_ENOUGH, SHORTEST } from './elimination';
import { heightAbove } from './plane';

/** Returned when the bound is too loose to be of use. */
export const NO_FIT: f64 = -1;

/** The product of the squared lengths of the edges from the apex. */
let squares: f64 = 0;
/** The root mean square of n · e / |e| over those edges. d - 1 times this is at least the sum of the absolute values. */
let lean: f64 = 0;

function measureEdges(plane: Address, corners: Address, slot: i32): void {
  const d = dimension;
  const points = coordinates;
  const apex = wordAt(corners, slot) * d;
  let product: f64 = 1;
  let sum: f64 = 0;
  for (let i = 1; i < d; i++) {
    const corner = wordAt(corners, i - bit(i <= slot)) * d;
    let along: f64 = 0;
    let square: f64 = 0;
    for (let k = 0; k < d; k++) {
      const step = points[corner + k] - points[apex + k];
      along += doubleAt(plane, k) * step;
      square += step * step;
    }
    product *= square;
    sum += (along * along) / square;
  }
  squares = product;
  lean = Math.sqrt(sum / (d - 1));
}

/**
 * Writes the plane of a facet that is a visible one with the apex in `slot`, in place of the point `omitted`. Returns a
 * bound on its error as a determinant, or `NO_FIT`.
 */
export function fitByPencil(
  plane: Address,
  corners: Address,
  slot: i32,
  omitted: i32,
  visible: Address,
  beyond: Address,
): f64 {
  const d = dimension;
  const points = coordinates;
  const apex = wordAt(corners, slot);
  const rise = heightAbove(visible, points, apex, d);
  const drop = heightAbove(beyond, points, apex, d);
  let square: f64 = 0;
  for (let k = 0; k < d; k++) {
    const term = rise * doubleAt(beyond, k) - drop * doubleAt(visible, k);
    setDouble(plane, k, term);
    square += term * term;
  }
  if (!(square > 1)) return NO_FIT;
  const shrink = 1 / Math.sqrt(square);
  let depth: f64 = 0;
  for (let k = 0; k < d; k++) {
    const term = doubleAt(plane, k) * shrink;
    setDouble(plane, k, term);
    depth += term * (points[apex * d + k] - points[omitted * d + k]);
  }
  measureEdges(plane, corners, slot);

  const diagonal = 2 * Math.sqrt(d);
  const rounding = diagonal * (2 * d + 4) * EPSILON;
  const tilt = d * (lean + (d + 4) * EPSILON);
  const hadamard = Math.sqrt(squares);
  const error = 2 * tilt * diagonal * hadamard;
  // The visible facet and the apex span the same simplex as the new facet and the omitted corner.
  const volume = ((rise - 1) * doubleAt(visible, d + 1) - error) / (depth + rounding);
  const margin = error / volume + rounding;
  const isSound = squares > SHORTEST && tilt < 0.5 && depth > rounding && volume > 0;
  if (!(isSound && margin < CLOSE_ENOUGH)) return NO_FIT;

  const scale = 1 / margin;
  let offset: f64 = 0;
  for (let k = 0; k < d; k++) {
    const term = doubleAt(plane, k) * scale;
    setDouble(plane, k, term);
    offset -= term * points[apex * d + k];
  }
  setDouble(plane, d, offset);
  setDouble(plane, d + 1, volume * margin * (1 - CLOSE_ENOUGH));
  return 2 * hadamard * margin;
}
