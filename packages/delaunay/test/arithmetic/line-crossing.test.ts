import { ratioToDouble, toIntegerRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { roundedCrossing } from '../../src/arithmetic/line-crossing';
import { draw } from '../triangulation/inputs';

function exactCrossing(xy: number[]) {
  const { rows, exponent } = toIntegerRows([xy]);
  const [ax, ay, bx, by, cx, cy, dx, dy] = rows[0];
  const whole = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
  const along = (cx - ax) * (dy - cy) - (cy - ay) * (dx - cx);
  return [ax * whole + (bx - ax) * along, ay * whole + (by - ay) * along].map((x) => ratioToDouble(x, whole, exponent));
}

it.each<[string, number, (x: number, at: number) => number]>([
  ['on a map', 0.99, (x) => 100 + x],
  ['round the origin', 0, (x) => x / 3],
  ['on a small grid', 0.5, (x) => Math.round(5 * x)],
  ['that are nearly parallel', 0.5, (x, at) => 40 + (at & 2) + x * 1e-9],
  ['that are tiny', 0.99, (x) => (9 + x) * 1e-40],
  ['near underflow', 0, (x) => (9 + x) * 1e-160],
  ['near overflow', 0, (x) => (9 + x) * 1e154],
])('a crossing of lines %s is the exact one rounded, or is left open', (_, leastShare, place) => {
  const inputs = draw('cube', 1000, 8).map((row) => row.map(place));
  const answered = inputs.filter((xy) => roundedCrossing(xy, 0, 1, 2, 3));
  expect(answered.map((xy) => roundedCrossing(xy, 0, 1, 2, 3))).toEqual(answered.map(exactCrossing));
  expect(answered.length / inputs.length).toBeGreaterThanOrEqual(leastShare);
});
