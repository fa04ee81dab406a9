import { seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull, intersectHalfspaces } from '../../src';
import { box, cornersOf, dot } from './brute-force';
import { crossPolytope, motion, tangents } from './systems';

const AUTO = { tolerance: 'auto' } as const;
const countsOf = (region) => ({
  rank: region.rank,
  vertices: region.vertices.length / region.dimension,
  rows: region.active.length,
});
const pyramid = [
  [3, 0, 1, -3],
  [-3, 0, 1, -3],
  [0, 3, 1, -3],
  [0, -3, 1, -3],
  [0, 0, -1, 0],
];
const hexagonalPrism = [...box(3, 2), [1, 1, 0, -2], [-1, -1, 0, -2]];
const motions = (dimension: number) =>
  Array.from({ length: 12 }, (_, i) => motion(dimension, i + 1, [1, 1e-9, 3e12][i % 3], [0, 0.3, 5, 100][i % 4]));

describe('rows that miss each other', () => {
  const shares = [
    [1, 1, -1],
    [-1, -1, 1],
    [-1, 0, 0.1],
    [0, -1, 0.9],
  ];

  it.each(['auto', 1e-12, 1e-3] as const)('finds shares of 0.1 and 0.9 that sum to one, within %s', (tolerance) => {
    expect(intersectHalfspaces(shares).status).toBe('empty');
    const region = intersectHalfspaces(shares, { tolerance });
    expect(region).toMatchObject({ status: 'bounded', rank: 0, volume: 0 });
    expect([...region.vertices]).toEqual([expect.closeTo(0.1, 14), expect.closeTo(0.9, 14)]);
    expect(region.maximize([1, 0]).value).toBeCloseTo(0.1, 14);
  });

  it('meet if they miss by less than the tolerance, whatever their lengths', () => {
    const apart = (gap: number) =>
      intersectHalfspaces(
        [
          [100, 0],
          [-0.01, 0.01 * gap],
        ],
        { tolerance: 0.1 },
      );
    expect(apart(0.09).rank).toBe(0);
    expect(apart(0.11).toJSON()).toMatchObject({ status: 'empty', active: [0, 1], tolerance: 0.1 });
  });

  it('leave a whole flat square, though they cross in the middle of it', () => {
    const rows = [...box(3, 1).slice(0, 4), [1e-17, 0, 1, 0], [0, 1e-17, -1, 0]];
    expect(intersectHalfspaces(rows).rank).toBe(3);
    const square = intersectHalfspaces(rows, AUTO);
    expect(countsOf(square)).toEqual({ rank: 2, vertices: 4, rows: 6 });
    expect(square.toJSON().rowsAt.map(({ length }) => length)).toEqual([4, 4, 4, 4]);
  });

  it('leave a thin triangle its length', () => {
    const rows = [
      [0, -1, 0],
      [1e-4, 1, -1e-4],
      [-1e-4, 1, -1e-4],
    ];
    const segment = intersectHalfspaces(rows, { tolerance: 1e-3 });
    expect(segment.rank).toBe(1);
    expect([...segment.vertices]).toEqual([-1, 0, 1, 0].map((x) => expect.closeTo(x, 9)));
  });
});

describe.each([
  ['a box', box(3, 1)],
  ['a pyramid', pyramid],
  ['a hexagonal prism', hexagonalPrism],
  ['an octahedron', crossPolytope(3)],
  ['a 4-d box', box(4, 1)],
  ['a 4-d cross-polytope', crossPolytope(4)],
])('%s, rotated, scaled and moved', (_, rows) => {
  const dimension = rows[0].length - 1;
  const original = intersectHalfspaces(rows);

  it.each([Float64Array, Float32Array])('has its own counts from its rows in %o', (Type) => {
    for (const { row } of motions(dimension)) {
      const region = intersectHalfspaces(Type.from(rows.flatMap(row)), { dimension, ...AUTO });
      expect(countsOf(region)).toEqual(countsOf(original));
      expect(region.toJSON().rowsAt.sort()).toEqual(original.toJSON().rowsAt.sort());
    }
  });

  it.each([Float64Array, Float32Array])("has its own counts from its hull's equations in %o", (Type) => {
    for (const { point } of motions(dimension)) {
      const hull = convexHull(toRows(original.vertices, dimension).map(point));
      const region = intersectHalfspaces(Type.from(hull.equations), { dimension, ...AUTO });
      expect(countsOf(region)).toEqual(countsOf(original));
      expect(region.volume / hull.volume).toBeCloseTo(1, Type === Float32Array ? 3 : 9);
    }
  });

  it('keeps its counts as a flat region one dimension up', () => {
    const lifted = rows.map((row) => [0, ...row]);
    const level = [1, ...Array(dimension + 1).fill(0)];
    for (const { row } of motions(dimension + 1)) {
      const all = [...lifted, level, level.map((x) => -3 * x)].map(row);
      const expected = { ...countsOf(original), rows: rows.length + 2 };
      expect(countsOf(intersectHalfspaces(all, AUTO))).toEqual(expected);
    }
  });
});

describe('any tolerance', () => {
  it('gives an open cone one apex', () => {
    for (const { row } of motions(3)) {
      const cone = intersectHalfspaces(pyramid.slice(0, 4).map(row), AUTO);
      expect([cone.vertices.length, cone.rays.length, cone.rowsAt(0).length]).toEqual([3, 12, 4]);
    }
  });

  it('changes nothing at 0, or where nothing is near', () => {
    const rows = tangents(200, 3);
    const exact = intersectHalfspaces(rows).toJSON();
    expect(intersectHalfspaces(rows, { tolerance: 0 }).toJSON()).toEqual(exact);
    expect(intersectHalfspaces(rows, { tolerance: 1e-12 }).toJSON()).toEqual({ ...exact, tolerance: 1e-12 });
  });

  it('is not swayed by a redundant row far away', () => {
    expect(intersectHalfspaces([...box(2, 1), [1, 0, -1e30]], AUTO).tolerance).toBeLessThan(1e-14);
  });

  it('leaves vertices that are apart, and within it of every row', () => {
    const random = seededRandom(4);
    const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
    let merged = 0;
    for (let trial = 0; trial < 300; trial++) {
      const dimension = between(1, 4);
      const clean = Array.from({ length: between(1, 9) }, () =>
        Array.from({ length: dimension + 1 }, () => between(-1, 1)),
      );
      const rows = clean.map((row) => row.map((x) => x * (1 + 1e-4 * random())));
      const tolerance = [1e-9, 1e-3, 0.3, 50, 1e300][trial % 5];
      const { vertices, status, rank, active, rowsAt } = intersectHalfspaces(rows, { tolerance }).toJSON();
      const exact = intersectHalfspaces(rows);
      if (exact.rank >= 0) expect(status).toBe(exact.status);
      if (tolerance === 1e-3 && cornersOf(clean, dimension).length > 0) expect(rank).toBeGreaterThanOrEqual(0);
      if (vertices.length * dimension < exact.vertices.length) merged++;
      expect(rowsAt.flat().filter((row) => !active.includes(row))).toEqual([]);
      vertices.forEach((vertex, i) => {
        const slack = tolerance + 1e-14 * Math.hypot(...vertex);
        for (const row of rows)
          expect(dot(row, [...vertex, 1])).toBeLessThanOrEqual(slack * Math.hypot(...row.slice(0, -1)));
        for (const other of vertices.slice(0, i)) {
          expect(Math.hypot(...vertex.map((x, k) => x - other[k]))).toBeGreaterThan(tolerance);
        }
      });
    }
    expect(merged).toBeGreaterThan(20);
  });

  it.each([1e-3, 0.05, 1e6])('thins out the vertices of a fine ball within %d of it', (tolerance) => {
    const { vertices } = intersectHalfspaces(tangents(2000, 3), { tolerance });
    expect(vertices.length / 3).toBeLessThan(3996);
    expect(convexHull(vertices, { dimension: 3 }).distance([0, 0, 0])).toBeLessThan(-1 + 3 * tolerance);
  });

  it.each([-1, Number.NaN, Infinity, 'tight'])('refuses %s', (tolerance) => {
    expect(() => intersectHalfspaces(box(2, 1), { tolerance } as never)).toThrow(/Option 'tolerance' must be/);
  });
});
