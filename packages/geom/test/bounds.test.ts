import { expect, it } from 'vitest';
import { bounds } from '../src';
import { boundsOf, generatePoints } from '../src/internal';

const cloud = (count, dimension) => ({ coordinates: generatePoints('gaussian', count, dimension), dimension, count });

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
