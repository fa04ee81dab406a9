import { generatePoints, toRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { convexHull } from '../../src';
import { polytopeFaces } from '../../src/halfspace/polytope-faces';
import { cutPolytope } from '../engine/inputs';
import { motion } from './systems';

const drawn = (name, count, dimension, seed = 1) => toRows(generatePoints(name, count, dimension, seed), dimension);
const rounded = (points, steps) => points.map((point) => point.map((x) => Math.round(x * steps)));
const scaled = (points, factor) => points.map((point) => point.map((x) => x * factor));

function expectFacesOfHull(points) {
  const expected = new Map(
    convexHull(points)
      .faces(0)
      .map((face) => [face.vertices.join(), face]),
  );
  const faces = polytopeFaces(points);
  expect(faces.map(({ vertices }) => vertices.join()).sort()).toEqual([...expected.keys()].sort());
  const size = Math.max(...points.flat().map(Math.abs));
  for (const { vertices, equation, facets } of faces) {
    const face = expected.get(vertices.join());
    const misses = equation.map((x, k) => Math.abs(x - face.equation[k]) / (k === equation.length - 1 ? size : 1));
    expect(Math.max(...misses)).toBeLessThan(1e-9);
    expect(facets.join()).toBe(face.facets.join());
  }
}

it.each([
  ['no points', []],
  ['one point', [[1, 2, 3, 4, 5]]],
  ['a polygon', drawn('cube', 20, 2)],
  ['a 3-d lattice', drawn('lattice', 27, 3)],
  ['a 4-d lattice', drawn('lattice', 81, 4)],
  ['a rotated 4-d lattice', drawn('lattice', 81, 4).map(motion(4, 1).point)],
  ['random points', drawn('gaussian', 30, 5)],
  ['huge points', scaled(drawn('cube', 15, 4), 1e300)],
  ['tiny points', scaled(drawn('cube', 15, 4), 1e-300)],
  ['the cut polytope on 5 nodes', cutPolytope(5)],
  ['a flat polytope', rounded(drawn('cube', 20, 4), 2).map((p) => [p[0] + 2 * p[1] + 5, ...p, 7])],
  ['a solid in 5-d', rounded(drawn('cube', 20, 3), 2).map((p) => [p[0] - p[1], ...p, 1])],
])('gives the faces of the hull for %s', (_, points) => expectFacesOfHull(points));

it('leaves out repeated points and those inside a face', () => {
  for (let seed = 1; seed <= 24; seed++) {
    const points = rounded(drawn('cube', 25, 4 + (seed % 2), seed), 1 + (seed % 3) / 2);
    expectFacesOfHull([...points.slice(10), ...points]);
  }
});

it('finds the 368 faces of the cut polytope on 6 nodes in too little memory to triangulate it', () => {
  const faces = polytopeFaces(cutPolytope(6).flat(), { dimension: 15, memoryLimit: 2 ** 24 });
  expect(faces.length).toBe(368);
  // The triangle inequalities: four for each three nodes.
  expect(faces.filter(({ vertices }) => vertices.length === 24).length).toBe(80);
  expect(() => faces[0].facets).toThrow(/memoryLimit/);
});

it('keeps its own copy of the points', () => {
  const points = generatePoints('lattice', 16, 4);
  const faces = polytopeFaces(points, { dimension: 4 });
  const { facetCount } = convexHull(points, { dimension: 4 });
  points.fill(0);
  expect(faces.flatMap(({ facets }) => [...facets]).length).toBe(facetCount);
});

it('refuses bad input, and more faces than fit', () => {
  expect(() => polytopeFaces([[0, 0, 0, NaN]])).toThrow(/NaN/);
  expect(() => polytopeFaces([[0]], { tolerance: 1 } as never)).toThrow(/tolerance/);
  expect(() => polytopeFaces(drawn('sphere', 60, 12), { memoryLimit: 2 ** 20 })).toThrow(/memoryLimit/);
});
