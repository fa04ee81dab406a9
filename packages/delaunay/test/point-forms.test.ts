import { convexHull, HullBuilder, intersectHalfspaces, verifyHull } from '@hull/core';
import { generatePoints, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { alphaShape, delaunay, voronoi } from '../src';

const rows = toRows(generatePoints('cube', 30, 2).map(Math.fround), 2);
const hull = convexHull(rows.slice(0, 9));
const mesh = delaunay(rows.slice(0, 9));

const FORMS = [
  [
    'an interleaved array',
    Float32Array.from(rows.flatMap((row) => [7, ...row, 7])),
    { dimension: 2, stride: 4, offset: 1 },
  ],
  ['an attribute', { count: rows.length, itemSize: 2, getX: (i) => rows[i][0], getY: (i) => rows[i][1] }, {}],
  ['records', new Set(rows.map(([lng, lat]) => ({ lng, lat }))), { accessor: ({ lng, lat }) => [lng, lat] }],
  ['numbers with an accessor', rows.map((_, i) => i), { accessor: (i) => rows[i] }],
];

const CALLS = {
  convexHull: (points, options) => convexHull(points, options).vertices,
  HullBuilder: (points, options) => new HullBuilder(options).add(points).add(points).hull().vertices,
  verifyHull: (points, options) => verifyHull(points, hull, options),
  containsEach: (points, options) => hull.containsEach(points, options),
  delaunay: (points, options) => delaunay(points, options).simplices,
  locateEach: (points, options) => mesh.locateEach(points, options),
  voronoi: (points, options) => voronoi(points, options).cell(3).vertices,
  alphaShape: (points, options) => alphaShape(points, { ...options, radius: 0.5 }).toJSON(),
};

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  it.each(FORMS)('reads %s as it reads rows', (_, points, options) => {
    expect(call(points, options)).toEqual(call(rows, {}));
  });
});

it('does not let intersectHalfspaces ignore a layout', () => {
  expect(() => intersectHalfspaces([1, 0, 0, 9], { dimension: 2, stride: 4 })).toThrow(/Unknown option 'stride'/);
});
