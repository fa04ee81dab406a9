import { readFileSync } from 'node:fs';
import { seededRandom, toRows } from '@hull/geom/internal';
import { feature } from 'topojson-client';
import { describe, expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { triangulatePolygon } from '../../src/polygons/triangulate-polygon';
import { valuesAtPoints } from '../../src/values-at-points';
import { PLACES, rotate } from './inputs';

const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

function areaOf({ points, simplices }) {
  const rows = toRows(points, 2);
  return toRows(simplices, 3).reduce((sum, corners) => {
    const [[ax, ay], [bx, by], [cx, cy]] = corners.map((corner) => rows[corner]);
    return sum + ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
  }, 0);
}

/** By the count of edges on the point's right. */
const isInside = (polygons, [x, y]) =>
  polygons.some((rings) => {
    const edges = rings.flatMap((ring) => ring.map((to, k) => [ring.at(k - 1), to]));
    const passing = edges.filter(
      ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax),
    );
    return passing.length % 2 === 1;
  });

describe('triangulatePolygon', () => {
  it('leaves holes open, and answers queries on all of a mesh that is concave and in pieces', () => {
    const polygons = [[box(0, 0, 9, 9), box(2, 2, 7, 7)], [box(4, 4, 5, 5)], [box(11, 0, 12, 9)]];
    const mesh = triangulatePolygon(polygons);
    const values = toRows(mesh.points, 2).map(([x, y]) => 2 * x - y);
    expect([mesh.simplexCount, areaOf(mesh), mesh.constrainedEdges.length / 2]).toEqual([12, 66, 16]);
    for (let i = 0; i < 13 * 10; i++) {
      const point = [(i % 13) + 0.5, Math.floor(i / 13) + 0.25];
      expect(mesh.locate(point) >= 0).toBe(isInside(polygons, point));
      expect(mesh.interpolate(values, point)).toEqual(
        isInside(polygons, point) ? expect.closeTo(2 * point[0] - point[1], 9) : Number.NaN,
      );
    }
  });

  it('numbers the positions as given, then the inner points, and omits repeats and points outside', () => {
    const mesh = triangulatePolygon([[...box(0, 0, 4, 4), [0, 0]]], { points: [2, 2, 9, 9, 2, 0] });
    expect([mesh.pointCount, mesh.simplexCount, [...mesh.omitted]]).toEqual([8, 5, [4, 6]]);
  });

  it('keeps breaklines, without letting them change what is inside', () => {
    const mesh = triangulatePolygon([box(0, 0, 4, 4)], {
      points: [
        [1, 1],
        [7, 1],
      ],
      edges: [[4, 5]],
    });
    expect([areaOf(mesh), mesh.crossings]).toEqual([16, [{ point: 6, edges: [1, 4] }]]);
    expect([...mesh.adjacent(4)]).toContain(6);
  });

  it.each(['random points', 'a grid with repeats', 'a rotated grid'])('fills rings that cross, on %s', (name) => {
    for (let seed = 1; seed <= 8; seed++) {
      const random = seededRandom(seed);
      const ring = () => Array.from({ length: 7 }, () => PLACES[name](random));
      const polygons = [[ring(), ring()], [ring()]];
      const mesh = triangulatePolygon(polygons);
      const size = name === 'random points' ? 1 : 6;
      const probes = Array.from({ length: 60 }, () => [size * random(), size * random()]);
      expect(probes.map((probe) => mesh.locate(probe) >= 0)).toEqual(probes.map((probe) => isInside(polygons, probe)));
    }
  });

  it('closes the crack between polygons that meet but for rounding, with a tolerance', () => {
    const polygons = [box(0, 0, 3, 1), box(1, 1, 2, 2)].map((ring) => [ring.map((point) => rotate(point))]);
    const mesh = triangulatePolygon(polygons, { tolerance: 'auto' });
    expect([mesh.simplexCount, mesh.neighbors.filter((neighbor) => neighbor < 0).length]).toEqual([6, 8]);
  });

  it('is empty for polygons without area', () => {
    for (const polygons of [
      [],
      [[]],
      [[[1, 1]]],
      [
        [
          [0, 0],
          [1, 1],
          [2, 2],
        ],
      ],
      [box(0, 0, 1, 1), box(0, 0, 1, 1)],
    ]) {
      const mesh = triangulatePolygon(polygons);
      expect([mesh.simplexCount, mesh.locate([0, 0]), mesh.toJSON().simplices]).toEqual([0, -1, []]);
    }
  });

  it('covers the counties of the United States as one MultiPolygon', () => {
    const map = JSON.parse(readFileSync(new URL('../../node_modules/vega-datasets/data/us-10m.json', import.meta.url)));
    const polygons = feature(map, map.objects.counties).features.flatMap(({ geometry }) =>
      geometry?.type === 'Polygon' ? [geometry.coordinates] : (geometry?.coordinates ?? []),
    );
    const mesh = triangulatePolygon(polygons);
    const random = seededRandom(1);
    const probes = Array.from({ length: 20 }, () => [-125 + 60 * random(), 24 + 26 * random()]);
    expect(probes.map((probe) => mesh.locate(probe) >= 0)).toEqual(probes.map((probe) => isInside(polygons, probe)));
  });
});

it('gives a crossing the mean of the values along its edges', () => {
  const mesh = delaunay(
    [
      [0, 0],
      [8, 0],
      [2, 1],
      [2, -1],
    ],
    { edges: [0, 1, 2, 3] },
  );
  expect([...valuesAtPoints(mesh, [0, 8, 10, 30])]).toEqual([0, 8, 10, 30, 11]);
  expect(mesh.interpolate([0, 8, 10, 30], [2, 0])).toBe(11);
  expect(() => valuesAtPoints(mesh, [0])).toThrow(/received 1 values/);
  expect(() => valuesAtPoints(mesh.toJSON(), [0, 8, 10, 30])).toThrow(/takes a triangulation/);
});

it.each([1e-320, 1.5e308])('finds the value at a crossing at the scale %d', (scale) => {
  const points = [-1, 0, 1, 0, 0, 1, 0, -1].map((x) => x * scale);
  expect(valuesAtPoints(delaunay(points, { dimension: 2, edges: [0, 1, 2, 3] }), [0, 8, 10, 30])[4]).toBe(12);
});
