// Cheap proofs that a determinant is zero, which spare grids the adaptive arithmetic.
import { powerOfTwoBelow } from '@hull/set/kernel';
import { coordinates, dimension, siteCount } from './sites';

const UNMEASURED: f64 = -1;
/** A grid that is this much finer than the first coordinate that is not 0 proves nothing, so the search ends there. */
const FINEST: f64 = 2 ** 64;

/** The spacing of the coarsest power-of-two grid that holds the sites, or 0. It is found when it is first needed. */
let spacing: f64 = UNMEASURED;

export function resetTies(): void {
  spacing = UNMEASURED;
}

function measureSpacing(): f64 {
  let perStep: f64 = 0;
  let most: f64 = 0;
  for (let i = 0; i < siteCount * dimension; i++) {
    const x = coordinates[i];
    if (x === 0) continue;
    if (perStep === 0) {
      perStep = 1 / powerOfTwoBelow(Math.abs(x));
      most = perStep * FINEST;
    }
    while (Math.floor(x * perStep) !== x * perStep) {
      perStep *= 2;
      if (perStep > most) return 0;
    }
  }
  return 1 / perStep;
}

/**
 * Whether a determinant that was computed as at most `bound`, with at most that error, must be zero. Its true value is a
 * multiple of the spacing to the power `degree`, so it cannot be small otherwise.
 */
export function latticeProvesZero(bound: f64, degree: i32): bool {
  if (spacing === UNMEASURED) spacing = measureSpacing();
  let halfStep = 0.5;
  for (let i = 0; i < degree; i++) halfStep *= spacing;
  return bound < halfStep;
}

function hasTwoValues(a: i32, b: i32, c: i32, d: i32, e: i32, axis: i32): bool {
  const first = coordinates[a * dimension + axis];
  const u = coordinates[b * dimension + axis];
  const v = coordinates[c * dimension + axis];
  const w = coordinates[d * dimension + axis];
  const x = coordinates[e * dimension + axis];
  const second = u !== first ? u : v !== first ? v : w !== first ? w : x;
  return (v === first || v === second) && (w === first || w === second) && (x === first || x === second);
}

/** Whether five sites are corners of one box with sides along the axes. They then share a sphere, whatever its size. */
export function areBoxCorners(a: i32, b: i32, c: i32, d: i32, e: i32): bool {
  for (let axis = 0; axis < dimension; axis++) if (!hasTwoValues(a, b, c, d, e, axis)) return false;
  return true;
}

/** Whether four sites have the same coordinate on some axis. */
export function shareCoordinate(a: i32, b: i32, c: i32, d: i32): bool {
  for (let axis = 0; axis < dimension; axis++) {
    const x = coordinates[a * dimension + axis];
    const isShared = x === coordinates[b * dimension + axis] && x === coordinates[c * dimension + axis];
    if (isShared && x === coordinates[d * dimension + axis]) return true;
  }
  return false;
}
