import { generatePoints, toRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { convexHull, verifyHull } from '../../src';

it.each([
  ['ball', 20_000, 3],
  ['lattice', 625, 4],
  ['cube-surface', 300, 5],
] as const)(
  'accepts the hull of a %s and its JSON, but not the hull that lacks one vertex',
  (name, count, dimension) => {
    const rows = toRows(generatePoints(name, count, dimension), dimension);
    const hull = convexHull(rows);
    expect(verifyHull(rows, hull)).toEqual([]);
    expect(verifyHull(rows.flat(), JSON.parse(JSON.stringify(hull)))).toEqual([]);
    const lost = hull.vertices[hull.vertices.length >> 1];
    const smaller = convexHull(rows.with(lost, rows[hull.vertices[0]]));
    expect(verifyHull(rows, smaller)).toEqual([expect.stringContaining(`Point ${lost} lies outside`)]);
  },
);

it('calls a hull that was stopped early approximate, and finds nothing else wrong with it', () => {
  const points = generatePoints('sphere', 500, 3);
  expect(verifyHull(points, convexHull(points, { dimension: 3, maxVertices: 20 }))).toEqual([
    expect.stringContaining('is approximate'),
  ]);
});

it.each([6, -2, 2 ** 40])('reports an object that only claims to hold %d indexes', (length) => {
  const points = [
    [0, 0],
    [1, 0],
    [0, 1],
  ];
  const faults = verifyHull(points, { ...convexHull(points).toJSON(), facets: { length } });
  expect(faults).toEqual(["'facets' is not a list of indexes, 2 to an item."]);
});
