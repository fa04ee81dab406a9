import { seededRandom, toRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { lowerHull } from '../../src/lower-hull';
import { verifyTriangulation } from '../../src/verify/verify-triangulation';
import { canonical, simplicesOf } from './certify';
import { draw, mapped } from './inputs';
import { seeds } from './rounded';

it('is right on the edge of a composition triangle, where a point is rounded to outside', () => {
  const points = toRows([0, 0, 1, 0, 0, 1, 0.2, 0.8, 0.9, 0.1], 2);
  const heights = [0, 0, 0, -0.6, 0.2];
  const hull = lowerHull(points, heights);
  expect(hull.interpolate(heights, [0.9, 0.1])).toBeCloseTo(-0.075, 14);
  expect([...hull.omitted]).toEqual([4]);
  expect([...lowerHull(points, heights, { tolerance: 0 }).omitted]).toEqual([]);
});

it.each([2, 3, 4, 5, 6])('gives %i elements the phases and energies of whole-number compositions', (elements) => {
  for (const seed of seeds(elements < 5 ? 8 : 2)) {
    const random = seededRandom(seed);
    const pure = Array.from({ length: elements }, (_, k) => Array.from({ length: elements }, (_, j) => +(j === k)));
    const formulas = seeds(30).map((k) =>
      pure[k % elements].map((x) => x + (random() < 0.4 ? Math.ceil(random() * 3) : 0)),
    );
    const all = [...pure, ...formulas];
    const energies = all.map((_, i) => (i < elements ? 0 : random() - 0.8));
    const scaled = (total: number) => all.map((row) => row.map((x) => (x * total) / row.reduce((a, b) => a + b)));
    // Every count of atoms up to 19 divides this.
    const whole = scaled(232792560).map((row) => row.slice(1));
    const exact = lowerHull(whole, energies, { tolerance: 0 });
    const expected = exact.interpolateEach(energies, whole);
    for (const shares of [scaled(1), scaled(1).map((row) => row.slice(1))]) {
      const hull = lowerHull(shares, energies);
      expect([hull.rank, hull.omitted], `seed ${seed}`).toEqual([elements - 1, exact.omitted]);
      const errors = hull.interpolateEach(energies, shares).map((x, i) => Math.abs(x - expected[i]));
      expect(Math.max(...errors), `seed ${seed}`).toBeLessThan(1e-12);
    }
    expect(verifyTriangulation(whole, exact)).toEqual([]);
  }
});

it('over a paraboloid is the Delaunay triangulation', () => {
  const points = mapped(draw('cube', 60, 2), (x) => Math.round(1e6 * x));
  const hull = lowerHull(
    points,
    points.map(([x, y]) => x * x + y * y),
  );
  expect(canonical(simplicesOf(hull))).toEqual(canonical(simplicesOf(delaunay(points))));
});

it('has only corners as vertices, and the lowest of equal points', () => {
  expect(new Set(lowerHull(draw('lattice', 16, 2), new Array(16).fill(0)).simplices)).toEqual(new Set([0, 3, 12, 15]));
  expect([...lowerHull([[0], [1], [1], [2], [3]], [0, 1, -1, -0.5, 0]).omitted]).toEqual([1, 3]);
  expect([...lowerHull([[5], [5], [5]], [2, 1, 1]).simplices]).toEqual([1]);
  expect(lowerHull([], []).rank).toBe(-1);
  expect([...lowerHull([[0], [1], [2]], [-1.7e308, 1.7e308, 0]).omitted]).toEqual([1]);
});

it('still finds the nearest vertex', () => {
  const points = draw('cube', 200, 2);
  const hull = lowerHull(
    points,
    points.map(([x, y]) => 50 * (x + y) ** 2 + x * x),
  );
  const vertices = [...new Set(hull.simplices)];
  for (const [x, y] of draw('cube', 50, 2, 2)) {
    const distances = vertices.map((i) => Math.hypot(points[i][0] - x, points[i][1] - y));
    expect(hull.nearest([x, y])).toBe(vertices[distances.indexOf(Math.min(...distances))]);
  }
});

it.each([
  [[1], '1 numbers for 2 points'],
  [[1, Number.NaN], 'NaN for point 1'],
  [undefined, 'The heights are undefined'],
])('refuses the heights %j', (heights, text) => {
  expect(() => lowerHull([[0], [1]], heights as number[])).toThrow(text);
});
