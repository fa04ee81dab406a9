import { expect, it, vi } from 'vitest';
import { delaunay, lowerHull } from '../../src';
import { NearestSite } from '../../src/query/nearest';
import { draw, mapped, type Rows } from './inputs';
import { gridOf, seeds } from './rounded';

const SITES: Record<string, Rows> = {
  scattered: mapped(draw('cube', 60, 2), (x) => 10 + 10 * x),
  'whole, with ties': mapped(draw('cube', 60, 2), (x) => Math.round(10 + 10 * x)),
  'on a decimal grid': mapped(gridOf(7, 2), (x) => 3.3 * x),
  'on a line': seeds(9).map((k) => [2 * k, k]),
  'round a border': gridOf(21, 2).filter((row) => row.includes(0) || row.includes(20)),
  alone: [[3, 4]],
};
const pixels = mapped(gridOf(45, 2), (x) => x / 2 - 1);
const ORDERS = [
  pixels,
  pixels.toReversed(),
  pixels.map(([x, y]) => [y, x]),
  draw('cube', 200, 1).map(([x]) => [10 + 12 * x, 7]),
];

it.each(Object.keys(SITES))('rows and columns of queries get the answers of single ones, for sites %s', (name) => {
  for (const scale of [1, 2 ** -530, 2 ** 508]) {
    const mesh = delaunay(mapped(SITES[name], (x) => x * scale));
    for (const order of ORDERS) {
      const queries = mapped(scale === 1 ? order : order.slice(0, 150), (x) => x * scale);
      expect(Array.from(mesh.nearestEach(queries))).toEqual(queries.map((query) => mesh.nearest(query)));
    }
  }
});

it('a value is the mean that the barycentric coordinates give, in whatever order it is asked for', () => {
  for (const sites of [SITES.scattered, SITES['whole, with ties'], SITES['round a border']]) {
    const mesh = delaunay(sites);
    const values = sites.map((_, point) => Math.sin(point));
    const expected = pixels.map((pixel) => {
      const triangle = mesh.locate(pixel);
      if (triangle < 0) return Number.NaN;
      const shares = mesh.barycentric(triangle, pixel);
      return shares.reduce((sum, share, k) => sum + share * values[mesh.simplices[3 * triangle + k]], 0);
    });
    expect(Array.from(mesh.interpolateEach(values, pixels))).toEqual(expected);
    expect(Array.from(mesh.interpolateEach(values, pixels.toReversed())).reverse()).toEqual(expected);
  }
});

it('a row of pixels needs about one search', () => {
  const searches = vi.spyOn(NearestSite.prototype, 'find');
  delaunay(SITES.scattered).nearestEach(pixels);
  expect(searches.mock.calls.length).toSatisfy((count) => count >= 45 && count < 2 * 45);
  searches.mockRestore();
});

it.each([2, 3])('under a large tolerance every point has a value, omitted or not, in %i-d', (dimension) => {
  for (const count of [12, 25, 40, 70, 110]) {
    for (const tolerance of [0.05, 0.15, 0.3, 0.5]) {
      for (const points of [draw('cube', count, dimension), draw('sphere', count, dimension)]) {
        const heights = points.map((_, point) => Math.sin(point * point));
        const ones = points.map(() => 1);
        for (const mesh of [
          lowerHull(points, heights, { tolerance }),
          delaunay(points, { tolerance, furthest: true }),
          delaunay(points, { tolerance, weights: heights }),
        ]) {
          expect(mesh.interpolateEach(ones, points).filter((value) => !(Math.abs(value - 1) < 1e-9))).toHaveLength(0);
          expect(mesh.interpolate(ones, new Array(dimension).fill(3))).toBeNaN();
        }
      }
    }
  }
});
