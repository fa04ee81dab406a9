import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { affineRank, hyperplane, orientation, signedDistance } from '../src';
import {
  cornersOffset,
  DoublePoints,
  ExactHeights,
  exactDeterminant,
  exactHeight,
  exactPlane,
  fitFacets,
  heightAbove,
  kernelsFor,
  lowestBit,
  ratioToDouble,
  ScaledPoints,
  seededRandom,
  signOf,
  toDouble,
  toInteger,
} from '../src/internal';
import { Pencil } from '../src/planes/pencil';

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

// Each maker gives d corners; the points tested lie close to their plane, from far within round-off to well clear.
const shapes = {
  plain: (random, d) => times(d, () => times(d, () => random() - 0.5)),
  'far off': (random, d) => times(d, () => times(d, () => random() + 1e6)),
  'of mixed scale': (random, d) => times(d, () => times(d, (k) => (random() - 0.5) * 1e40 ** ((k % 15) - 7))),
  sliver: (random, d) => {
    const thickness = 10 ** (-8 - 8 * random());
    const corners = shapes.plain(random, d);
    return corners.with(
      d - 1,
      corners[0].map((x, k) => (x + corners[d - 2][k]) / 2 + thickness * random()),
    );
  },
};

it.each([2, 3, 4, 5, 6, 7, 8, 9, 12])('never trusts a wrong floating-point sign in %i-d', (d) => {
  const random = seededRandom(d);
  const tally = { sure: 0, doubtful: 0 };
  for (const make of Object.values(shapes).flatMap((shape) => times(6, () => shape))) {
    const corners = make(random, d);
    const near = times(40, (i) => {
      const weights = corners.map(() => random() / d);
      const point = corners[0].map((x, k) => corners.reduce((sum, c, j) => sum + weights[j] * (c[k] - x), x));
      return point.map((x) => x * (1 + (random() - 0.5) * 10 ** (-i / 2)));
    });
    const source = new DoublePoints({
      coordinates: Float64Array.from([...corners, ...near].flat()),
      dimension: d,
      count: d + 40,
    });
    const scaled = new ScaledPoints(source);
    const { planes } = fitFacets(
      scaled,
      times(d, (i) => i),
    );
    const plane = exactPlane(times(d, (i) => source.row(i)));
    const exact = Object.assign(new ExactHeights(scaled), { widestMargin: Infinity });
    for (let point = 0; point < source.count; point++) {
      const height = heightAbove(planes, 0, scaled.coordinates, point, d);
      const sure = Math.abs(height) > 1;
      tally[sure ? 'sure' : 'doubtful']++;
      const settled = sure ? height : exact.settle(new Int32Array(planes.buffer), cornersOffset(d), point);
      expect(Math.sign(settled) + 0).toBe(signOf(exactHeight(plane, source.row(point))));
    }
  }
  expect(Math.min(tally.sure, tally.doubtful)).toBeGreaterThan(100);
});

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

it.each([8, 11])('keeps the bound of planes that are derived from their neighbors in %i-d', (d) => {
  const random = seededRandom(d);
  const count = 3 * d;
  const corners = times(count, (i) => times(d, () => (random() - 0.5) * (i % 3 ? 1 : 0.01)));
  const [kernels, stride, at] = [kernelsFor(d), 2 * cornersOffset(d), cornersOffset(d)];
  // Each generation replaces one corner. The plane beyond the ridge is any other through it.
  const generations = [times(d, (i) => i)];
  for (let point = d; point < count - 1; point++) generations.push(generations.at(-1).with(point % d, point));
  const probes = generations.flatMap((facet) =>
    times(20, (i) =>
      corners[facet[0]].map((x, k) => (x + corners[facet[1]][k]) / 2 + (random() - 0.5) * 10 ** (-4 - 0.7 * i)),
    ),
  );
  const source = new DoublePoints({
    coordinates: Float64Array.from([...corners, ...probes].flat()),
    dimension: d,
    count: count + probes.length,
  });
  const { coordinates } = new ScaledPoints(source);
  const words = new Int32Array(3 * stride);
  const planes = new Float64Array(words.buffer);
  const fit = (record, facet, horizon?) => {
    words.set(facet, record + at);
    kernels.fit(planes, words, Int32Array.of(record), 1, coordinates, 0, 0, horizon);
  };
  const derived = vi.spyOn(Pencil.prototype, 'fit');
  fit(0, generations[0]);
  for (const [i, facet] of generations.entries()) {
    if (i === 0) continue;
    const slot = (d + i - 1) % d;
    const [old, record] = i % 2 ? [0, stride] : [stride, 0];
    // The apex must be above the old plane; turning a plane over keeps its bound.
    const flip = Math.sign(heightAbove(planes, old, coordinates, facet[slot], d));
    for (let k = 0; k <= d; k++) planes[old / 2 + k] *= flip;
    fit(2 * stride, facet.with(slot, count - 1));
    const turn = -Math.sign(heightAbove(planes, 2 * stride, coordinates, generations[i - 1][slot], d));
    for (let k = 0; k <= d; k++) planes[stride + k] *= turn;
    words[record + at + d + slot] = 2 * stride;
    fit(record, facet, Int32Array.of(old, slot));

    const plane = exactPlane(facet.map((corner) => source.row(corner)));
    const agreement = times(source.count, (point) => {
      const height = heightAbove(planes, record, coordinates, point, d);
      return Math.abs(height) > 1 ? Math.sign(height) * signOf(exactHeight(plane, source.row(point))) : undefined;
    });
    expect(new Set(agreement.filter((sign) => sign !== undefined)).size).toBe(1);
  }
  expect(derived.mock.results.filter(({ value }) => value > 0).length).toBeGreaterThan(d / 2);
  derived.mockRestore();
});
