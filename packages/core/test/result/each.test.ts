import { describe, expect, it, vi } from 'vitest';
import { convexHull } from '../../src';
import { Cones } from '../../src/query/cones';
import { Locator } from '../../src/query/locator';
import { heightsOf } from './reference';
import { cube, DISTORTIONS, dottedCube, draw, mapCoordinates, minus, norm, range, rotate, tiltedFlat } from './shapes';

describe('containsEach and distanceEach', () => {
  it.each(Object.keys(DISTORTIONS))('give the exact signs and the single answers on points that are %s', (name) => {
    for (const dimension of [1, 2, 3, 4]) {
      const all = DISTORTIONS[name]([...dottedCube(dimension, 10, 1), ...draw('gaussian', 30, dimension)], dimension);
      const points = all.filter((_, i) => i % 2 === 0);
      const [hull, fresh] = [convexHull(points), convexHull(points)];
      const inside = [...hull.containsEach(all)];
      expect(inside).toEqual(all.map((point) => Number(fresh.contains(point))));
      expect([...hull.distanceEach(all.toReversed())].reverse()).toEqual(all.map((point) => fresh.distance(point)));
      // The plane of a lone corner has no side for the reference to go by.
      if (hull.rank === dimension && dimension > 1)
        expect(inside).toEqual(heightsOf(points, hull, all).map(({ side }) => Number(side <= 0)));
    }
  });

  it('take any form of points', () => {
    const hull = convexHull(cube(2));
    const answers = [
      hull.containsEach([0, 0, 2, 0]),
      hull.containsEach(Float32Array.of(9, 0, 0, 9, 2, 0), { stride: 3, offset: 1 }),
      hull.containsEach([
        { x: 0, y: 0 },
        { x: 2, y: 0 },
      ]),
      hull.containsEach(new Set([0, 2]), { accessor: (x) => [x, 0] }),
    ];
    expect(answers).toEqual(Array(4).fill(Uint8Array.of(1, 0)));
    expect([hull.distanceEach([]).length, [...convexHull([]).distanceEach([[1, 2]])]]).toEqual([0, [Infinity]]);
  });

  it('name a bad point or option', () => {
    const hull = convexHull(cube(2));
    expect(() => hull.containsEach(Float64Array.of(0, 0, NaN, 0))).toThrow(/Point 1 has NaN/);
    expect(() => hull.distanceEach([[0, 0, 0]])).toThrow(/Point 0 has 3 coordinates/);
    expect(() => hull.containsEach([0, 0, 0], { dimension: 3 })).toThrow(/the hull has 2/);
    expect(() => hull.containsEach([0, 0], { strid: 2 } as never)).toThrow(/Unknown option 'strid'/);
  });

  it('look at about two facets a point, and never need exact arithmetic away from the boundary', () => {
    const hull = convexHull(draw('sphere', 200, 3));
    const [looks, doubts] = [vi.spyOn(Cones.prototype, 'inverseOf'), vi.spyOn(Locator.prototype, 'side')];
    hull.containsEach(draw('cube', 20_000, 3));
    expect(looks.mock.calls.length).toBeLessThan(2.5 * 20_000);
    convexHull(draw('ball', 50, 2).map((point) => [7, ...point])).containsEach(
      draw('cube', 500, 2, 2).map((point) => [7, ...point]),
    );
    expect(doubts).not.toHaveBeenCalled();
    vi.restoreAllMocks();
  });
});

describe('a hull contains its own closest point', () => {
  it('on a triangle', () => {
    const hull = convexHull([
      [0, 0],
      [1, 0],
      [0, 1],
    ]);
    expect(hull.contains(hull.closestPoint([0.7, 0.9]))).toBe(true);
  });

  it.each([
    ['plain', [1, 1, 1, 1], 0],
    ['far off', [1, 1, 1, 1], 1e9],
    ['thin', [1e-5, 1, 1, 1], 0],
    ['a needle', [1, 1e-4, 1e-4, 1e-4], 3],
    ['tiny', Array(4).fill(1e-200), 0],
  ])('when it is %s', (_, factors, offset) => {
    for (const seed of range(3)) {
      const dimension = 2 + (seed % 3);
      const shape = mapCoordinates(draw('ball', 20, dimension, seed), (x, axis) => x * factors[axis]);
      const hull = convexHull(mapCoordinates(rotate(shape, seed), (x) => x + offset));
      const size = Math.max(...factors);
      for (const target of mapCoordinates(draw('gaussian', 40, dimension, seed), (x) => x * size + offset)) {
        const closest = hull.closestPoint(target);
        expect(hull.contains(closest)).toBe(true);
        expect(Math.abs(norm(minus(closest, target)) - Math.max(0, hull.distance(target)))).toBeLessThan(
          1e-9 * size + 1e-14 * offset,
        );
      }
    }
  });

  it('when it is flat and its vertices have few digits', () => {
    for (const points of [
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      [
        [0, 0, 0],
        [3, 7, 1],
      ],
      tiltedFlat(2, 3, 1),
    ]) {
      const hull = convexHull(points);
      for (const target of draw('gaussian', 40, 3)) expect(hull.contains(hull.closestPoint(target))).toBe(true);
    }
  });
});
