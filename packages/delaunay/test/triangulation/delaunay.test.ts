import { MemoryBudget } from '@hull/geom/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { triangulateByLifting } from '../../src/lifted/lower-hull';
import { Triangulation } from '../../src/triangulation';
import { canonical, faultsOf, simplicesOf } from './certify';
import { coarse, draw, fixture, HARD } from './inputs';

const byLifting = (sites: Triangulation) => new Triangulation(sites, triangulateByLifting(sites, new MemoryBudget()));

describe.each([
  [2, 120],
  [3, 75],
  [4, 36],
])('in %i dimensions', (dimension, count) => {
  it.each(Object.keys(HARD))('triangulates %s exactly', (name) => {
    const triangulation = delaunay(HARD[name](count, dimension));
    expect(triangulation.rank).toBe(dimension);
    expect(faultsOf(triangulation)).toEqual([]);
    if (dimension < 4) expect(faultsOf(byLifting(triangulation))).toEqual([]);
  });

  it.each(Object.keys(HARD))('finds the furthest-site triangulation of %s', (name) => {
    expect(faultsOf(delaunay(HARD[name](count, dimension), { furthest: true }))).toEqual([]);
  });
});

describe('delaunay', () => {
  it.each([2, 3])('gives the same simplices by insertion as by lifting in %i dimensions', (dimension) => {
    const triangulation = delaunay(draw('gaussian', 3000, dimension));
    expect(canonical(simplicesOf(triangulation))).toEqual(canonical(simplicesOf(byLifting(triangulation))));
  });

  it('triangulates any small set of coarse points, whatever its rank', () => {
    const points = fc
      .integer({ min: 1, max: 4 })
      .chain((d) => fc.array(fc.array(fc.nat(3), { minLength: d, maxLength: d }), { minLength: 2, maxLength: 14 }));
    const property = fc.property(points, fc.boolean(), (rows, furthest) => {
      fc.pre(new Set(rows.map(String)).size > 1);
      expect(faultsOf(delaunay(rows, { furthest }))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each([
    [5, 20],
    [8, 12],
    [20, 22],
  ])('works in %i dimensions', (dimension, count) => {
    expect(faultsOf(delaunay(coarse(count, dimension, 100)))).toEqual([]);
  });

  it('works in 64 dimensions', () => {
    const corners = Array.from({ length: 65 }, (_, i) => Array.from({ length: 64 }, (_, k) => (i === k ? 128 : 0)));
    const triangulation = delaunay([...corners, new Array(64).fill(1)]);
    expect(triangulation.simplexCount).toBe(65);
    expect(simplicesOf(triangulation).every((simplex) => simplex.includes(65))).toBe(true);
  });

  it('finds the quadratic number of tetrahedra between two skew lines', () => {
    const points = Array.from({ length: 80 }, (_, i) => (i < 40 ? [i, 0, 0] : [20, i - 60, 9]));
    const triangulation = delaunay(points);
    expect(triangulation.simplexCount).toBe(39 * 39);
    expect(faultsOf(triangulation)).toEqual([]);
  });

  it('has an answer for no point and for one', () => {
    expect(delaunay([])).toMatchObject({ rank: -1, dimension: 0, simplexCount: 0, omitted: new Uint32Array(0) });
    const single = delaunay([
      [0, 5],
      [-0, 5],
    ]);
    expect(single.toJSON()).toMatchObject({ rank: 0, simplices: [[0]], neighbors: [[-1]], omitted: [1] });
    expect([...single.circumcenters]).toEqual([0, 5]);
  });

  it('joins collinear points in order', () => {
    const points = [
      [4, -4],
      [0, 0],
      [1, -1],
      [0, 0],
    ];
    expect(delaunay(points).toJSON()).toEqual({
      dimension: 2,
      rank: 1,
      points,
      furthest: false,
      simplexCount: 2,
      simplices: [
        [1, 2],
        [2, 0],
      ],
      neighbors: [
        [1, -1],
        [-1, 0],
      ],
      omitted: [3],
      circumcenters: [
        [0.5, -0.5],
        [2.5, -2.5],
      ],
    });
  });

  it.each([2, 3, 4])('represents equal points by the first in %i dimensions', (dimension) => {
    const points = coarse(400, dimension, 3);
    const firsts = points.map((point) => points.findIndex((other) => String(other) === String(point)));
    const { representatives, omitted } = delaunay(points);
    expect([...representatives]).toEqual(firsts);
    expect([...omitted]).toEqual([...points.keys()].filter((i) => firsts[i] !== i));
  });

  it('takes rows, objects and flat arrays, and keeps its own copy', () => {
    const rows = draw('cube', 60, 2);
    const flat = new Float64Array(rows.flat());
    const fromFlat = delaunay(flat, { dimension: 2 });
    expect([...flat]).toEqual(rows.flat());
    flat.fill(0);
    expect(fromFlat.toJSON()).toEqual(delaunay(rows).toJSON());
    expect(delaunay(rows.map(([x, y]) => ({ x, y }))).toJSON()).toEqual(fromFlat.toJSON());
  });
});

describe('inputs that broke other libraries', () => {
  it('uses all of 64 points at a huge offset', () => {
    const triangulation = delaunay(fixture('delaunay2-huge-offset'));
    expect(triangulation).toMatchObject({ pointCount: 64, simplexCount: 116, omitted: new Uint32Array(0) });
    expect(faultsOf(triangulation)).toEqual([]);
  });

  it('gives every tetrahedron of a grid a volume', () => {
    expect(faultsOf(delaunay(fixture('delaunay3-grid-flat-tets')))).toEqual([]);
  });

  it('orients two tetrahedra alike', () => {
    const triangulation = delaunay(fixture('delaunay3-orientation'));
    expect(triangulation.simplexCount).toBe(2);
    expect(faultsOf(triangulation)).toEqual([]);
  });
});

describe('the check behind these tests', () => {
  it('rejects the wrong diagonal, a reversed simplex and a missing one', () => {
    const sites = delaunay([
      [0, 0],
      [4, -1],
      [8, 0],
      [4, 1],
    ]);
    const faults = (simplices: number[], neighbors: number[]) =>
      faultsOf(
        new Triangulation(sites, { simplices: new Uint32Array(simplices), neighbors: new Int32Array(neighbors) }),
      );
    expect(faults([0, 1, 3, 2, 3, 1], [1, -1, -1, 0, -1, -1])).toEqual([]);
    expect(faults([1, 2, 0, 3, 0, 2], [1, -1, -1, 0, -1, -1])).toEqual(['a sphere is not empty']);
    expect(faults([0, 3, 1, 2, 3, 1], [1, -1, -1, 0, -1, -1])).toContain('a simplex is not positive');
    expect(faults([0, 1, 3], [-1, -1, -1])).toEqual(['the boundary is not convex']);
  });
});
