import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { generatePoints, seededRandom, shuffled } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull, HullError, verifyHull } from '../../src';
import { draw, KINDS, rotate, sorted, times } from './inputs';

const COUNTS = [0, 20, 150, 120, 50, 26, 16, 14, 13];
const hasQhull = spawnSync('qconvex').error === undefined;

function checked(points, options) {
  const hull = convexHull(points, options);
  expect(verifyHull(points, hull)).toEqual([]);
  return hull;
}

describe.each(Object.keys(KINDS))('%s', (kind) => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])('is exact in %i-d, in any order', (d) => {
    const points = KINDS[kind](COUNTS[d], d, d);
    const places = (hull, from) => Array.from(hull.vertices, (vertex) => from[vertex].join()).sort();
    const mixed = Array.from(shuffled(points.length, seededRandom(d)), (i) => points[i]);
    expect(places(convexHull(mixed), mixed)).toEqual(places(checked(points), points));
  });
});

it.each([1, 2, 3, 4, 5, 6, 7, 8])('keeps its vertices under scaling by powers of two in %i-d', (d) => {
  const points = KINDS['rotated lattice'](COUNTS[d], d, 3);
  for (const scale of [2 ** -900, 2 ** 1000]) {
    expect(convexHull(points.map((p) => p.map((x) => x * scale))).vertices).toEqual(convexHull(points).vertices);
  }
});

it.skipIf(!hasQhull).each([2, 3, 4, 5, 6, 7, 8])('has the facets of qconvex (from qhull-bin) in %i-d', (d) => {
  const points = draw('ball', 2 * COUNTS[d], d);
  const input = [d, points.length, ...points.map((p) => p.join(' '))].join('\n');
  const lines = spawnSync('qconvex', ['Qt', 'i'], { input, encoding: 'utf8' }).stdout.trim().split('\n').slice(1);
  const canonical = (facets) => facets.map((facet) => sorted(facet).join()).sort();
  expect(canonical(convexHull(points).toJSON().facets)).toEqual(
    canonical(lines.map((line) => line.trim().split(' ').map(Number))),
  );
});

// Inputs from public bug reports against other libraries, with answers from exact arithmetic.
it.each([
  ['hull2-collinear-order-dependent', { vertices: [1, 3, 4], volume: 0.375 }],
  ['hull2-extreme-aspect-a', { vertices: [0, 2, 3, 4], volume: 100000004 }],
  ['hull2-negative-zero', { rank: 1, vertices: [0, 1] }],
  ['hull3-coplanar-two-slabs', { vertices: [1, 2, 5, 6, 8, 11, 12, 15], volume: 1e6 }],
  ['hull3-flat-quad', { rank: 2, count: 4 }],
  ['hull3-flat-tilted-pentagon', { rank: 2, count: 5 }],
  ['hull3-hang-seven-points', { count: 7, volume: 34.5 }],
  ['hull3-tiny-scale', { count: 4, volume: 1.16257207003e-76 }],
  ['hull4-lattice', { count: 16, faces: 8, volume: 16 }],
  ['hull9-flat-square', { rank: 2, vertices: [1, 2, 3, 4] }],
])('answers %s', (name, { volume, ...expected }) => {
  const text = readFileSync(new URL(`../fixtures/${name}.txt`, import.meta.url), 'utf8');
  const hull = checked(
    text
      .trim()
      .split('\n')
      .slice(2)
      .map((line) => line.trim().split(/\s+/).map(Number)),
  );
  const { rank, vertices } = hull;
  expect({ rank, vertices: sorted(vertices), count: vertices.length, faces: hull.faces().length }).toMatchObject(
    expected,
  );
  if (volume) expect(hull.volume / volume).toBeCloseTo(1, 9);
});

it('answers for no point, one point and a line', () => {
  expect(convexHull([])).toMatchObject({ rank: -1, facetCount: 0, vertices: new Uint32Array(0) });
  expect(
    checked([
      [0, 1],
      [-0, 1],
    ]),
  ).toMatchObject({ rank: 0, vertices: Uint32Array.of(0) });
  expect(
    checked([
      [1, 1, 1],
      [3, 3, 3],
      [0, 0, 0],
      [3, 3, 3],
    ]),
  ).toMatchObject({ rank: 1, vertices: Uint32Array.of(1, 2) });
});

it.each([
  ['a 10-d ball', draw('ball', 18, 10), 18],
  ['a 40-d simplex and one more point', draw('sphere', 42, 40), 42],
  ['a rotated 9-d cross-polytope', rotate(times(19, (i) => times(9, (k) => (i >> 1 === k ? (-1) ** i : 0)))), 18],
  ['a 6-d grid', draw('lattice', 729, 6), 64],
])('handles %s', (_, points, count) => {
  expect(checked(points).vertices.length).toBe(count);
});

it('leaves the input alone and does not look at it again', () => {
  const points = generatePoints('ball', 200, 3);
  const copy = points.slice();
  const hull = convexHull(points, { dimension: 3 });
  expect(points).toEqual(copy);
  points.fill(0);
  expect(hull.toJSON()).toEqual(convexHull(copy, { dimension: 3 }).toJSON());
});

it.each([2, 3, 4])('names a bad point deep in a large %i-d array', (dimension) => {
  for (const bad of [Number.NaN, Infinity]) {
    const points = generatePoints('cube', 20_000, dimension).with(12_345 * dimension + 1, bad);
    expect(() => convexHull(points, { dimension })).toThrow(`Point 12345 has ${bad} as coordinate 1`);
  }
});

it('refuses a hull that outgrows the memory limit', () => {
  const run = () => convexHull(generatePoints('cospherical', 2000, 12), { dimension: 12, memoryLimit: 2 ** 21 });
  expect(run).toThrow(HullError);
  expect(run).toThrow(
    expect.objectContaining({ code: 'LIMIT_EXCEEDED', message: expect.stringMatching(/memoryLimit/) }),
  );
});

it.each([
  [
    'a cone over a polygon',
    (n) => [[0, 0, 1], ...times(n, (i) => [Math.cos((i * 2 * Math.PI) / n), Math.sin((i * 2 * Math.PI) / n), 0])],
  ],
  ['a helix', (n) => times(n, (i) => [Math.cos((i * 6) / n), Math.sin((i * 6) / n), i / n])],
  ['a parabola', (n) => times(n, (i) => [i, i * i])],
])('does far less than quadratic work on %s', (_, make) => {
  const work = (n) => convexHull(make(n)).stats.distanceTests;
  expect(work(16_000) / work(2000)).toBeLessThan(16);
});

it('culls most of a large cloud, slanted or not, before any distance test', () => {
  const slab = rotate(draw('cube', 50_000, 3).map(([x, y, z]) => [x / 1e4, y, z]));
  for (const points of [draw('cube', 50_000, 3), slab, draw('ball', 50_000, 2)]) {
    expect(convexHull(points).stats.distanceTests).toBeLessThan(
      convexHull(points, { order: 'depth-first' }).stats.distanceTests / 2,
    );
  }
});

it("settles the paper's spiral, down to 2^-900, with few exact tests", () => {
  const hull = checked(draw('spiral', 900, 2));
  expect(hull.stats.exactTests).toBeLessThan(3 * 900);
});

it('may be called again from its own callback', () => {
  const points = draw('ball', 80, 3);
  const outer = convexHull(points, { onStep: () => checked(draw('ball', 20, 3, 2)) });
  expect(verifyHull(points, outer)).toEqual([]);
});

it('finds every buried vertex in one run, whatever the order of the points', () => {
  for (let seed = 1; seed <= 150; seed++) {
    const points = draw('cube-surface', 120, 3, seed);
    const hull = convexHull(points, { select: 'random', seed });
    expect(hull.vertices).toEqual(convexHull(points).vertices);
    expect(hull.facetCount).toBe(2 * hull.vertices.length - 4);
  }
});

it.each([5, 6])('adds only true vertices of a phase diagram of %i elements, where most heights all but tie', (d) => {
  const random = seededRandom(d);
  const compound = () => {
    const atoms = times(d, () => (random() < 0.5 ? 0 : 1 + Math.floor(8 * random())));
    const total = atoms.reduce((sum, number) => sum + number) || 1;
    return [...atoms.slice(1).map((number) => number / total), -random()];
  };
  const elements = times(d, (i) => times(d, (k) => Number(k === i - 1)));
  const { stats, vertices } = checked([...elements, ...times(300, compound)]);
  expect(stats.pointsProcessed).toBe(vertices.length);
});

it.each([4, 5, 6])('is exact on slanted needles in %i-d, whose planes are fitted a second time', (d) => {
  for (const thinness of [1e-2, 1e-3, 1e-5]) {
    const points = rotate(draw('cube', 30, d).map((point) => point.map((x, k) => (k === 0 ? x : thinness * x))));
    // The midpoints are within round-off of the edges that they halve.
    const midpoints = points.slice(1, 9).map((point) => point.map((x, k) => (x + points[0][k]) / 2));
    expect(checked([...points, ...midpoints]).rank).toBe(d);
  }
});
