// Several doubles that are worked on at once: two in WebAssembly, by SIMD, and one in JavaScript. A loop that steps by
// `LANE_COUNT` does the same arithmetic on each item in both.
import type { Doubles } from './memory';

export type Lanes = number;
export const LANE_COUNT: i32 = 1;

/** `doubles[index]` in every lane. It is read from memory because the runtime would repeat any other way in each loop. */
export const spread = (doubles: Doubles, index: i32): Lanes => doubles[index];

/** The doubles from `start` on, `step` apart. */
export const loadLanes = (doubles: Doubles, start: i32, _step: i32): Lanes => doubles[start];

export const plus = (a: Lanes, b: Lanes): Lanes => a + b;
export const minus = (a: Lanes, b: Lanes): Lanes => a - b;
export const times = (a: Lanes, b: Lanes): Lanes => a * b;

/** The whole part, held between 0 and `last`. NaN gives 0. */
export const clampedWhole = (x: Lanes, last: Lanes): Lanes => (x > 0 ? (x < last ? x | 0 : last) : 0);

/** The first lane and the last. With one lane they are the same. */
export const firstLane = (lanes: Lanes): f64 => lanes;
export const lastLane = (lanes: Lanes): f64 => lanes;
export const lanesOf = (first: f64, _last: f64): Lanes => first;

/** Bit k is set if lane k of `x` lies strictly between the pair of `limits` that lane k of `pairs` numbers. */
export const maskWithin = (x: Lanes, limits: Doubles, pairs: Lanes): i32 =>
  +(x > limits[2 * pairs]) & +(x < limits[2 * pairs + 1]);
