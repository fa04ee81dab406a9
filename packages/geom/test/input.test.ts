import { expect, it } from 'vitest';
import { flattenPoints, HullError } from '../src';
import { DISTRIBUTIONS, generatePoints } from '../src/internal';
import { sourceOf } from '../src/points/input';

it('reads rows, objects and flat arrays alike', () => {
  const expected = { coordinates: Float64Array.of(1, 2, 3, 4, 5, 6), dimension: 3, count: 2 };
  const vector = { x: 4, y: 5, z: 6, length: () => 9 };
  expect(flattenPoints([[1, 2, 3], Float32Array.of(4, 5, 6)])).toEqual(expected);
  expect(flattenPoints([{ x: 1, y: 2, z: 3 }, vector])).toEqual(expected);
  expect(flattenPoints(Int16Array.of(1, 2, 3, 4, 5, 6), { dimension: 3 })).toEqual(expected);
  expect(flattenPoints([{ x: 1, y: 2 }]).dimension).toBe(2);
});

const getters = (values, itemSize = 2) => ({
  count: values.length / 2,
  itemSize,
  getX: (i) => values[2 * i],
  getY: (i) => values[2 * i + 1],
});

it.each([
  ['a stride and an offset', [9, 1, 2, 9, 9, 3, 4, 9], { dimension: 2, stride: 4, offset: 1 }],
  ['a last point with no gap after it', Float64Array.of(1, 2, Number.NaN, 3, 4), { dimension: 2, stride: 3 }],
  ['an offset alone', Float64Array.of(9, 9, 9, 1, 2, 3, 4), { dimension: 2, offset: 3 }],
  ['getters', getters([1, 2, 3, 4]), {}],
  ['an iterable of points', new Set([[1, 2], { x: 3, y: 4 }]), {}],
  ['an accessor', [{ lng: 1 }, { lng: 3 }], { accessor: ({ lng }) => [lng, lng + 1] }],
  ['an accessor over numbers', [2, 4].values(), { accessor: (y, i) => ({ x: 2 * i + 1, y }) }],
])('reads %s', (_, points, options) => {
  expect(flattenPoints(points, options)).toEqual({ coordinates: Float64Array.of(1, 2, 3, 4), dimension: 2, count: 2 });
});

it('views float32 input in place and remembers its precision', () => {
  const data = Float32Array.of(9, 1, 2, 9, 3, 4);
  const source = sourceOf(data, { dimension: 2, stride: 3, offset: 1 });
  expect(source.data).toBe(data);
  expect(source).toMatchObject({ offset: 1, stride: 3, count: 2, dimension: 2, precision: 'float32' });
  expect(flattenPoints([data, data]).precision).toBe('float32');
});

it.each([
  ['a stride below the dimension', [1, 2, 3], { dimension: 3, stride: 2 }, /'stride' must be .* from 3/],
  ['an offset past the end', [1, 2], { dimension: 2, offset: 12 }, /'offset' must be .* from 0 to 2/],
  ['a strided array cut short', [1, 2, 9, 3], { dimension: 2, stride: 3 }, /Point 1 is cut short/],
  ['a stride for rows', [[1, 2]], { stride: 2 }, /'stride' does not apply to rows/],
  ['an offset for an attribute', getters([1, 2]), { offset: 1 }, /'offset' does not apply to an attribute/],
  ['an attribute with a hole', getters([1, 2, 3, null]), {}, /Point 1 has NaN as coordinate 1/],
  ['an attribute that lacks a getter', getters([1, 2], 3), {}, /no method getZ/],
  ['an attribute of another dimension', getters([1, 2]), { dimension: 3 }, /2 coordinates a point where 3/],
  ['an accessor that misses', [{ a: 1 }], { accessor: ({ a, b }) => [a, b] }, /item 0 has undefined as coordinate 1/],
  ['items without an accessor', [{ lng: 1, lat: 2 }], {}, /option 'accessor'/],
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
