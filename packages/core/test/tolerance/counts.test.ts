import { seededRandom } from '@hull/geom/internal';
import { describe, expect, it, vi } from 'vitest';
import { convexHull, type Hull, verifyHull } from '../../src';
import { Cover } from '../../src/tolerance/cover';
import { cube, dottedCube, draw, mapCoordinates, type Rows, range, rotate } from '../result/shapes';

const grid = (...sides: number[]): Rows =>
  sides.reduce((rows: Rows, side) => rows.flatMap((row) => range(side).map((x) => [...row, x])), [[]]);
const sum = (row: number[]) => row.reduce((a, b) => a + b);

const ORIGINALS: Record<string, Rows> = {
  'a square grid': grid(9, 9),
  'a cubic grid': grid(6, 6, 6),
  'a 4-d grid': grid(4, 4, 4, 4),
  'a 5-d grid': grid(3, 3, 2, 2, 2),
  'a face-centered crystal': grid(8, 8, 8).filter((p) => sum(p) % 2 === 0),
  'a body-centered crystal': grid(8, 8, 8).filter(([x, y, z]) => x % 2 === y % 2 && y % 2 === z % 2),
  'a ball cut from a crystal': grid(11, 11, 11).filter((p) => sum(p.map((x) => (x - 5) ** 2)) <= 27),
  'a hexagonal prism': grid(7, 7, 5).filter(([x, y]) => Math.abs(x - y) <= 3),
  'a 4-d simplex': grid(6, 6, 6, 6).filter((p) => sum(p) <= 5),
  'a thin box': grid(6, 6, 3).map(([x, y, z]) => [100 * x, 100 * y, z]),
  'a needle': grid(9, 3, 3).map(([x, y, z]) => [50 * x, y, z]),
  'a sheet in 3-d': grid(7, 7, 1),
  'a line in 3-d': grid(9, 1, 1),
  'a box in 6-d': grid(4, 4, 4, 1, 1, 1),
};
const PLACES = {
  float64: [
    [1, 0],
    [0.1, 1e6],
    [3.615e-9, 0],
    [1e200, 1e202],
    [1e-200, 0],
    [1e-315, 0],
  ],
  float32: [
    [1, 0],
    [0.1, 20],
    [1e-12, 0],
  ],
};

const countsOf = (hull: Hull, tolerance?: number) => ({
  rank: hull.rank,
  vertices: [...hull.vertices.toSorted()],
  faces: hull
    .faces(tolerance)
    .map((face) => face.vertices.toSorted().join())
    .sort(),
});

describe.each(['float64', 'float32'] as const)("turned, scaled and moved in %s, with tolerance 'auto'", (precision) => {
  it.each(Object.keys(ORIGINALS))('%s has the rank, vertices, faces and measure of the original', (name) => {
    const original = convexHull(ORIGINALS[name]);
    const expected = countsOf(original, 0);
    for (const seed of range(6)) {
      const [scale, offset] = PLACES[precision][seed % PLACES[precision].length];
      const moved = mapCoordinates(rotate(ORIGINALS[name], seed), (x) => x * scale + offset).flat();
      const points = precision === 'float32' ? new Float32Array(moved) : new Float64Array(moved);
      const hull = convexHull(points, { dimension: original.dimension, tolerance: 'auto' });
      expect(countsOf(hull), `seed ${seed}`).toEqual(expected);
      expect(hull.containsEach(points).indexOf(0), `seed ${seed}`).toBe(-1);
      if (Math.abs(Math.log10(scale)) < 20)
        expect(hull.measure / scale ** hull.rank / original.measure).toBeCloseTo(1, 3);
    }
  });
});

describe('near ties', () => {
  it('never reach the exact engine in bulk', () => {
    const faces = draw('cube-surface', 20_000, 3);
    for (const points of [faces, grid(9, 9, 9, 9)]) {
      const hull = convexHull(rotate(points, 1), { tolerance: 'auto' });
      expect(hull.vertices.toSorted()).toEqual(convexHull(points).vertices.toSorted());
      expect(hull.stats.pointsProcessed).toBeLessThan(points.length / 10);
    }
  });

  it('are settled in bulk, so that few points need a search of their own', () => {
    for (const points of [draw('cube-surface', 50_000, 3), grid(9, 9, 9, 9), grid(90, 90)]) {
      const searches = vi.spyOn(Cover.prototype, 'gapOf');
      convexHull(rotate(points, 2), { tolerance: 'auto' });
      expect(searches.mock.calls.length).toBeLessThan(points.length / 5);
      vi.restoreAllMocks();
    }
  });

  it('leave every point within the tolerance, and equal points their lowest index, when settled in bulk', () => {
    for (const dimension of [2, 3, 4]) {
      const once = rotate(draw('cube-surface', dimension === 4 ? 300 : 1500, dimension), dimension);
      const points = [...once, ...once, ...once];
      for (const tolerance of ['auto', 0.2] as const) {
        const hull = convexHull(points, { tolerance });
        expect(Math.max(...hull.vertices)).toBeLessThan(once.length);
        expect(verifyHull(once, hull)).toEqual([]);
      }
    }
  });

  it('are seen through when noise is half the tolerance', () => {
    for (const seed of range(10)) {
      const random = seededRandom(seed);
      const noisy = mapCoordinates(rotate(dottedCube(3, 400, seed), seed), (x) => x + 2.8e-4 * (2 * random() - 1));
      const hull = convexHull(noisy, { tolerance: 1e-3 });
      expect([hull.vertices.length, hull.faces().length]).toEqual([8, 6]);
    }
  });

  it('make a vertex only from the tolerance on', () => {
    const bump = (height: number) => convexHull([...cube(3), [0.2, 0.1, 1 + height]], { tolerance: 0.01 });
    expect([bump(0.0099).vertices.length, bump(0.0101).vertices.length]).toEqual([8, 9]);
  });
});
