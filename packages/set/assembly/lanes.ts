// The names of src/kernel/lanes.ts, in AssemblyScript. Their meanings are documented there.
import type { Doubles } from './memory';

export type Lanes = v128;
export const LANE_COUNT: i32 = 2;

/** @inline */
export function spread(doubles: Doubles, index: i32): Lanes {
  return v128.load64_splat(changetype<usize>(doubles) + ((<usize>index) << 3));
}

/** @inline */
export function loadLanes(doubles: Doubles, start: i32, step: i32): Lanes {
  const address = changetype<usize>(doubles) + ((<usize>start) << 3);
  return v128.load64_lane(address + ((<usize>step) << 3), v128.load64_zero(address), 1);
}

/** @inline */
export function plus(a: Lanes, b: Lanes): Lanes {
  return f64x2.add(a, b);
}

/** @inline */
export function minus(a: Lanes, b: Lanes): Lanes {
  return f64x2.sub(a, b);
}

/** @inline */
export function times(a: Lanes, b: Lanes): Lanes {
  return f64x2.mul(a, b);
}

/** @inline */
export function clampedWhole(x: Lanes, last: Lanes): Lanes {
  return f64x2.trunc(f64x2.pmin(last, f64x2.pmax(f64x2.splat(0), x)));
}

/** @inline */
export function firstLane(lanes: Lanes): f64 {
  return f64x2.extract_lane(lanes, 0);
}

/** @inline */
export function lastLane(lanes: Lanes): f64 {
  return f64x2.extract_lane(lanes, 1);
}

/** @inline */
export function lanesOf(first: f64, last: f64): Lanes {
  return f64x2(first, last);
}

/** @inline */
export function maskWithin(x: Lanes, limits: Doubles, pairs: Lanes): i32 {
  // Adding 2^52 leaves a small whole number in the low bits of its double.
  const numbers = f64x2.add(pairs, f64x2.splat(4503599627370496));
  const first = v128.load(changetype<usize>(limits) + ((<usize>i32x4.extract_lane(numbers, 0)) << 4));
  const second = v128.load(changetype<usize>(limits) + ((<usize>i32x4.extract_lane(numbers, 2)) << 4));
  const floors = v128.shuffle<f64>(first, second, 0, 2);
  const ceilings = v128.shuffle<f64>(first, second, 1, 3);
  return i64x2.bitmask(v128.and(f64x2.gt(x, floors), f64x2.lt(x, ceilings)));
}
