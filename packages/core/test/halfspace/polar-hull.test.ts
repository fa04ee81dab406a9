import { generatePoints, MemoryBudget, seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { intersectHalfspaces } from '../../src';
import { raysByCutting } from '../../src/halfspace/cone/double-description';
import { allRows } from '../../src/halfspace/cone/first-rows';
import { raysFromPolarHull } from '../../src/halfspace/cone/polar-hull';
import { pointsFromMiddle, pointsFromOrigin } from '../../src/halfspace/cone/polar-points';
import { raysIfConvex } from '../../src/halfspace/cone/polar-proof';
import { Rays } from '../../src/halfspace/cone/rays';
import { ConeSystem } from '../../src/halfspace/cone/system';
import { readRows } from '../../src/halfspace/rows';
import { graphOf } from './systems';

const budget = new MemoryBudget(Infinity);
const systemOf = (rows) => new ConeSystem(readRows(rows, undefined, budget), budget);

/** Whether the polar hull served. If it did, it must agree with cutting. */
function serves(rows: number[][], pointsOf = pointsFromOrigin) {
  const system = systemOf(rows);
  const points = pointsOf(system.pointed, allRows(system.pointed, budget), budget);
  const rays = points && raysFromPolarHull(system, points, budget);
  if (!rays) return false;
  const cut = new Rays(system, budget);
  raysByCutting(cut, budget);
  expect(graphOf(rays)).toEqual(graphOf(cut));
  return true;
}

describe('the polar hull', () => {
  const random = seededRandom(3);
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
  const rowsOf = (entry: () => number, offset: () => number) => {
    const dimension = between(2, 5);
    return Array.from({ length: between(8, 22) }, () => [...Array.from({ length: dimension }, entry), offset()]);
  };
  const share = (trial: () => boolean) => Array.from({ length: 30 }, trial).filter(Boolean).length / 30;
  const anyEntry = () => random() - 0.5;
  const anyOffset = () => -0.1 - random();

  it.each([
    ['rows in general position', anyEntry, anyOffset],
    ['small integers that divide exactly', () => between(-2, 2), () => -between(1, 2)],
    ['decimals with offset 1', () => between(-3, 3) / 10, () => -1],
  ])('serves %s', (_, entry, offset) => {
    expect(share(() => serves(rowsOf(entry, offset)))).toBeGreaterThan(0.9);
  });

  it('serves a region that is far from the origin', () => {
    const moved = () => rowsOf(anyEntry, anyOffset).map((row) => row.with(-1, row.at(-1) + 50 * row[0]));
    expect(share(() => serves(moved(), pointsFromMiddle))).toBeGreaterThan(0.9);
  });

  it.each([
    ['ties that division rounds', () => between(-2, 2), () => -between(1, 3)],
    ['near ties', () => between(-2, 2) * (1 + between(0, 1) * 2 ** -52), () => -3],
    ['wild scales', () => anyEntry() * 10 ** between(-9, 9), anyOffset],
  ])('is right or gives up for %s', (_, entry, offset) => {
    expect(share(() => serves(rowsOf(entry, offset)))).toBeLessThan(1);
    expect(share(() => serves(rowsOf(entry, offset), pointsFromMiddle))).toBeLessThan(1);
  });

  it('does not lose a row that cuts off less than rounding hides', () => {
    const tangents = toRows(generatePoints('sphere', 30, 3), 3).map((normal) => [...normal, anyOffset()]);
    const region = intersectHalfspaces(tangents);
    let needed = 0;
    for (let vertex = 0; 3 * vertex < region.vertices.length; vertex++) {
      // The rounded sum of the rows at a vertex passes within round-off of it.
      const [a, b, c] = Array.from(region.rowsAt(vertex), (row) => tangents[row]);
      const rows = [...tangents, a.map((x, k) => x + b[k] + c[k])];
      const cut = new Rays(systemOf(rows), budget);
      raysByCutting(cut, budget);
      expect(intersectHalfspaces(rows).vertices.length).toBe(3 * cut.count);
      if (3 * cut.count > region.vertices.length) needed++;
    }
    expect(needed).toBeGreaterThan(2);
  });

  it('refuses a surface that is convex at each ridge but winds round twice', () => {
    const pentagon = [0, 1, 2, 3, 4].map((i) => [Math.cos(0.4 * Math.PI * i), Math.sin(0.4 * Math.PI * i), -1]);
    const passes = (ring: number[]) => {
      const facets = Uint32Array.from(ring.flatMap((row, i) => [row, ring[(i + 1) % 5]]));
      const neighbors = Int32Array.from(ring.flatMap((_, i) => [(i + 1) % 5, (i + 4) % 5]));
      return raysIfConvex(new Rays(systemOf(pentagon), budget), { facets, neighbors, size: 2 }, Uint32Array.from(ring));
    };
    expect([passes([1, 2, 3, 4, 5]), passes([1, 3, 5, 2, 4])]).toEqual([true, false]);
  });

  it('leaves to cutting a polytope whose faces would take very many simplices', () => {
    const signs = toRows(generatePoints('lattice', 2 ** 7, 7), 7);
    expect(serves(signs.map((bits) => [...bits.map((bit, k) => (1 - 2 * bit) * (k + 1)), -1]))).toBe(false);
  });
});
