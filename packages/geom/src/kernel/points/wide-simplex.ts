import { type Doubles, freeDoubles, newDoubles, type Words } from '@hull/set/kernel';
import { dotRows, NONE, orthonormalizeRow, projectOut } from '../arithmetic';
import { coordinates, dimension, extremes, isFurtherOut, pointCount, TIE, varies } from './scaled';

/** An extreme point this far from the flat so far is good enough; otherwise every point is looked at. */
const WIDE_ENOUGH = 0.1;
/** Closer to the flat than this, a distance is round-off. */
const NOISE: f64 = 2 ** -46;

/** The square of a point's distance from the flat of the first `rank` rows. The way there is left in the next row. */
function squaredDistance(basis: Doubles, rank: i32, origin: i32, point: i32): f64 {
  for (let k = 0; k < dimension; k++) {
    basis[rank * dimension + k] = coordinates[point * dimension + k] - coordinates[origin * dimension + k];
  }
  projectOut(basis, dimension, rank);
  return dotRows(basis, dimension, rank, rank);
}

/** The point that is furthest from the flat, among the extremes or among all; or NONE if none is far enough. */
function furthestFromFlat(basis: Doubles, rank: i32, origin: i32, amongAll: bool): i32 {
  const count = amongAll ? pointCount : 2 * dimension;
  let furthest = NONE;
  let top = amongAll ? NOISE * NOISE : WIDE_ENOUGH * WIDE_ENOUGH;
  for (let i = 0; i < count; i++) {
    const point = amongAll ? i : extremes[i];
    const distance = squaredDistance(basis, rank, origin, point);
    const isTie = furthest !== NONE && distance > top * (1 - TIE) && distance < top * (1 + TIE);
    if (isTie ? isFurtherOut(point, furthest) : distance > top) {
      top = distance;
      furthest = point;
    }
  }
  return furthest;
}

/** Replaces each of the extremes by the furthest out of the points that tie with it, so that none is buried later. */
function breakTies(): void {
  for (let end = 0; end < 2 * dimension; end++) {
    const axis = end >> 1;
    const level = coordinates[extremes[end] * dimension + axis];
    for (let point = 0; point < pointCount; point++) {
      if (coordinates[point * dimension + axis] === level && isFurtherOut(point, extremes[end])) extremes[end] = point;
    }
  }
}

/**
 * Fills `simplex` with points that seem independent and far apart, with extreme coordinates where those will do, and
 * returns how many. Nothing is proven.
 */
export function guessSimplex(simplex: Words): i32 {
  // Above 3-d, a second run for the sake of one buried vertex costs far more than this.
  if (dimension > 3) breakTies();
  let mostRank = 0;
  simplex[0] = 0;
  for (let axis = dimension - 1; axis >= 0; axis--) {
    if (!varies(axis)) continue;
    simplex[0] = extremes[2 * axis];
    mostRank++;
  }
  const basis = newDoubles(dimension * dimension);
  let rank = 0;
  for (; rank < mostRank; rank++) {
    let next = furthestFromFlat(basis, rank, simplex[0], false);
    if (next === NONE) next = furthestFromFlat(basis, rank, simplex[0], true);
    if (next === NONE) break;
    squaredDistance(basis, rank, simplex[0], next);
    orthonormalizeRow(basis, dimension, rank);
    simplex[rank + 1] = next;
  }
  freeDoubles(basis);
  return rank + 1;
}
