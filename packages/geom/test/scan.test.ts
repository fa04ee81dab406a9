import { expect, it } from 'vitest';
import { bounds } from '../src';
import { boundsOf, generatePoints, seededRandom, sift } from '../src/internal';
import { simdFor } from '../src/scan/simd';

const simd = simdFor(Infinity);
const cloud = (count, dimension) => ({ coordinates: generatePoints('gaussian', count, dimension), dimension, count });

it('has the SIMD kernels on by default', () => {
  expect(simd?.sift3).toBeTypeOf('function');
});

it('boxes the points', () => {
  expect(
    bounds([
      [1, 5],
      [-2, 7],
      [0, 6],
    ]),
  ).toEqual({ min: [-2, 5], max: [1, 7] });
});

it.each([Number.NaN, Infinity, -Infinity])('marks the axis that holds %d', (bad) => {
  const points = cloud(5, 3);
  for (const at of [0, 14]) {
    const spoilt = { ...points, coordinates: points.coordinates.with(at, bad) };
    expect(boundsOf(spoilt).min.map(Number.isNaN)).toEqual([at === 0, false, at === 14]);
  }
});

it.each([
  [2, 'even'],
  [3, 'even'],
  [2, 'uneven'],
  [3, 'uneven'],
])('sifts out the same points with and without SIMD in %i-d on %s cells, and never a bad one', (dimension, cells) => {
  const random = seededRandom(dimension);
  const terms = (count) => Array.from({ length: count }, () => random() + 1);
  const limits = new Float64Array(2 * 8 ** (dimension - 1)).map((_, i) => (i % 2 ? 9 : -9) * random());
  const across = dimension === 3 ? terms(3) : [];
  const tree = [0, 1, -1, 2.5, -3, 0.1, 1.2, 7];
  const knots = cells === 'even' ? undefined : Float64Array.of(...tree, ...tree.map((x) => x / 2));
  const sieve = { origin: terms(dimension), row: terms(2), across, height: terms(dimension), side: 8, knots, limits };
  const points = cloud(10_001, dimension);
  const bad = [Number.NaN, Infinity, -Infinity, 1e308];
  bad.forEach((x, i) => {
    points.coordinates[i * dimension + (i % dimension)] = x;
  });
  const kept = sift(sieve, points, new Uint32Array(points.count), simd);
  expect(kept).toEqual(sift(sieve, points, new Uint32Array(points.count), null));
  expect([...kept.subarray(0, 4)]).toEqual([0, 1, 2, 3]);
  expect(kept.length).toBeLessThan(9500);
});
