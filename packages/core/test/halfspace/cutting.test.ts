import { generatePoints, MemoryBudget, seededRandom, toRows } from '@hull/geom/internal';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { convexHull, intersectHalfspaces } from '../../src';
import { raysByCutting } from '../../src/halfspace/cone/double-description';
import { raysFromDualHull } from '../../src/halfspace/cone/dual-hull';
import { Rays } from '../../src/halfspace/cone/rays';
import { candidateRows } from '../../src/halfspace/cone/redundant-rows';
import { ConeSystem } from '../../src/halfspace/cone/system';
import { readRows } from '../../src/halfspace/rows';
import { Terms } from '../../src/halfspace/volume/terms';
import { box } from './brute-force';
import { crossPolytope, fixture, graphOf, tangents } from './systems';

afterEach(() => vi.restoreAllMocks());

const byDualHull = (rays, budget) => raysFromDualHull(rays, candidateRows(rays.system, budget), budget, undefined);

function graphBy(engine, rows: number[][]) {
  const budget = new MemoryBudget();
  const rays = new Rays(new ConeSystem(readRows(rows, undefined, budget), budget), budget);
  if (rays.width < 3) return [];
  engine(rays, budget);
  return graphOf(rays);
}

describe('cutting and the dual hull', () => {
  const random = seededRandom(2);
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));

  it.each([
    ['small integers', () => between(-1, 1)],
    ['decimals', () => between(-3, 3) / 10],
    ['integers moved by an ulp', () => between(-1, 1) * (1 + between(0, 1) * 2 ** -52)],
    ['sparse rows', () => between(0, 1) * (random() - 0.5)],
    ['wild scales', () => (random() - 0.5) * 10 ** between(-40, 40)],
  ])('find the same rays and edges for %s', (_, draw) => {
    let rayCount = 0;
    for (let trial = 0; trial < 25; trial++) {
      const dimension = between(2, 5);
      const rows = Array.from({ length: between(5, 14) }, () => [
        ...Array.from({ length: dimension }, draw),
        -Math.abs(draw()),
      ]);
      const graph = graphBy(raysByCutting, rows);
      expect(graphBy(byDualHull, rows)).toEqual(graph);
      rayCount += graph.length;
    }
    expect(rayCount).toBeGreaterThan(100);
  });
});

describe('the work of cutting', () => {
  it('stays near the size of the answer for 30 halfspaces in 20-d, and needs few integers', () => {
    const created = vi.spyOn(Rays.prototype, 'create');
    const exact = vi.spyOn(ConeSystem.prototype, 'exactPointedRay');
    const exactTerms = vi.spyOn(Terms.prototype, 'exact');
    const region = intersectHalfspaces(fixture('halfspaces-30-in-20d'));
    expect(region.vertices).toHaveLength(1825 * 20);
    expect(region.volume / 3.792889565519527e-12).toBeCloseTo(1, 12);
    expect(created.mock.calls.length).toBeGreaterThanOrEqual(1825);
    expect(created.mock.calls.length).toBeLessThan(3 * 1825);
    expect(exact.mock.calls.length + exactTerms.mock.calls.length).toBeLessThan(100);
  });

  it.each([1, 1 / 3])('settles every tie of the 9-d cross-polytope, its rows times %d, without integers', (factor) => {
    const exact = vi.spyOn(ConeSystem.prototype, 'exactPointedRay');
    const region = intersectHalfspaces(crossPolytope(9).map((row) => row.map((x) => x * factor)));
    expect(region.vertices).toHaveLength(18 * 9);
    expect(exact).not.toHaveBeenCalled();
    expect(region.active).toHaveLength(512);
    expect(region.volume).toBe(2 ** 9 / 362880);
    expect(exact).toHaveBeenCalled();
  });

  it('measures a product of octahedra, whose vertices and faces are both degenerate', () => {
    const first = crossPolytope(3).map((row) => [0, 0, 0, ...row]);
    const second = crossPolytope(3).map((row) => [...row.slice(0, 3), 0, 0, 0, -1]);
    expect(intersectHalfspaces([...first, ...second]).volume).toBeCloseTo(16 / 9, 14);
  });

  it('rebuilds a 4-d hull from its equations, whose planes all but meet', () => {
    const hull = convexHull(generatePoints('gaussian', 40, 4), { dimension: 4 });
    expect(intersectHalfspaces(hull.equations, { dimension: 4 }).volume / hull.volume).toBeCloseTo(1, 10);
  });

  it('cuts within the flat that equalities leave', () => {
    const sum = [...Array(8).fill(1), -4];
    const unitBox = box(8, 0.5).map((row) => row.with(8, row.includes(1) ? -1 : 0));
    const region = intersectHalfspaces([sum, sum.map((x) => -x), ...unitBox]);
    expect(region.rank).toBe(7);
    expect(new Set(toRows(region.vertices, 8).map(String)).size).toBe(70);
  });

  it('knows a repeated row without integers', () => {
    const rows = tangents(14, 8);
    const once = intersectHalfspaces(rows);
    const exact = vi.spyOn(ConeSystem.prototype, 'exactPointedRay');
    expect(intersectHalfspaces([...rows, ...rows]).vertices).toEqual(once.vertices);
    expect(exact).not.toHaveBeenCalled();
  });

  it('finds the one row among thousands that closes a further axis', () => {
    const rows = tangents(3000, 2).map((row) => [0, ...row]);
    expect(intersectHalfspaces(rows).lines).toHaveLength(3);
    expect(intersectHalfspaces(rows.with(1001, [1, 0, 0, 0])).toJSON()).toMatchObject({
      lines: [],
      rays: [[-1, 0, 0]],
    });
  });

  it('reports progress, and can be cancelled', () => {
    const reports = [];
    intersectHalfspaces(tangents(100, 6), { onProgress: (progress) => reports.push(progress.done / progress.total) });
    expect(reports.length).toBeGreaterThan(2);
    expect(reports).toEqual([...reports].sort((a, b) => a - b));
    expect(reports.at(-1)).toBe(1);
    const cancel = () => {
      throw new Error('cancelled');
    };
    expect(() => intersectHalfspaces(box(30, 1), { onProgress: cancel })).toThrow('cancelled');
  });
});
