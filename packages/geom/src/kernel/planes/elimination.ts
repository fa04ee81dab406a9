// Fits planes in any dimension in O(d³), with an error bound found afterwards. docs/proofs.md derives it.
import { type Address, type Doubles, newDoubles, noDoubles, setDouble, wordAt } from '@hull/set/kernel';
import { dotRows, EPSILON, orthonormalizeRow } from '../arithmetic';
import { coordinates, dimension, slack } from '../points/scaled';
import {
  factor,
  lowerInverseNorm,
  normal,
  resetFactorization,
  solveNormal,
  upperInverseNorm,
  upperNorm,
  volume,
} from './factorization';

/** The square of a length below this may have lost bits to underflow. */
export const SHORTEST: f64 = 2 ** -400;

/** A bound this small leaves so few heights in doubt that a tighter one would not repay its cost. */
export const CLOSE_ENOUGH: f64 = 2 ** -20;

/** A row from the first corner to each other one, scaled to length 1, or less if it is very short. */
let edges: Doubles = noDoubles();
/** How far a coordinate of a scaled edge may be from the truth. */
let edgeError: f64 = 0;
/** The true edges span this multiple of the volume that `edges` span. */
let stretch: f64 = 0;

export function resetElimination(): void {
  edges = newDoubles(dimension * dimension);
  resetFactorization();
}

function loadEdges(corners: Address): void {
  const d = dimension;
  const origin = wordAt(corners, 0) * d;
  let shortest: f64 = Infinity;
  stretch = 1;
  for (let i = 0; i < d - 1; i++) {
    const end = wordAt(corners, i + 1) * d;
    for (let k = 0; k < d; k++) edges[i * d + k] = coordinates[end + k] - coordinates[origin + k];
    const length = Math.max(Math.sqrt(dotRows(edges, d, i, i)), SHORTEST);
    const scale = 1 / length;
    for (let k = 0; k < d; k++) edges[i * d + k] *= scale;
    stretch *= length;
    shortest = Math.min(shortest, length);
  }
  edgeError = 3 * EPSILON + slack / shortest;
}

/** The error bound of `normal` · (x - first corner), or Infinity if a pivot is too small to trust. */
function eliminate(entryError: f64): f64 {
  const d: f64 = dimension;
  if (!factor(edges) || volume === 0) return Infinity;
  const columnError = 2 * (d + 1) * EPSILON * upperNorm() + entryError;
  const evaluation = solveNormal() * ((3 * d + 8) * EPSILON + slack);
  // Hadamard's inequality is quick, and close enough until the dimension or the facet's thinness makes it loose.
  const rough = (2 * d * d * columnError * (2 + slack)) / Math.abs(volume) + evaluation;
  if (rough < CLOSE_ENOUGH && d * d * columnError < 0.5) return rough;
  const growth = lowerInverseNorm();
  const residual = growth * d * columnError;
  const tilt = residual * 2 * upperInverseNorm();
  if (!(d * tilt <= 0.125)) return Infinity;
  return growth * tilt * (4 + 2 * slack) + evaluation;
}

/** Replaces the edges by an orthonormal basis, whose pivots are sound, and bounds the change by Hadamard. */
function eliminateOrthogonalized(): f64 {
  const d: f64 = dimension;
  let thinness: f64 = 1;
  let error: f64 = 0;
  for (let i = 0; i < dimension - 1; i++) {
    const length = Math.sqrt(dotRows(edges, dimension, i, i));
    const height = orthonormalizeRow(edges, dimension, i);
    if (!(height > SHORTEST)) return Infinity;
    error += (6 * d + 4) * EPSILON + (Math.sqrt(d) * edgeError) / length;
    thinness *= length / height;
    stretch *= height;
  }
  if (!(error <= 0.5)) return Infinity;
  const margin = eliminate(0);
  return margin + (2 * error * thinness * (2 + slack) * Math.sqrt(d)) / Math.abs(volume);
}

/** Writes the plane through some corners, and returns its error bound as a determinant. */
export function fitByElimination(plane: Address, corners: Address): f64 {
  const d = dimension;
  loadEdges(corners);
  let margin = eliminate(edgeError);
  if (margin === Infinity) margin = eliminateOrthogonalized();
  if (!(margin < Infinity)) {
    // Every height is then 0, which is in doubt.
    for (let k = 0; k < d + 2; k++) setDouble(plane, k, 0);
    return Infinity;
  }
  const scale = volume > 0 ? 1 / margin : -1 / margin;
  const origin = wordAt(corners, 0) * d;
  let offset: f64 = 0;
  for (let k = 0; k < d; k++) {
    const term = normal[k] * scale;
    setDouble(plane, k, term);
    offset -= term * coordinates[origin + k];
  }
  setDouble(plane, d, offset);
  const determinant = margin * Math.abs(volume) * stretch;
  // The volume is right within a factor of 4/3, unless it underflowed.
  setDouble(plane, d + 1, stretch > SHORTEST && determinant > SHORTEST ? 0.7 * determinant : 0);
  return determinant;
}
