import fc from 'fast-check';
import { expect, it } from 'vitest';
import { affineRank, hyperplane, orientation, signedDistance } from '../src';
import { exactDeterminant, lowestBit, ratioToDouble, seededRandom, toDouble, toInteger } from '../src/internal';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0);

it('carries every double to an integer and back', () => {
  fc.assert(
    fc.property(finite, fc.nat(2100), (x, finer) => {
      const exponent = lowestBit(x) - finer;
      expect(toDouble(toInteger(x, exponent), exponent)).toBe(x);
      expect(ratioToDouble(toInteger(x, exponent) * -7n, -7n, exponent)).toBe(x);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('agrees with expansion by minors on determinants', () => {
  const expand = (m) =>
    m.length
      ? m[0].reduce((sum, x, k) => sum + (k % 2 ? -x : x) * expand(m.slice(1).map((r) => r.toSpliced(k, 1))), 0n)
      : 1n;
  const random = seededRandom(1);
  for (let trial = 0; trial < 300; trial++) {
    const size = 1 + (trial % 5);
    const matrix = times(size, () => times(size, () => BigInt(Math.floor(random() * 4) - 1)));
    expect(exactDeterminant(matrix)).toBe(expand(matrix));
  }
});

it.each([2 ** -1074, 1e-200, 1, 2 ** 1020])('orients the unit simplex at scale %s', (scale) => {
  for (let d = 1; d <= 6; d++) {
    const simplex = times(d + 1, (i) => times(d, (k) => (i === k + 1 ? scale : 0)));
    expect(orientation(simplex)).toBe(1);
    expect(orientation([simplex[1], simplex[0], ...simplex.slice(2)])).toBe(-1);
    expect(orientation(simplex.with(1, simplex[0]))).toBe(0);
  }
});

// Each maker gives d corners.
const shapes = {
  plain: (random, d) => times(d, () => times(d, () => random() - 0.5)),
  sliver: (random, d) => {
    const thickness = 10 ** (-8 - 8 * random());
    const corners = shapes.plain(random, d);
    return corners.with(
      d - 1,
      corners[0].map((x, k) => (x + corners[d - 2][k]) / 2 + thickness * random()),
    );
  },
};

it.each([1, 2, 3, 5, 10, 30])('fits a unit normal through the points in %i-d, slivers too', (d) => {
  const random = seededRandom(d);
  for (const corners of [shapes.plain(random, d), ...(d > 2 && d < 30 ? [shapes.sliver(random, d)] : [])]) {
    const plane = hyperplane(corners);
    const above = corners[0].map((x, k) => x + 2 * plane.normal[k]);
    for (const corner of corners) expect(signedDistance(plane, corner)).toBeCloseTo(0, 11);
    expect(signedDistance(plane, above)).toBeCloseTo(2, 11);
    expect(orientation([above, ...corners])).toBe(-1);
  }
});

it('refuses a hyperplane through dependent points', () => {
  expect(() =>
    hyperplane([
      [0, 0, 0],
      [1, 1, 1],
      [2, 2, 2],
    ]),
  ).toThrow(/more than one hyperplane/);
});

it('finds the rank exactly, however slight the last dimension', () => {
  const line = times(9, (i) => [i, 2 * i, 3 * i, 7]);
  expect([[], [[1, 2]], [[0], [-0]], line].map((points) => affineRank(points))).toEqual([-1, 0, 0, 1]);
  expect(affineRank([...line, [Number.MIN_VALUE, 0, 0, 7]])).toBe(2);
  expect(
    affineRank([
      [0, 0],
      [1e308, 1e308],
      [-1e308, -1e308],
      [0, Number.MIN_VALUE],
    ]),
  ).toBe(2);
});
