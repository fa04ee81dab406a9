import { toRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { convexHull, enclose, toMesh } from '../../src';
import { bunny, circle, cone, cube, cylinder, dragon, drawn, OCTAHEDRON, rotated, scaled, tiltedDisc } from './models';

/** Checks all that `enclose` promises of any result, and returns it. */
function checked(hull, budget) {
  const result = enclose(hull, budget);
  expect(result.vertices.length).toBeLessThanOrEqual(budget.maxVertices ?? Infinity);
  expect(result.faces().length).toBeLessThanOrEqual(budget.maxFaces ?? Infinity);
  expect(Array.from(result.vertices)).toEqual(Array.from(result.vertices.keys()));
  expect(toRows(hull.points, hull.dimension).filter((point) => !result.contains(point))).toEqual([]);
  return result;
}

const ball = () => convexHull(drawn('sphere', 3000));

it.each([
  ['the bunny', bunny, { maxVertices: 64 }, 1.02],
  ['the dragon', dragon, { maxVertices: 64 }, 1.02],
  ['a ball', ball, { maxVertices: 64 }, 1.1],
  ['the dragon', dragon, { maxFaces: 20 }, 1.05],
  ['a ball', ball, { maxFaces: 20 }, 1.22],
  ['the bunny', bunny, { maxVertices: 30, maxFaces: 20 }, 1.1],
  ['a cylinder', () => convexHull(cylinder(100)), { maxVertices: 8 }, 1.001 * (4 / Math.PI)],
  ['a cube', () => convexHull(cube()), { maxVertices: 7 }, 2.01],
  ['an octahedron', () => convexHull(OCTAHEDRON), { maxFaces: 4 }, 2.01],
  ['a rotated, subdivided cube', () => convexHull(rotated(cube(6), 1)), { maxVertices: 8 }, 1.001],
  ['a square', () => convexHull(circle(4)), { maxVertices: 3 }, 2.001],
])('encloses %s with little to spare: %#', (_, make, budget, ratio) => {
  const hull = make();
  expect(checked(hull, budget).volume / hull.volume).toBeLessThan(ratio);
});

it.each([3, 4, 7, 20, 64])('puts a regular polygon of %i sides round a circle', (sides) => {
  const { volume } = checked(convexHull(circle(2000)), { maxFaces: sides });
  expect(volume / (sides * Math.tan(Math.PI / sides))).toBeCloseTo(1, 2);
});

const sphere = drawn('sphere', 150);

it.each([
  ['a cone', cone(60)],
  ['a thin, tilted plate', rotated(scaled(sphere, [1, 1, 1e-7]), 3)],
  ['a plate that only round-off makes solid', rotated(scaled(sphere, [1, 1, 0]), 3)],
  ['a needle', rotated(scaled(sphere, [1, 1e-8, 1e-8]), 3)],
  ['a line that only round-off makes solid', rotated(scaled(sphere, [1, 0, 0]), 3)],
  ['a line that only round-off makes a polygon', sphere.map(([x]) => [0.3 * x, 0.7 * x])],
  ['a ball far from the origin', sphere.map((point) => point.map((x) => x + 1e10))],
  ['a tilted plate of subnormal numbers', scaled(rotated(scaled(sphere, [1, 1, 0]), 3), [1e-310, 1e-310, 1e-310])],
  ['a tiny ball', scaled(sphere, [1e-200, 1e-200, 1e-200])],
  ['a huge ball', scaled(sphere, [1e300, 1e300, 1e300])],
  ['a ball with axes of different scales', scaled(sphere, [1e-6, 1, 1e6])],
  ['a disc in a tilted plane', tiltedDisc(60)],
  ['a disc', drawn('ball', 500, 2)],
])('holds %s exactly, within every budget', (_, points) => {
  const hull = convexHull(points);
  for (const limit of [4, 5, 6, 9, 24]) {
    checked(hull, { maxVertices: limit });
    checked(hull, { maxFaces: limit });
  }
});

it('keeps a polygon in an axis plane flat, and one in a tilted plane nearly so', () => {
  const level = checked(convexHull(circle(50).map(([x, z]) => [x, 0.1, z])), { maxVertices: 4 });
  expect([level.rank, level.measure]).toEqual([2, expect.closeTo(4, 1)]);
  const tilted = convexHull(tiltedDisc(50));
  const pyramid = checked(tilted, { maxVertices: 12 });
  expect(pyramid.surface / tilted.surface).toBeLessThan(1.04);
  expect(pyramid.volume).toBeLessThan(1e-6);
  expect(() => enclose(tilted, { maxVertices: 3 })).toThrow(/tilted plane needs a budget of 4/);
});

it('still holds the model as a float32 mesh', () => {
  const hull = bunny();
  const mesh = convexHull(toMesh(enclose(hull, { maxVertices: 32 })).positions, { dimension: 3 });
  expect(toRows(hull.points, 3).every((point) => mesh.contains(point))).toBe(true);
});

it.each([[[]], [[[1, 2, 3]]], [drawn('cube', 2)], [cube(2)]])('keeps the corners of a hull that fits: %#', (points) => {
  const hull = convexHull(points);
  expect(checked(hull, { maxVertices: 8, maxFaces: 6 }).points).toEqual(hull.points);
});

it('refuses what it cannot do, and says why', () => {
  const hull = convexHull(cube());
  expect(() => enclose(hull, {})).toThrow(/budget is missing/);
  expect(() => enclose(hull, { maxVertices: 3 })).toThrow(/'maxVertices' must be a whole number from 4/);
  expect(() => enclose(cube(), { maxVertices: 8 })).toThrow(/takes a hull, but received an array/);
  expect(() => enclose(convexHull(drawn('cube', 9, 4)), { maxVertices: 8 })).toThrow(/up to 3 dimensions/);
});
