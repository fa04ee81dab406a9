import { MemoryBudget, SourceRows, sourceOf } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull } from '../../src';
import { newSieve, sieveInside } from '../../src/cull/sieve';
import { withEngine } from '../../src/engine/engine';
import { loadPoints } from '../../src/engine/load';
import { draw, KINDS, rotate, times } from './inputs';

/** Asking for an order turns culling off. */
const unculled = (points) => convexHull(points, { order: 'depth-first' }).vertices;

/** The points that pass a fitted sieve inside their own hull, if it can have one. */
const passFittedSieve = (points) =>
  withEngine(new MemoryBudget(), (engine) => {
    const { kernel } = engine;
    const source = sourceOf(points);
    const { dimension, count } = source;
    const list = loadPoints(engine, source);
    const sieve = newSieve(kernel, dimension, count, true);
    if (!sieveInside(engine, { list, dimension, rows: new SourceRows(source) }, sieve, list)) return undefined;
    const kept = kernel.newPointList(dimension, count);
    kernel.siftList(sieve, list, kept);
    return engine.indexes(kernel.indexesOf(kept), kernel.countOf(kept)).slice();
  });

describe.each([2, 3])('in %i-d', (d) => {
  it.each(Object.keys(KINDS))('loses no vertex of: %s', (kind) => {
    const points = KINDS[kind](4500, d, 1);
    const vertices = unculled(points);
    expect(convexHull(points).vertices).toEqual(vertices);
    // So few points do not get a fitted sieve by themselves.
    const kept = new Set(passFittedSieve(points) ?? vertices);
    expect(Array.from(vertices).filter((vertex) => !kept.has(vertex))).toEqual([]);
  });

  const spared = [
    'cube',
    'fine needle',
    'slab',
    'tight clusters',
    'log-normal',
    'rotated fine lattice',
    'repeats',
    'cube faces',
  ];
  it.each(spared)('spares Quickhull most of the work on: %s', (kind) => {
    const points = KINDS[kind](60_000, d, 2);
    const plain = convexHull(points, { order: 'depth-first' });
    const { vertices, stats } = convexHull(points);
    expect(vertices).toEqual(plain.vertices);
    expect(stats.distanceTests).toBeLessThan(plain.stats.distanceTests / 2);
  });

  it.each(['tight clusters', 'repeats', 'cube faces'])('names the first bad point among: %s', (kind) => {
    const flat = Float64Array.from(KINDS[kind](20_000, d, 3).flat());
    for (const bad of [Number.NaN, Infinity]) {
      const spoilt = flat.with(d * 12_345, bad).with(d * 15_000, bad);
      expect(() => convexHull(spoilt, { dimension: d })).toThrow(/^Point 12345 has/);
    }
  });
});

it.each([1, 3, 4, 5])('keeps the first of copies that lie side by side or far apart in %i-d', (d) => {
  const few = draw('sphere', 300, d);
  for (const points of [times(6000, (i) => few[i % 300]), times(6000, (i) => few[Math.floor(i / 20)])]) {
    const { vertices, stats } = convexHull(points);
    expect(vertices).toEqual(unculled(points));
    expect(stats.exactTests).toBe(0);
  }
});

it('takes -0 and 0 as the same face and the same point', () => {
  const points = KINDS.lattice(9000, 3, 4).map((p, i) => p.map((x) => (x === 0 && i % 3 ? -0 : x)));
  expect(convexHull(points).vertices).toEqual(unculled(points));
});

it.each([2, 3])('keeps the vertices of a slab that is only some round-offs thick in %i-d', (d) => {
  for (let seed = 0; seed < 8; seed++) {
    const points = rotate(draw('cube', 6000, d, seed).map((p) => p.with(-1, 1e-15 * p.at(-1))));
    expect(convexHull(points).vertices).toEqual(unculled(points));
  }
});

describe.each([4, 5])('in %i-d', (d) => {
  const count = d === 4 ? 9000 : 17_000;
  const kinds = ['cube', 'gaussian', 'lattice', 'needle', 'log-normal', 'far off', 'largest', 'subnormal'];
  it.each(kinds)('loses no vertex to the inner ball of: %s', (kind) => {
    const points = KINDS[kind](count, d, 1);
    expect(convexHull(points).vertices).toEqual(unculled(points));
  });

  it('spares Quickhull most of the work on a Gaussian cloud', () => {
    const points = draw('gaussian', 60_000, d);
    const plain = convexHull(points, { order: 'depth-first' });
    expect(convexHull(points).stats.distanceTests).toBeLessThan(plain.stats.distanceTests / 2);
  });
});

it('spares Quickhull most of the work on a 4-d box, whose corners a random sample misses', () => {
  const points = draw('cube', 200_000, 4);
  const { vertices, stats } = convexHull(points);
  expect(vertices).toEqual(unculled(points));
  expect(stats.distanceTests).toBeLessThan(15 * points.length);
});

it.each([1e-2, 1e-6, 1e-11])('spares Quickhull most of the work on a slanted 4-d cloud that is %d thick', (width) => {
  const points = rotate(draw('gaussian', 20_000, 4).map((p) => p.map((x, k) => (k === 0 ? x : width * x))));
  const plain = convexHull(points, { order: 'depth-first' });
  const { vertices, stats } = convexHull(points);
  expect(vertices).toEqual(plain.vertices);
  expect(stats.distanceTests).toBeLessThan(plain.stats.distanceTests / 4);
});
