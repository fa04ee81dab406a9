import { MemoryBudget, seededRandom } from '@hull/geom/internal';
import { describe, expect, it, vi } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { mergeNearSites } from '../../src/tolerance/merge';
import type { Triangulation } from '../../src/triangulation';
import { coarse, draw, mapped } from './inputs';
import { CRYSTALS, gridOf, motion, seeds, stored } from './rounded';

const rimCount = (mesh: Triangulation) => mesh.neighbors.filter((neighbor) => neighbor < 0).length;

describe('with a tolerance', () => {
  it.each([2, 3, 5])('a rotated n × n grid in %i-d has rank 2 and 2(n - 1)² triangles', (dimension) => {
    for (const seed of seeds(60)) {
      const side = 2 + (seed % 11);
      const points = stored(gridOf(side, 2).map(motion(seed, dimension).move), seed);
      const mesh = delaunay(points, { dimension, tolerance: 'auto' });
      expect([mesh.rank, mesh.simplexCount, mesh.omitted.length], `seed ${seed}`).toEqual([2, 2 * (side - 1) ** 2, 0]);
    }
  });

  it.each(Object.keys(CRYSTALS))('a rotated %s crystal has the rim of its original', (name) => {
    const original = CRYSTALS[name](4);
    const expected = rimCount(delaunay(original));
    for (const seed of seeds(30)) {
      const mesh = delaunay(stored(original.map(motion(seed, 3).move), seed), { dimension: 3, tolerance: 'auto' });
      expect([rimCount(mesh), mesh.omitted.length], `seed ${seed}`).toEqual([expected, 0]);
    }
  });

  it('a rotated 4-d grid keeps its inner simplices and loses those along its sides', () => {
    const original = gridOf(3, 4);
    for (const seed of seeds(4)) {
      const mesh = delaunay(stored(original.map(motion(seed, 4).move), seed), { dimension: 4, tolerance: 'auto' });
      const isOnSide = (vertices: number[]) =>
        [0, 1, 2, 3].some((axis) => [0, 2].some((x) => vertices.every((vertex) => original[vertex][axis] === x)));
      for (let slot = 0; slot < mesh.neighbors.length; slot++) {
        const vertices = [...mesh.simplices.subarray(slot - (slot % 5), slot - (slot % 5) + 5)];
        if (mesh.neighbors[slot] < 0) expect(isOnSide(vertices.toSpliced(slot % 5, 1))).toBe(true);
      }
      const inOriginal = (simplex: number) => [...mesh.simplices.subarray(5 * simplex, 5 * simplex + 5)];
      expect(seeds(mesh.simplexCount).filter((k) => isOnSide(inOriginal(k - 1)))).toEqual([]);
    }
  });

  it('noise as large as a third of it does not show', () => {
    for (const seed of seeds(20)) {
      const random = seededRandom(seed);
      const points = mapped(gridOf(7, 2).map(motion(15 * seed, 3).move), (x) => x + 0.038 * (random() - 0.5));
      expect(delaunay(points, { tolerance: 0.1 })).toMatchObject({ rank: 2, simplexCount: 72, tolerance: 0.1 });
    }
  });

  it('one point off a large plane gives it full rank', () => {
    const plane = gridOf(25, 2).map(motion(15, 3).move);
    const ranks = [plane, [...plane, [9, 9, 9]]].map((points) => delaunay(points, { tolerance: 'auto' }).rank);
    expect(ranks).toEqual([2, 3]);
  });

  it('points near a line are a chain, and points near each other one vertex', () => {
    const line = gridOf(9, 1).map(motion(2, 3).move);
    expect(delaunay(line, { tolerance: 'auto' })).toMatchObject({ rank: 1, simplexCount: 8 });
    const one = delaunay(draw('cube', 9, 3), { tolerance: 5 });
    expect([one.rank, ...one.simplices, ...new Set(one.representatives)]).toEqual([0, 0, 0]);
  });

  it.each([1, 2, 3, 5])('each point in %i-d is within it of its vertex, and no two vertices are', (dimension) => {
    const points = draw('cube', dimension > 3 ? 40 : 300, dimension);
    const tolerance = 0.04 * dimension ** 1.7;
    const { representatives } = delaunay(points, { tolerance });
    const distance = (i: number, j: number) => Math.hypot(...points[i].map((x, axis) => x - points[j][axis]));
    const vertices = [...new Set(representatives)];
    expect(vertices.length).toBeLessThan(points.length);
    expect(representatives.every((vertex, i) => vertex <= i && distance(i, vertex) <= tolerance)).toBe(true);
    expect(vertices.every((a) => vertices.every((b) => a === b || distance(a, b) > tolerance))).toBe(true);
  });

  it('a far outlier does not make each point look at all the others', () => {
    const points = Float64Array.from([...draw('cube', 2000, 2).flat(), -3.4e38, -3.4e38]);
    const sites = {
      points,
      pointCount: 2001,
      dimension: 2,
      weights: undefined,
      furthest: false,
      rank: 2,
      axes: [0, 1],
    };
    // Each distance takes one root.
    const roots = vi.spyOn(Math, 'sqrt');
    mergeNearSites(sites, 1e-4, new MemoryBudget());
    const count = roots.mock.calls.length;
    roots.mockRestore();
    expect(count).toSatisfy((distances: number) => distances > 0 && distances < 5 * sites.pointCount);
  });

  it.each([0.4, 0.6, 1, 1.5, 3])(
    'of %d units in the last place, exactly the points that near are merged',
    (tolerance) => {
      const points = coarse(60, 1, 40).map(([x]) => [2 ** 53 - 20 + x]);
      const { representatives } = delaunay(points, { tolerance });
      const vertices = [...new Set(representatives)].map((vertex) => points[vertex][0]).sort((a, b) => a - b);
      expect(representatives.every((vertex, i) => Math.abs(points[vertex][0] - points[i][0]) <= tolerance)).toBe(true);
      expect(vertices.slice(1).every((x, k) => x - vertices[k] > tolerance)).toBe(true);
    },
  );

  it('the heaviest of near points is the vertex', () => {
    const points = [...gridOf(2, 2), [1e-9, 0]];
    const mesh = delaunay(points, { weights: [0, 0, 0, 0, 0.1], tolerance: 1e-6 });
    expect([...mesh.representatives]).toEqual([4, 1, 2, 3, 4]);
  });

  it('the furthest-site triangulation of a rotated grid has its four corners', () => {
    for (const seed of seeds(30)) {
      const points = stored(gridOf(8, 2).map(motion(seed, 2).move), seed);
      const mesh = delaunay(points, { dimension: 2, furthest: true, tolerance: 'auto' });
      expect(new Set(mesh.simplices)).toEqual(new Set([0, 7, 56, 63]));
    }
  });

  it('queries on a tilted plane are answered within it', () => {
    const { move } = motion(15, 3);
    const original = gridOf(5, 2);
    const mesh = delaunay(original.map(move), { tolerance: 'auto' });
    const values = original.map(([x, y]) => 3 * x + y);
    expect(mesh.interpolate(values, move([1.5, 4, 0]))).toBeCloseTo(8.5, 12);
    expect(mesh.interpolate(values, move([1.5, 2, 1e-9]))).toBeNaN();
    expect(mesh.interpolate(values, move([1.5, 7, 9]), { outside: 'nearest' })).toBeCloseTo(8.5, 12);
    expect(original[mesh.nearest(move([1.2, 2.9, 5]))]).toEqual([1, 3]);
    const center = mesh.circumcenters.subarray(3 * mesh.locate(move([0.2, 0.3])));
    for (const [axis, x] of move([0.5, 0.5]).entries()) expect(center[axis]).toBeCloseTo(x, 12);
  });

  it.each([-1, Number.NaN, Infinity, 'small'])('%s is refused', (tolerance) => {
    expect(() => delaunay([[0]], { tolerance: tolerance as number })).toThrow("Option 'tolerance' must be");
  });
});
