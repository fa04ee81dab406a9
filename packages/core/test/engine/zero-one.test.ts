import { seededRandom } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { convexHull, restoreHull, verifyHull } from '../../src';
import { integerPlanes } from '../../src/zero-one/integer-planes';
import { cutPolytope, draw, times } from './inputs';

function corners(count, dimension, seed, [low, high] = [0, 1]) {
  const random = seededRandom(seed);
  return times(count, () => times(dimension, () => (random() < 0.5 ? low : high)));
}

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
/** The permutation matrices, which span a flat of (size - 1)² dimensions. */
const birkhoff = (size) =>
  permutations(times(size, (i) => i)).map((order) => order.flatMap((to) => times(size, (k) => Number(k === to))));

/** A memory limit makes the call triangulate at once, and merge its faces from the triangulation. */
const triangulated = (points) => convexHull(points, { memoryLimit: 2 ** 30 });

function expectAsTriangulated(points) {
  const hull = convexHull(points);
  const expected = triangulated(points);
  expect([hull.rank, hull.vertices, hull.points]).toEqual([expected.rank, expected.vertices, expected.points]);
  const equations = new Map(expected.faces(0).map(({ vertices, equation }) => [vertices.join(), equation]));
  const faces = hull.faces();
  expect(faces.map(({ vertices }) => vertices.join()).sort()).toEqual([...equations.keys()].sort());
  const size = Math.max(...points.flat().map(Math.abs));
  const all = hull.facets;
  let worst = 0;
  let covered = 0;
  for (const { vertices, equation, facets } of faces) {
    const known = equations.get(vertices.join());
    worst = Math.max(worst, ...equation.map((x, k) => Math.abs(x - known[k]) / (k === hull.dimension ? size : 1)));
    const isInFace = (facet) =>
      all.subarray(facet * hull.rank, (facet + 1) * hull.rank).every((corner) => vertices.includes(corner));
    covered += facets.filter(isInFace).length;
  }
  expect(worst).toBeLessThan(1e-12);
  expect(covered).toBe(hull.facetCount);
  expect(Math.abs(hull.measure - expected.measure)).toBeLessThanOrEqual(1e-9 * expected.measure);
  return hull;
}

it.each([
  ['the cut polytope on 5 nodes', cutPolytope(5)],
  ['a flat polytope', birkhoff(4)],
  ['repeated corners of ±1', [...corners(12, 7, 1, [-1, 1]), ...corners(20, 7, 1, [-1, 1])]],
  ['a tiny cube', corners(14, 8, 2, [1e-200, 2e-200])],
  ['a far cube', corners(14, 8, 2, [1e9, 1e9 + 1])],
  ['a simplex', corners(9, 30, 3)],
  ['corners of a low rank', corners(5, 9, 4)],
])('gives the faces of the triangulated hull for %s', (_, points) => {
  expect(verifyHull(points, expectAsTriangulated(points))).toEqual([]);
});

it('gives them for random corners, whether or not the search for faces gives up', () => {
  for (let seed = 1; seed <= 12; seed++) expectAsTriangulated(corners(8 + 3 * seed, 7 + (seed % 2), seed));
});

it('finds the faces of polytopes that are far too large to triangulate', () => {
  const cuts = convexHull(cutPolytope(6)).faces(0);
  expect(cuts.length).toBe(368);
  // The triangle inequalities: four for each three nodes.
  expect(cuts.filter(({ vertices }) => vertices.length === 24).length).toBe(80);
  const matrices = convexHull(birkhoff(5));
  expect([matrices.rank, matrices.vertices.length, matrices.faces().length]).toEqual([16, 120, 25]);
  expect(convexHull(draw('lattice', 2 ** 11, 11)).faces().length).toBe(22);
});

it('gives up on too much work, and on numbers that could be rounded', () => {
  const rowsOf = (points) => points.map((point) => [...point, 1]);
  expect(integerPlanes(rowsOf(cutPolytope(5)), Infinity).faces.length).toBe(56);
  expect(integerPlanes(rowsOf(cutPolytope(5)), 100)).toBeUndefined();
  expect(integerPlanes(rowsOf(corners(41, 40, 1)), Infinity)).toBeUndefined();
  expect(convexHull(corners(41, 40, 1)).faces().length).toBe(41);
});

it('does not read the input again, and can be stored', () => {
  const points = Float64Array.from(cutPolytope(5).flat());
  const hull = convexHull(points, { dimension: 10 });
  points.fill(0);
  expect(restoreHull(hull.toData()).volume).toBeCloseTo(triangulated(cutPolytope(5)).volume, 12);
  expect(structuredClone(hull.faces()[0]).facets.length).toBeGreaterThan(0);
});

it('refuses NaN among the corners', () => {
  expect(() => convexHull(corners(9, 8, 1, [0, NaN]))).toThrow(/NaN/);
  expect(() => convexHull(corners(9, 8, 1, [0, Infinity]))).toThrow(/Infinity/);
});
