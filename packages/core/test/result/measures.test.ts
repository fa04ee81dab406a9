import { toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull } from '../../src';
import { equationsOf, heightOver, measuresOf } from './reference';
import {
  cube,
  DISTORTIONS,
  dot,
  draw,
  mapCoordinates,
  minus,
  norm,
  type Rows,
  range,
  rotate,
  tiltedFlat,
} from './shapes';

function expectNear(actual: number, expected: number, size = Math.abs(expected)) {
  if (actual !== expected) expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * size + 1e-320);
}

function expectTrueMeasures(points: Rows) {
  const hull = convexHull(points);
  const { measure, boundary, centroid } = measuresOf(points, hull);
  expectNear(hull.measure, measure);
  centroid.forEach((x, axis) => {
    expectNear(hull.centroid[axis], x, Math.max(...points.map((p) => Math.abs(p[axis] - x))) + 1e-6 * Math.abs(x));
  });
  if (hull.rank < hull.dimension) return;
  expectNear(hull.volume, measure);
  expectNear(hull.surface, boundary);
  const equations = toRows(hull.equations, hull.dimension + 1);
  equationsOf(points, hull).forEach((expected, facet) => {
    expectNear(norm(minus(equations[facet], expected).slice(0, -1)), 0, 1);
    expectNear(equations[facet][hull.dimension], expected[hull.dimension]);
  });
}

describe('measures and equations', () => {
  it.each(Object.keys(DISTORTIONS))('are right to 1e-9 for points that are %s', (name) => {
    for (const dimension of [2, 3, 4, 5]) {
      for (const seed of range(dimension < 4 ? 4 : 1)) {
        expectTrueMeasures(DISTORTIONS[name](draw('ball', dimension < 4 ? 20 : 9, dimension, seed), seed));
      }
    }
  });

  it('are right at every thickness between where floating point is enough and where it is not', () => {
    for (const digits of range(18)) {
      const slab = mapCoordinates(draw('cube', 12, 3 + (digits % 2), digits), (x, axis) =>
        axis ? x : x / 10 ** digits,
      );
      expectTrueMeasures(rotate(slab, digits));
    }
  });

  it.each([8, 14])('are right in %i-d', (dimension) => {
    expectTrueMeasures(draw('gaussian', dimension + 2, dimension));
  });

  it('are right for a turned simplex in 64-d', () => {
    const points = rotate(
      range(65).map((i) => range(64).map((axis) => (axis === i ? 1 : 0) - 0.25)),
      1,
    );
    const hull = convexHull(points);
    const volume = range(64).reduce((rest, k) => rest / (k + 1), 1);
    expectNear(hull.volume, volume);
    expectNear(hull.surface, 64 * volume * (64 + 8));
    for (const equation of toRows(hull.equations, 65)) {
      expect(points.filter((point) => Math.abs(heightOver(equation, point)) < 1e-12)).toHaveLength(64);
    }
  });

  it('hold a volume that is a speck of its bounding box', () => {
    expectTrueMeasures([
      [0, 0],
      [1e200, 1e200],
      [1e-200, 0],
    ]);
    expectTrueMeasures([
      [0, 0, 0],
      [1e200, 1e200, 1e200],
      [1e-100, 0, 0],
      [0, 1e-100, 0],
    ]);
  });

  it('hold for a facet that is a speck of the hull', () => {
    expectTrueMeasures([
      [0, 0],
      [3, 4],
      [-1e200, 1e200],
    ]);
  });

  it('hold at both ends of the doubles', () => {
    expectTrueMeasures(mapCoordinates(cube(2), (x, axis) => x * [1.7e308, 1e-300][axis]));
    expectTrueMeasures(mapCoordinates(cube(2), (x, axis) => x * [1e300, 5e-324][axis]));
  });

  it('are whole numbers for a cube', () => {
    const hull = convexHull(cube(3));
    expect([hull.volume, hull.surface]).toEqual([8, 24]);
    expect(new Set(hull.equations)).toEqual(new Set([-1, 0, 1]));
  });
});

describe('a flat hull', () => {
  const flats = [
    [1, 2],
    [1, 5],
    [2, 3],
    [2, 9],
    [3, 4],
    [4, 6],
    [3, 64],
  ];

  it.each(flats)('of rank %i in %i-d has its own measure, and outward normals in its flat', (rank, dimension) => {
    for (const seed of range(4)) {
      // A shrunken first axis sees the flat almost edge on.
      const points = mapCoordinates(tiltedFlat(rank, dimension, seed), (x, axis) =>
        axis || seed % 2 ? x : x / 2 ** 80,
      );
      const hull = convexHull(points);
      expectTrueMeasures(points);
      expect([hull.rank, hull.volume, hull.surface]).toEqual([rank, 0, rank === dimension - 1 ? 2 * hull.measure : 0]);
      const facets = toRows(hull.facets, rank);
      // Only normals in the flat make the cones from the centroid add up to the measure.
      let measure = 0;
      toRows(hull.equations, dimension + 1).forEach((equation, facet) => {
        const corners = facets[facet].map((vertex) => points[vertex]);
        expectNear(norm(equation.slice(0, -1)), 1);
        for (const corner of corners) expectNear(heightOver(equation, corner), 0, 1);
        expect(Math.max(...points.map((point) => heightOver(equation, point)))).toBeLessThan(1e-9);
        const area = rank === 1 ? 1 : measuresOf(corners, convexHull(corners)).measure;
        measure -= (heightOver(equation, [...hull.centroid]) * area) / rank;
      });
      expectNear(measure, hull.measure);
    }
  });

  it('keeps its normals when it lies far along an axis that it does not span', () => {
    const hull = convexHull([
      [0, 0, 1e200],
      [4, 0, 1e200],
      [0, 3, 1e200],
    ]);
    expect([hull.measure, hull.surface, hull.centroid[2]]).toEqual([6, 12, 1e200]);
    expectNear(Math.min(...toRows(hull.equations, 4).map((equation) => dot(equation, [0, 0, 1, 1]))), -2.4);
  });
});

describe('toJSON', () => {
  it('gives the fields with nested arrays', () => {
    const hull = convexHull([
      [1, 1],
      [0, 0],
      [4, 0],
      [0, 3],
    ]);
    const json = JSON.parse(JSON.stringify(hull));
    expect(json).toEqual(hull.toJSON());
    expect(json).toMatchObject({ dimension: 2, rank: 2, facetCount: 3, volume: 6, surface: 12, measure: 6 });
    expect(json.points).toEqual(json.vertices.map((vertex: number) => [[], [0, 0], [4, 0], [0, 3]][vertex]));
    expect([json.facets, json.neighbors, json.equations]).toEqual([
      toRows(hull.facets, 2),
      toRows(hull.neighbors, 2),
      toRows(hull.equations, 3),
    ]);
  });

  it('describes no points, one point and an interval', () => {
    const nothing = { facets: [], equations: [], volume: 0, surface: 0, measure: 0 };
    expect(convexHull([]).toJSON()).toMatchObject({ ...nothing, rank: -1, points: [], centroid: [] });
    expect(convexHull([[2, 3]]).toJSON()).toMatchObject({ ...nothing, rank: 0, points: [[2, 3]], centroid: [2, 3] });
    const interval = convexHull([[5], [3], [2]]).toJSON();
    expect(interval).toMatchObject({ rank: 1, volume: 3, surface: 2, centroid: [3.5] });
    expect(interval.equations.sort()).toEqual([
      [-1, 2],
      [1, -5],
    ]);
  });
});
