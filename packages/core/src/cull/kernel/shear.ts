import { coordinates, dimension, pointCount } from '@hull/geom/kernel';
import { type Doubles, newDoubles, noDoubles, type Words } from '@hull/set/kernel';

/** A shear is made only if it leaves less than this share of the variance. A slight one would only tilt vertical walls. */
const WORTHWHILE = 0.25;

/**
 * The coordinates x, y - a·x and z - b·x - c·y, in which a slanted needle or slab stands square to the axes. Points in
 * the plane count as (x, 0, z).
 */
export class Shear {
  a: f64 = 0;
  b: f64 = 0;
  c: f64 = 0;
  /** The sheared coordinates of the points. */
  xs: Doubles = noDoubles();
  ys: Doubles = noDoubles();
  zs: Doubles = noDoubles();
}

function covariance(a: Doubles, b: Doubles, count: i32): f64 {
  let total: f64 = 0;
  for (let i = 0; i < count; i++) total += a[i];
  const mean = total / count;
  let sum: f64 = 0;
  for (let i = 0; i < count; i++) sum += (a[i] - mean) * (b[i] - b[0]);
  return sum;
}

/** The multiple of `along` that, taken from `values`, leaves the least variance. */
function trendOf(values: Doubles, along: Doubles, count: i32): f64 {
  const slope = covariance(along, values, count) / covariance(along, along, count);
  return Math.abs(slope) < Infinity ? slope : 0;
}

function without(values: Doubles, slope: f64, along: Doubles, count: i32): Doubles {
  const rest = newDoubles(count);
  for (let i = 0; i < count; i++) rest[i] = values[i] - slope * along[i];
  return rest;
}

function isThinner(rest: Doubles, values: Doubles, count: i32): bool {
  return covariance(rest, rest, count) < WORTHWHILE * covariance(values, values, count);
}

/** The shear that suits the `count` scaled points that are marked. */
export function shearOf(marks: Words, count: i32): Shear {
  const shear = new Shear();
  const xs = newDoubles(count);
  const ys = newDoubles(count);
  const zs = newDoubles(count);
  let end = 0;
  for (let point = 0; point < pointCount; point++) {
    if (marks[point] === 0) continue;
    xs[end] = coordinates[point * dimension];
    ys[end] = dimension === 3 ? coordinates[point * dimension + 1] : 0;
    zs[end++] = coordinates[point * dimension + dimension - 1];
  }
  const a = trendOf(ys, xs, count);
  const across = without(ys, a, xs, count);
  const lean = trendOf(zs, xs, count);
  const level = without(zs, lean, xs, count);
  const c = trendOf(level, across, count);
  const heights = without(level, c, across, count);
  shear.xs = xs;
  shear.ys = ys;
  shear.zs = zs;
  if (isThinner(across, ys, count)) {
    shear.a = a;
    shear.ys = across;
  }
  if (isThinner(heights, zs, count)) {
    shear.b = lean - c * a;
    shear.c = c;
    shear.zs = heights;
  }
  return shear;
}
