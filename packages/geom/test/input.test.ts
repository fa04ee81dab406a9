import { expect, it } from 'vitest';
import { flattenPoints, HullError } from '../src';
import { DISTRIBUTIONS, generatePoints } from '../src/internal';

it('reads rows, objects and flat arrays alike', () => {
  const expected = { coordinates: Float64Array.of(1, 2, 3, 4, 5, 6), dimension: 3, count: 2 };
  const vector = { x: 4, y: 5, z: 6, length: () => 9 };
  expect(flattenPoints([[1, 2, 3], Float32Array.of(4, 5, 6)])).toEqual(expected);
  expect(flattenPoints([{ x: 1, y: 2, z: 3 }, vector])).toEqual(expected);
  expect(flattenPoints(Int16Array.of(1, 2, 3, 4, 5, 6), { dimension: 3 })).toEqual(expected);
  expect(flattenPoints([{ x: 1, y: 2 }]).dimension).toBe(2);
});

it.each([
  [
    'NaN in a row',
    [
      [0, 0],
      [1, Number.NaN],
    ],
    {},
    /Point 1 has NaN as coordinate 1/,
  ],
  ['an infinity in a typed array', Float64Array.of(0, 0, -Infinity, 1), { dimension: 2 }, /Point 1 has -Infinity/],
  ['a string in a flat array', [0, 0, '1', 1], { dimension: 2 }, /Point 1 has '1'/],
  [
    'a ragged row',
    [
      [0, 0],
      [1, 2, 3],
    ],
    {},
    /Point 1 has 3 coordinates where 2/,
  ],
  ['a missing row', [[0, 0], null], {}, /Point 1 is null/],
  ['a flat array without a dimension', [1, 2, 3], {}, /option 'dimension'/],
  ['a flat array cut short', [1, 2, 3], { dimension: 2 }, /Point 1 is cut short/],
  ['65 dimensions', [new Array(65).fill(0)], {}, /from 1 to 64/],
  ['text', 'points', {}, /Give an array/],
])('refuses %s and says where', (_, points, options, message) => {
  expect(() => flattenPoints(points, options)).toThrow(HullError);
  expect(() => flattenPoints(points, options)).toThrow(message);
});

it.each(DISTRIBUTIONS)('draws the same finite %s points from the same seed', (name) => {
  const points = generatePoints(name, 50, 3, 7);
  expect(points.every(Number.isFinite)).toBe(true);
  expect(points).toEqual(generatePoints(name, 50, 3, 7));
});
