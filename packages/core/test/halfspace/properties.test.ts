import { spawnSync } from 'node:child_process';
import { generatePoints, seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull, intersectHalfspaces } from '../../src';
import { box, byCoordinates, cornersOf, dot } from './brute-force';

/** Small integers, often repeated or negated, so that every kind of degeneracy is common. */
function systems(dimension: number, count: number): number[][][] {
  const random = seededRandom(dimension);
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
  return Array.from({ length: count }, () => {
    const rows: number[][] = [];
    for (let left = between(1, dimension + 5); left > 0; left--) {
      const factor = [-1, -1, 3][between(0, 2)];
      if (rows.length > 0 && random() < 0.2) rows.push(rows[between(0, rows.length - 1)].map((x) => x * factor));
      else rows.push([...Array.from({ length: dimension }, () => between(-1, 1)), between(-2, 1)]);
    }
    return rows;
  });
}

describe.each([
  [1, 100],
  [2, 200],
  [3, 120],
  [4, 30],
])('against brute force in %i-d', (dimension, count) => {
  const cases = systems(dimension, count).map((rows) => ({
    rows,
    get region() {
      return intersectHalfspaces(rows);
    },
  }));
  // No vertex of such a system lies further out than 100, so a box of 1000 shows all of its shape.
  const boxed = (rows: number[][], half = 1000) =>
    cornersOf([...rows, ...box(dimension, half)], dimension).map(({ point }) => point);

  it('finds the status, the rank, the vertices, their rows and the volume', () => {
    const kinds = new Set();
    for (const { rows, region } of cases) {
      const found = region.toJSON();
      const corners = boxed(rows);
      const isOpen = corners.some((corner) => corner.some((x) => Math.abs(x) === 1000));
      expect(found.status).toBe(corners.length === 0 ? 'empty' : isOpen ? 'unbounded' : 'bounded');
      // Every denominator divides 720720, which takes the rounding out of the corners.
      const hull = convexHull(corners.map((corner) => corner.map((x) => Math.round(x * 720720))));
      expect(found.rank).toBe(hull.rank);
      if (found.status === 'bounded') expect(found.volume).toBeCloseTo(hull.volume / 720720 ** dimension, 8);
      kinds.add(`${found.status} ${found.rank === dimension}`);
      if (found.lines.length > 0) continue;
      const listed = found.vertices.map((point, vertex) => ({ point, tight: found.rowsAt[vertex] }));
      expect(listed.sort((a, b) => byCoordinates(a.point, b.point))).toEqual(
        cornersOf(rows, dimension).map(({ point, tight }) => ({
          point,
          tight: tight.filter((row) => found.active.includes(row)),
        })),
      );
    }
    expect(kinds.size).toBeGreaterThanOrEqual(dimension < 4 ? 4 : 3);
  });

  it('keeps the rows that are left when each redundant one is dropped, last first', () => {
    for (const { rows, region } of cases) {
      const whole = boxed(rows).join();
      let kept = [...rows.keys()];
      for (const row of kept.toReversed()) {
        const fewer = kept.filter((other) => other !== row);
        if (boxed(fewer.map((other) => rows[other])).join() === whole) kept = fewer;
      }
      expect([...region.active]).toEqual(kept);
    }
  });

  it('maximizes as the corners of ever larger boxes do', () => {
    const random = seededRandom(9);
    for (const { rows, region } of cases) {
      const [near, far] = [boxed(rows), boxed(rows, 2000)];
      const others = Array.from({ length: 4 }, () => rows[0].slice(1).map(() => Math.floor(random() * 5) - 2));
      for (const direction of [rows[0].slice(0, -1), ...others]) {
        const [best, further] = [near, far].map((corners) =>
          Math.max(...corners.map((corner) => dot(direction, corner))),
        );
        const { status, value, point, ray } = region.maximize(direction);
        expect(status).toBe(near.length === 0 ? 'empty' : further > best + 1e-6 ? 'unbounded' : 'optimal');
        if (ray) expect(dot(direction, ray)).toBeGreaterThan(0);
        if (point) for (const x of [value, dot(direction, point)]) expect(x).toBeCloseTo(best, 9);
        if (point || ray)
          for (const row of rows) expect(dot(row, point ? [...point, 1] : [...ray, 0])).toBeLessThan(1e-12);
      }
    }
  });
});

describe.skipIf(spawnSync('qhalf', ['-V']).error)('against qhalf (needs qhull-bin)', () => {
  it.each([
    [2, 200],
    [3, 120],
    [4, 80],
    [5, 40],
  ])('gives its vertices and rows in %i-d', (dimension, count) => {
    const center = [5, -3, 2, 7, 1].slice(0, dimension);
    const normals = toRows(generatePoints('gaussian', count, dimension, 3), dimension);
    const rows = normals.map((normal) => [...normal, -dot(normal, center) - Math.hypot(...normal) ** 0.9]);
    const input = [dimension + 1, count, ...rows.map((row) => row.join(' '))].join('\n');
    const qhalf = (option: string) =>
      spawnSync('qhalf', [`H${center.join()}`, option], { input, encoding: 'utf8' })
        .stdout.trim()
        .split(/\s+/)
        .map(Number);

    const region = intersectHalfspaces(rows).toJSON();
    expect(region.active).toEqual(
      qhalf('Fx')
        .slice(1)
        .sort((a, b) => a - b),
    );
    const vertices = toRows(qhalf('Fp').slice(2), dimension);
    expect(region.vertices).toHaveLength(vertices.length);
    const isListed = (vertex: number[]) =>
      region.vertices.some((own) => own.every((x, k) => Math.abs(x - vertex[k]) < 1e-9));
    expect(vertices.filter((vertex) => !isListed(vertex))).toEqual([]);
  });
});
