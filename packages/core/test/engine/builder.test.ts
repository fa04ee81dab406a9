import { generatePoints } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { convexHull, HullBuilder, verifyHull } from '../../src';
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

it('does not rebuild for a point inside', () => {
  const builder = new HullBuilder().add(draw('sphere', 100, 3));
  const before = builder.hull();
  expect(builder.add({ x: 0, y: 0, z: 0 }).hull()).toBe(before);
  expect(builder.add({ x: 9, y: 0, z: 0 }).hull().vertices).toContain(101);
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
