import { readFileSync } from 'node:fs';
import { toRows } from '@hull/geom/internal';
import { describe, expect, it, vi } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { triangulatePolygon } from '../../src/polygons/triangulate-polygon';
import { TriangleAreas } from '../../src/query/triangle-areas';
import { coarse, draw, mapped } from './inputs';
import { gridOf, motion, seeds, stored } from './rounded';

const triangle = toRows([0, 0, 1, 0, 0, 1], 2);

describe('interpolate', () => {
  it('follows the points along the long side of a ternary grid', () => {
    const text = readFileSync(new URL('fixtures/ternary-grid.txt', import.meta.url), 'utf8');
    const rows = toRows(text.trim().split(/\s+/).map(Number), 3);
    const points = rows.map(([x, y]) => [x, y]);
    const values = rows.map((row) => row[2]);
    expect(delaunay(points).interpolate(values, [0.45, 0.55])).toBeCloseTo(24.5, 10);
    expect([delaunay(points).simplexCount, delaunay(points, { tolerance: 'auto' }).simplexCount]).toEqual([105, 100]);
  });

  it('works within the plane of shares that add up to 1 but for rounding', () => {
    const counts = gridOf(11, 2).filter(([a, b]) => a + b <= 10);
    const mesh = delaunay(counts.map(([a, b]) => [a / 10, b / 10, (10 - a - b) / 10]));
    const values = counts.map(([a]) => a * a);
    expect(mesh.rank).toBe(3);
    for (const [a, b] of counts.filter(([a, b]) => a + b < 10)) {
      const shares = [(a + 0.5) / 10, b / 10, (9.5 - a - b) / 10];
      expect(mesh.interpolate(values, shares)).toBeCloseTo(a * a + a + 0.5, 10);
    }
    expect(mesh.interpolate(values, [0.3, 0.3, 0.3])).toBeNaN();
  });

  it('answers a point that rounding put outside, which locate does not', () => {
    const mesh = delaunay(triangle);
    expect(mesh.interpolate([0, 10, 20], [0.1, 0.9])).toBeCloseTo(19, 12);
    expect([mesh.locate([0.1, 0.9]), mesh.interpolate([0, 10, 20], [0.1, 0.9 + 1e-13])]).toEqual([-1, Number.NaN]);
  });

  it.each([2, 3, 4])('is right all along the edges of a rotated grid in %i-d', (dimension) => {
    const side = [9, 4, 3][dimension - 2];
    const original = gridOf(side, dimension);
    // On any triangulation of the grid's boxes, this is interpolated axis by axis.
    const values = original.map((row) => row.reduce((sum, x) => sum + x * x, 0));
    const expectedAt = (row: number[]) => row.reduce((sum, x) => sum + x * x + (x % 1) * (1 - (x % 1)), 0);
    const onRim = mapped(coarse(60, dimension, 4 * side - 3), (x) => x / 4).map((row, i) =>
      row.with(i % dimension, i % 3 ? 0 : side - 1),
    );
    for (const seed of seeds(dimension < 4 ? 15 : 2)) {
      const { move } = motion(seed, dimension);
      const mesh = delaunay(stored(original.map(move), seed), { dimension });
      const errors = mesh.interpolateEach(values, onRim.map(move)).map((x, i) => Math.abs(x - expectedAt(onRim[i])));
      expect(Math.max(...errors), `seed ${seed}`).toBeLessThan(seed % 2 ? 1e-11 : 1e-3);
    }
  });

  it('takes axes in very different units, and the last bits of an offset, as they are', () => {
    const mesh = delaunay(mapped(triangle, (x, axis) => x * [1e12, 1e-9][axis]));
    expect(mesh.interpolate([0, 10, 20], [5e11, 2.5e-10])).toBeCloseTo(10, 12);
    expect(mesh.interpolate([0, 10, 20], [5e11, -1e-12])).toBeNaN();
    const far = delaunay(mapped(triangle, (x) => 2 ** 52 + 4 * x));
    expect(
      far.interpolateEach(
        [0, 4, 8],
        [1, 1, 3, 2].map((x) => 2 ** 52 + x),
      ),
    ).toEqual(Float64Array.of(3, NaN));
  });

  it.each([1, 2, 3, 4])("gives the value at the nearest place with outside: 'nearest', in %i-d", (dimension) => {
    const points = gridOf(3, dimension);
    const linear = (row: number[]) => row.reduce((sum, x, k) => sum + (k + 1) * x, 0);
    const queries = mapped(draw('cube', 40, dimension), (x) => 1 + 3 * x);
    const found = delaunay(points).interpolateEach(points.map(linear), queries, { outside: 'nearest' });
    const clamped = mapped(queries, (x) => Math.max(0, Math.min(x, 2)));
    for (const [i, row] of clamped.entries()) expect(found[i]).toBeCloseTo(linear(row), 12);
  });

  it.each([1e3, 1e8, 1e20, 1e300])('finds the nearest place from %d away', (distance) => {
    const points = gridOf(10, 2);
    const values = points.map(([x, y]) => 10 * x + y);
    const found = delaunay(points).interpolateEach(values, [distance, 3.5, 6.25, -distance], { outside: 'nearest' });
    expect([...found]).toEqual([93.5, 62.5]);
  });

  it('finds its way round the hole of a polygon', () => {
    const mesh = triangulatePolygon([toRows([0, 0, 9, 0, 9, 9, 0, 9], 2), toRows([2, 2, 7, 2, 7, 7, 2, 7], 2)]);
    const values = toRows(mesh.points, 2).map(([x]) => x);
    const queries = [1, 4, 8, 4, 4, 1, 6, 4, 4, 8];
    expect([...mesh.interpolateEach(values, queries)].map(Math.round)).toEqual([1, 8, 4, Number.NaN, 4]);
    expect(mesh.interpolate(values, [6, 4], { outside: 'nearest' })).toBe(7);
  });
});

describe('the queries for many points', () => {
  it.each([1, 2, 3, 4])('give the answers of single calls on a fresh mesh, ties included, in %i-d', (dimension) => {
    const points = coarse(60, dimension, 5);
    const values = draw('cube', 60, 1).flat();
    const queries = mapped(coarse(80, dimension, 11, 2), (x) => (x - 1) / 2);
    const [mesh, other] = [delaunay(points), delaunay(points)];
    const backward = (ask: (query: number[]) => number) => queries.toReversed().map(ask).reverse();
    expect([...mesh.locateEach(queries)]).toEqual(backward((query) => other.locate(query)));
    expect([...mesh.nearestEach(queries.flat())]).toEqual(backward((query) => other.nearest(query)));
    const each = mesh.interpolateEach(values, queries.keys(), { accessor: (i) => queries[i] });
    expect([...each]).toEqual(backward((query) => other.interpolate(values, query)));
  });

  it('find the nearest site of each pixel, as a search of them all does', () => {
    const [points, pixels] = [coarse(30, 2, 60), gridOf(60, 2)];
    const expected = pixels.map(([x, y]) => {
      const squares = points.map(([px, py]) => (px - x) ** 2 + (py - y) ** 2);
      return squares.indexOf(Math.min(...squares));
    });
    expect([...delaunay(points).nearestEach(pixels)]).toEqual(expected);
  });

  it('take a few steps a pixel across the long triangles of a border', () => {
    const pixels = gridOf(100, 2);
    const mesh = delaunay(pixels.filter((row) => row.some((x) => x === 0 || x === 99)));
    const steps = vi.spyOn(TriangleAreas.prototype, 'find');
    mesh.locateEach(pixels);
    expect(steps.mock.calls.length / pixels.length).toSatisfy((mean) => mean >= 1 && mean < 4);
    steps.mockRestore();
  });

  it('have answers without a mesh, and refuse what does not fit', () => {
    const none = delaunay([]);
    const answers = [none.locateEach([[1, 2]]), none.nearestEach([[1, 2]]), none.interpolateEach([], [[1, 2]])];
    expect(answers.map(([answer]) => answer)).toEqual([-1, -1, Number.NaN]);
    const mesh = delaunay(triangle);
    expect(() => mesh.locateEach([[1, 2, 3]])).toThrow('Point 0 has 3 coordinates');
    expect(() => mesh.nearestEach([1, 2, 3], { dimension: 3 })).toThrow('the triangulation is in 2-d');
    expect(() => mesh.interpolateEach([1], [0, 0])).toThrow('each of the 3 points');
    expect(() => mesh.interpolate([1, 2, 3], [0, 0], { outside: 'zero' as 'nan' })).toThrow("Option 'outside'");
  });
});
