import { generatePoints } from '@hull/geom/internal';
import { expect, it, vi } from 'vitest';
import { convexHull, HullBuilder, verifyHull } from '../../src';
import { ENGINES } from '../../src/engine/engine';
import { draw, KINDS } from './inputs';

it.each(['cube', 'lattice', 'repeats', 'flat'])('is right after every single %s point', (kind) => {
  for (const d of [1, 2, 3, 4]) {
    const points = KINDS[kind](40, d, 1);
    const builder = new HullBuilder();
    points.forEach((point, i) => {
      expect(builder.add(point).hull().vertices).toEqual(convexHull(points.slice(0, i + 1)).vertices);
    });
    expect(verifyHull(points, builder.hull())).toEqual([]);
  }
});

it('gives the same facets however the points are batched', () => {
  const points = generatePoints('ball', 400_000, 3).map((x) => Math.round(20 * x));
  const hulls = [400_000, 150_000, 999].map((size) => {
    const builder = new HullBuilder({ dimension: 3 });
    for (let i = 0; i < points.length; i += 3 * size) builder.add(points.subarray(i, i + 3 * size));
    return builder.hull();
  });
  for (const hull of hulls) {
    expect(hull.vertices).toEqual(convexHull(points, { dimension: 3 }).vertices);
    expect(hull.facets).toEqual(hulls[0].facets);
  }
});

it('lets go of inner points, so a long stream fits a small memory limit', () => {
  const builder = new HullBuilder({ dimension: 3, memoryLimit: 2 ** 23 });
  const batch = generatePoints('cube', 50_000, 3);
  for (let i = 0; i < 30; i++) builder.add(batch);
  expect(builder.count).toBe(1_500_000);
  expect(builder.hull().vertices).toEqual(convexHull(batch, { dimension: 3 }).vertices);
});

it.each([
  ['sphere', 2, 600],
  ['sphere', 3, 300],
  ['cube faces', 4, 300],
  ['rotated cube faces', 4, 200],
  ['sphere', 9, 18],
])('follows single points on a %s in %i-d, and leaves earlier hulls as they were', (kind, d, count) => {
  const points = KINDS[kind](count, d, 1);
  const builder = new HullBuilder().add(points);
  expect(builder.hull().facetCount).toBeGreaterThanOrEqual(512);
  // Inside, on the boundary, a repeat, just outside, and at last beyond all reach.
  const scales = [0.5, 1, 1.001, 1.3];
  const later = KINDS[kind](d < 9 ? 24 : 4, d, 2).map((point, i) => point.map((x) => x * scales[i % 4]));
  const probes = [...later, ...points.slice(0, 8), points[0].map((x) => 1e9 * x)];
  const kept = [...later, points[3], points[0].map((x) => 1e6 * x)].map((point) => {
    points.push(point);
    const hull = builder.add(point).hull();
    const expected = convexHull(points);
    const some = probes.slice(0, -1);
    expect(some.map((probe) => hull.contains(probe))).toEqual(some.map((probe) => expected.contains(probe)));
    return { hull, expected };
  });
  for (const { hull, expected } of kept.filter((_, i) => i % 5 === 0)) {
    expect(probes.map((probe) => hull.contains(probe))).toEqual(probes.map((probe) => expected.contains(probe)));
    expect({ ...hull }).toMatchObject({ vertices: expected.vertices, points: expected.points, rank: d });
  }
  expect(verifyHull(points, builder.hull())).toEqual([]);
});

it('computes no whole hull to add a point and test it', () => {
  const onProgress = vi.fn();
  const builder = new HullBuilder({ onProgress }).add(draw('sphere', 2000, 3));
  builder.hull();
  expect(onProgress).toHaveBeenCalled();
  const runs = vi.spyOn(ENGINES, 'run');
  for (const point of draw('sphere', 200, 3, 2)) expect(builder.add(point).hull().contains(point)).toBe(true);
  expect(runs).not.toHaveBeenCalled();
  expect(builder.hull().vertices.length).toBe(2200);
  expect(runs).toHaveBeenCalled();
  runs.mockRestore();
});

it.each([20, 400])('hands out hulls of %i points that share no buffer', (count) => {
  const points = draw('sphere', count, 3);
  const builder = new HullBuilder().add(points);
  for (let round = 0; round < 3; round++) {
    const { vertices, points: corners, facets, neighbors } = builder.hull();
    structuredClone(null, {
      transfer: [...new Set([vertices, corners, facets, neighbors].map((array) => array.buffer))],
    });
  }
  expect(verifyHull(points, builder.hull())).toEqual([]);
});

it('keeps a point that its own onProgress adds', () => {
  const onProgress = vi.fn().mockImplementationOnce(() => builder.add([9, 9, 9]));
  const builder = new HullBuilder({ onProgress }).add(draw('ball', 100, 3));
  builder.hull();
  expect(builder.count).toBe(101);
  expect(builder.hull().vertices).toContain(100);
});

it('takes the round-off of float32 batches for a tolerance', () => {
  const points = Float32Array.from(KINDS['rotated lattice'](300, 3, 1).flat());
  expect(new HullBuilder({ dimension: 3, tolerance: 'auto' }).add(points).hull().vertices.length).toBe(8);
});

it('combines the hulls of parts under their true indexes', () => {
  const parts = [1, 2, 3].map((seed) => draw('ball', 100, 3, seed));
  const builder = new HullBuilder();
  for (const part of parts) {
    const hull = convexHull(part);
    builder.addIndexed(
      Array.from(hull.vertices, (vertex) => part[vertex]),
      hull.vertices,
      part.length,
    );
  }
  expect(builder.hull().vertices).toEqual(convexHull(parts.flat()).vertices);
  expect(() => builder.addIndexed(parts[0].slice(0, 2), [1, 1], 5)).toThrow(/Offset 1 is 1/);
});

it('names a bad point by its running index, and loses nothing', () => {
  const builder = new HullBuilder().add([
    [0, 0],
    [1, 0],
    [0, 1],
  ]);
  expect(() => builder.add(Float64Array.of(5, 5, Number.NaN, 0))).toThrow(/Point 4 has NaN/);
  expect(() => builder.add([[1, 2, 3]])).toThrow(/Point 3 has 3 coordinates/);
  expect(builder.add([1, 1]).hull().vertices).toEqual(Uint32Array.of(0, 1, 3, 2));
});

it('applies a variant to the points that it kept', () => {
  expect(new HullBuilder({ maxVertices: 10 }).add(draw('ball', 500, 3)).hull().vertices.length).toBe(10);
});
