import { exactDeterminant, exactDifference, exactDot, toIntegerRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { simplicesOf } from './certify';
import { coarse, draw, integerSphere, mapped, type Rows } from './inputs';

function holds(corners: Rows, query: number[]): boolean {
  const { rows } = toIntegerRows([query, ...corners].map((row) => [1, ...row]));
  return corners.every((_, k) => exactDeterminant(rows.slice(1).with(k, rows[0])) >= 0n);
}

/** Sites, and queries of which many lie exactly on vertices, facets and bisectors. */
const SCENES: Record<string, (dimension: number) => [Rows, Rows]> = {
  'uniform points': (d) => [draw('cube', 25, d), draw('cube', 30, d, 2)],
  'a grid': (d) => [coarse(25, d, 4), mapped(coarse(30, d, 8, 2), (x) => x / 2)],
  'a grid of tenths': (d) => [mapped(coarse(25, d, 4), (x) => x * 0.1), mapped(coarse(30, d, 8, 2), (x) => x * 0.05)],
  'a sphere': (d) => [integerSphere(d, [4, 25, 5, 2][d - 1]), mapped(coarse(30, d, 5), (x) => x / 2 - 1)],
  'huge points': (d) => [mapped(draw('cube', 9, d), (x) => x * 1e308), mapped(draw('cube', 9, d, 2), (x) => x * 5e307)],
  'tiny points': (d) => [mapped(coarse(9, d, 9), (x) => x * 5e-324), mapped(coarse(9, d, 9, 2), (x) => x * 5e-324)],
};

describe.each([1, 2, 3, 4])('in %i dimensions', (dimension) => {
  it.each(Object.keys(SCENES))('locate finds a simplex exactly when one holds the query, on %s', (name) => {
    const [points, queries] = SCENES[name](dimension);
    const triangulation = delaunay(points);
    const simplices = simplicesOf(triangulation).map((simplex) => simplex.map((i) => points[i]));
    for (const query of [...queries, ...points]) {
      const found = triangulation.locate(query);
      if (found < 0) expect(simplices.some((corners) => holds(corners, query))).toBe(false);
      else expect(holds(simplices[found], query)).toBe(true);
    }
  });

  it.each(Object.keys(SCENES))('nearest and furthest match brute force, ties to the lowest, on %s', (name) => {
    const [points, queries] = SCENES[name](dimension);
    const [near, far] = [false, true].map((furthest) => delaunay(points, { furthest }));
    for (const query of queries) {
      const [origin, ...rows] = toIntegerRows([query, ...points]).rows;
      const squares = rows.map((row) => exactDifference(row, origin)).map((edge) => exactDot(edge, edge));
      expect(near.nearest(query)).toBe(squares.findIndex((x) => squares.every((other) => x <= other)));
      expect(far.nearest(query)).toBe(squares.findIndex((x) => squares.every((other) => x >= other)));
    }
  });

  it('nearest measures by power when there are weights', () => {
    const [points, queries] = SCENES['uniform points'](dimension);
    const weights = draw('cube', points.length, 1, 3).flat();
    const triangulation = delaunay(points, { weights });
    for (const query of queries) {
      const powers = points.map((point, i) => point.reduce((sum, x, k) => sum + (x - query[k]) ** 2, -weights[i]));
      expect(triangulation.nearest(query)).toBe(powers.indexOf(Math.min(...powers)));
    }
  });

  it('interpolate reproduces a linear function, and the given values exactly', () => {
    const points = draw('cube', 80, dimension);
    const linear = (point: number[]) => point.reduce((sum, x, k) => sum + (k + 2) * x, 1);
    const values = points.map(linear);
    const triangulation = delaunay(points);
    for (const query of mapped(draw('cube', 30, dimension, 2), (x) => x / 3)) {
      expect(triangulation.interpolate(values, query)).toBeCloseTo(linear(query), 12);
    }
    expect(points.map((point) => triangulation.interpolate(values, point))).toEqual(values);
    expect(triangulation.interpolate(values, new Array(dimension).fill(2))).toBeNaN();
  });

  it('adjacent lists the points that share a simplex, ascending', () => {
    const points = coarse(40, dimension, 5);
    const triangulation = delaunay(points);
    const simplices = simplicesOf(triangulation);
    for (const i of points.keys()) {
      const shares = (j: number) => j !== i && simplices.some((simplex) => simplex.includes(i) && simplex.includes(j));
      expect([...triangulation.adjacent(i)]).toEqual([...points.keys()].filter(shares));
    }
  });
});

describe('queries', () => {
  const byPoint = (simplices: Uint32Array, shares: Float64Array) => [0, 1, 2].map((i) => shares[simplices.indexOf(i)]);

  it('give barycentric coordinates inside and outside a simplex', () => {
    const triangle = delaunay([
      [0, 0],
      [4, 0],
      [0, 8],
    ]);
    expect(byPoint(triangle.simplices, triangle.barycentric(0, { x: 1, y: 4 }))).toEqual([0.25, 0.25, 0.5]);
    expect(byPoint(triangle.simplices, triangle.barycentric(0, [8, 0]))).toEqual([-1, 2, 0]);
  });

  it('give right barycentric coordinates in a sliver', () => {
    const sliver = delaunay([
      [0, 0],
      [3, 3],
      [1, 1 + 2 ** -50],
    ]);
    const shares = byPoint(sliver.simplices, sliver.barycentric(0, [1, 1 + 2 ** -52]));
    for (const [k, share] of [0.5, 0.25, 0.25].entries()) expect(shares[k]).toBeCloseTo(share, 14);
  });

  it('tell a point from the boundary by its last bit', () => {
    const triangle = delaunay([
      [0, 0],
      [1e300, 0],
      [0, 1e300],
    ]);
    expect([0, 5e-324, -5e-324].map((y) => triangle.locate([1, y]))).toEqual([0, 0, -1]);
  });

  it('work within a tilted flat', () => {
    const triangle = delaunay([
      [0, 0, 0],
      [4, 0, 4],
      [0, 4, 0],
    ]);
    expect(triangle.interpolate([0, 8, 4], [1, 1, 1])).toBe(3);
    expect(triangle.locate([1, 1, 1 + 2 ** -52])).toBe(-1);
    expect(triangle.locate([4, 4, 4])).toBe(-1);
    expect(byPoint(triangle.simplices, triangle.barycentric(0, [0, 1, 2]))).toEqual([0.5, 0.25, 0.25]);
    expect(triangle.nearest([1, 0, 9])).toBe(1);
  });

  it('have answers for no point and for one', () => {
    const none = delaunay([]);
    expect([none.locate([1, 2]), none.nearest([1, 2]), none.interpolate([], [1, 2])]).toEqual([-1, -1, Number.NaN]);
    const one = delaunay([[1, 2]]);
    expect([one.locate([1, 2]), one.locate([1, 3]), one.nearest([9, 9])]).toEqual([0, -1, 0]);
    expect([one.interpolate([7], [1, 2]), ...one.barycentric(0, [1, 2]), ...one.adjacent(0)]).toEqual([7, 1]);
  });

  it('keep missing data from spreading along an edge', () => {
    const triangle = delaunay([
      [0, 0],
      [2, 0],
      [0, 2],
    ]);
    expect(triangle.interpolate([1, 3, Number.NaN], [1, 0])).toBe(2);
    expect(triangle.interpolate([1, 3, Number.NaN], [1, 0.5])).toBeNaN();
  });

  it('do not depend on earlier ones', () => {
    const points = draw('lattice', 400, 2);
    const triangulation = delaunay(points);
    const forward = points.map((point) => triangulation.locate(point));
    expect(points.toReversed().map((point) => triangulation.locate(point))).toEqual(forward.toReversed());
  });
});
