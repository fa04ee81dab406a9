import { expect, it } from 'vitest';
import { alphaShape, delaunay, hasThinParts, voronoi } from '../../src';
import { draw } from './inputs';
import { gridOf, motion } from './rounded';

const grid = gridOf(6, 2);

it.each([
  ['a short edge', [...grid, [2, 2 + 1e-12]]],
  ['slivers on the rim', grid.map(motion(15, 2).move)],
  ['a flat near all the points', grid.map(motion(15, 3).move)],
])('hasThinParts finds %s', (_, points) => {
  expect([1e-9, 0].map((distance) => hasThinParts(delaunay(points), distance))).toEqual([true, false]);
});

it('hasThinParts finds near vertices in a diagram whose triangulation is sound', () => {
  const diagram = voronoi(grid.with(14, [2, 2 + 1e-12]));
  expect([diagram, diagram.triangulation].map((result) => hasThinParts(result, 1e-9))).toEqual([true, false]);
});

it('hasThinParts finds none in sound results', () => {
  const results = [delaunay([]), voronoi(grid), voronoi(draw('cube', 40, 3)), alphaShape(grid, { radius: 1 })];
  expect(results.filter((result) => hasThinParts(result as never, 1e-9))).toEqual([]);
});

it('hasThinParts names what is wrong with its arguments', () => {
  expect(() => hasThinParts(null as never, 1)).toThrow('takes a triangulation');
  expect(() => hasThinParts(delaunay(grid), 'auto' as never)).toThrow("The distance is 'auto'");
});
