import { exactDot, seededRandom, toIntegerRows } from '@hull/geom/internal';
import { describe, expect, it, vi } from 'vitest';
import { convexHull, type Hull } from '../../src';
import { BoxTree } from '../../src/query/box-tree';
import { Cones } from '../../src/query/cones';
import { distanceToSimplex, facetCorners, heightsOf, rayDistanceOf } from './reference';
import {
  cone,
  cube,
  DISTORTIONS,
  draw,
  mapCoordinates,
  minus,
  norm,
  type Rows,
  range,
  rotate,
  tiltedFlat,
} from './shapes';

const sizeOf = (points: Rows) => Math.max(...points.map((point) => norm(minus(point, points[0]))));

/** Points on vertices, a rounding away from ridges and facets, inside, and outside. */
function targetsFor(points: Rows, hull: Hull, count: number, seed: number): Rows {
  const random = seededRandom(seed);
  const facets = facetCorners(points, hull);
  return range(count).map((i) => {
    const corners = facets[Math.floor(random() * facets.length)].slice(0, 1 + (i % hull.rank));
    const stretch = [0, 0, 0, 1e-9, -1e-9, -random(), 3 * random()][i % 7];
    return points[0].map((_, axis) => {
      const x = corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
      return x + stretch * (x - hull.centroid[axis]);
    });
  });
}

/** For targets outside the hull. */
function expectTrueDistances(points: Rows, targets: Rows) {
  const hull = convexHull(points);
  for (const target of targets) {
    const least = Math.min(...facetCorners(points, hull).map((corners) => distanceToSimplex(target, corners)));
    expect(hull.distance(target) / least).toBeCloseTo(1, 9);
  }
}

function forEachHull(name: string, check: (points: Rows, hull: Hull, targets: Rows) => void) {
  for (const [dimension, count] of [
    [2, 40],
    [3, 24],
    [4, 9],
    [6, 8],
  ]) {
    for (const seed of range(dimension === 3 ? 2 : 1)) {
      const points = DISTORTIONS[name](draw('sphere', count, dimension, seed), seed);
      const hull = convexHull(points);
      if (hull.rank === dimension) check(points, hull, targetsFor(points, hull, dimension < 4 ? 21 : 7, seed));
    }
  }
}

describe.each(Object.keys(DISTORTIONS))('on points that are %s', (name) => {
  it('contains, distance and closestPoint agree with a look at every facet', () => {
    forEachHull(name, (points, hull, targets) => {
      const slack = 1e-9 * sizeOf(points);
      heightsOf(points, hull, targets).forEach(({ side, height }, i) => {
        const target = targets[i];
        const distance = hull.distance(target);
        expect([hull.contains(target), Math.sign(distance)]).toEqual([side <= 0, side]);
        const closest = [...hull.closestPoint(target)];
        if (side <= 0) {
          expect(closest).toEqual(target);
          expect(Math.abs(distance - height)).toBeLessThanOrEqual(slack);
        } else if (hull.rank < 5 && (i % 7 === 6 || i < 7)) {
          const least = Math.min(...facetCorners(points, hull).map((corners) => distanceToSimplex(target, corners)));
          expect(Math.abs(distance - least)).toBeLessThanOrEqual(slack);
          expect(Math.abs(norm(minus(closest, target)) - least)).toBeLessThanOrEqual(slack + 1e-15 * norm(target));
          expect(hull.distance(closest)).toBeLessThanOrEqual(slack + 1e-15 * norm(target));
        }
      });
    });
  });

  it('support is the exact maximum, with the lowest index', () => {
    forEachHull(name, (points, hull) => {
      const normals = range(3).map((f) => [...hull.equations.subarray(f * (hull.rank + 1)).subarray(0, hull.rank)]);
      const whole = mapCoordinates(draw('cube', 10, hull.rank), Math.round);
      for (const direction of [
        ...normals,
        ...whole,
        ...mapCoordinates(draw('sphere', 4, hull.rank), (x) => x * 1e300),
      ]) {
        const [along, ...rows] = toIntegerRows([direction, ...points]).rows;
        const vertices = [...hull.vertices].sort((a, b) => a - b);
        const best = vertices.reduce((a, b) => (exactDot(rows[b], along) > exactDot(rows[a], along) ? b : a));
        expect(hull.support(direction)).toBe(best);
      }
    });
  });

  it('intersectRay agrees with clipping by every plane, for grazing rays too', () => {
    forEachHull(name, (points, hull, targets) => {
      const outer = targets.filter((_, i) => i % 7 > 4);
      targets.forEach((aim, i) => {
        const origin = i % 4 ? outer[i % outer.length] : targets[(i + 3) % targets.length];
        const direction = i % 5 ? minus(aim, origin) : minus(origin, aim);
        if (norm(direction) === 0) return;
        const [hit, distance] = [hull.intersectRay(origin, direction), rayDistanceOf(points, hull, origin, direction)];
        expect(hit === null).toBe(distance === null);
        if (hit === null || distance === null) return;
        expect(Math.abs(hit.distance - distance)).toBeLessThanOrEqual(1e-14 * distance);
        const gap = distanceToSimplex([...hit.point], facetCorners(points, hull)[hit.facet]);
        expect(gap).toBeLessThanOrEqual(1e-15 * norm(hit.point));
      });
    });
  });
});

describe('a flat hull', () => {
  const square = convexHull([
    [0, 0, 0],
    [4, 0, 4],
    [4, 4, 4],
    [0, 4, 0],
  ]);

  it('contains only what is exactly in its flat, and has no inside', () => {
    expect(
      [
        [1, 1, 1],
        [1, 1, 1 + 2 ** -52],
        [5, 1, 5],
      ].map((p) => square.contains(p)),
    ).toEqual([true, false, false]);
    expect(square.distance([1, 1, 1])).toBe(0);
    expect(square.distance([1, 1, 3])).toBeCloseTo(Math.SQRT2, 14);
  });

  it('is hit in its flat by a ray across it, and at its rim by a ray along it', () => {
    expect(square.intersectRay([1, 1, 6], [0, 0, -2])).toEqual({
      distance: 5,
      point: Float64Array.of(1, 1, 1),
      facet: -1,
    });
    expect(square.intersectRay([1, 1, 6], [0, 0, 1])).toBeNull();
    expect(square.intersectRay([1, -3, 2], [0, 1, 0])).toBeNull();
    expect(square.intersectRay([1, -3, 1], [0, 1, 0])?.point).toEqual(Float64Array.of(1, 0, 1));
    expect(square.intersectRay([1, 1, 1], [0, 1, 0])?.distance).toBe(3);
  });

  it.each([
    [1, 1],
    [1, 3],
    [2, 3],
    [2, 5],
    [3, 6],
  ])('of rank %i in %i-d answers as its simplices do', (rank, dimension) => {
    for (const seed of range(2)) {
      const points = tiltedFlat(rank, dimension, seed);
      const hull = convexHull(points);
      const apex = points[hull.vertices[0]];
      const facets = facetCorners(points, hull);
      const cones = facets.map((corners) => [apex, ...corners]).filter((corners) => convexHull(corners).rank === rank);
      const within = range(6).map((i) => points[i].map((x, k) => x + (i / 2 - 0.5) * (points[i + 1][k] - x)));
      for (const target of [
        ...within,
        ...mapCoordinates(draw('cube', 3, dimension, seed), (x) => Math.round(5000 * x)),
      ]) {
        const least = Math.min(...cones.map((corners) => distanceToSimplex(target, corners)));
        expect(hull.contains(target)).toBe(least === 0);
        expect(Math.max(0, hull.distance(target))).toBeCloseTo(least, 8);
        if (least > 0) expect(hull.intersectRay(target, minus(apex, target))?.distance).toBeGreaterThan(least - 1e-8);
      }
    }
  });
});

describe('the smallest hulls', () => {
  it('of one point answer for that point', () => {
    const hull = convexHull([
      [1, 2],
      [1, 2],
    ]);
    expect([hull.contains([1, 2]), hull.contains([1, 3]), hull.distance([4, 6]), hull.support([1, 0])]).toEqual([
      true,
      false,
      5,
      0,
    ]);
    expect([hull.intersectRay([4, 6], [-3, -4])?.distance, hull.intersectRay([4, 6], [-3, -5])]).toEqual([5, null]);
    expect(hull.intersectRay([1, 2], [1, 0])?.distance).toBe(0);
  });

  it('of no points are nowhere', () => {
    const hull = convexHull([]);
    expect([hull.contains([0, 0]), hull.distance([0]), hull.support([1, 0, 0])]).toEqual([false, Infinity, -1]);
    expect([hull.closestPoint([0, 0]).length, hull.intersectRay([0, 0], [1, 0])]).toEqual([0, null]);
  });
});

describe('a query', () => {
  const box = convexHull(cube(3));

  it('takes objects, and names what is wrong with its arguments', () => {
    expect(box.distance({ x: 0, y: 0.5, z: 0 })).toBe(-0.5);
    expect(() => box.contains([0, 0])).toThrow('The point has 2 coordinates where 3 are expected.');
    expect(() => box.support([0, NaN, 0])).toThrow(/The direction has NaN/);
    expect(() => box.intersectRay([0, 0, 0], [0, 0, 0])).toThrow(/direction is zero/);
  });

  it('works among the largest doubles', () => {
    const hull = convexHull(mapCoordinates(cube(3), (x) => x * 2 ** 1023));
    expect([0, 1.5].map((x) => hull.distance([x * 2 ** 1023, 0, 0]) / 2 ** 1023)).toEqual([-1, 0.5]);
    expect(hull.support([1e308, 1e-308, 5e-324])).toBe(7);
  });

  it('finds the distance to a needle among the largest doubles', () => {
    const points = mapCoordinates(DISTORTIONS['a needle but for round-off'](draw('cube', 8, 4), 1), (x) => x * 1e308);
    const thick = points.map((point, i) => minus(point, mapCoordinates(draw('cube', 1, 4, i), (x) => x * 1e301)[0]));
    expectTrueDistances(
      thick,
      mapCoordinates(draw('cube', 10, 4, 2), (x) => x * 2e307),
    );
  });

  it('finds the distance to a hull whose coordinates have few digits to spare', () => {
    const far = (points: Rows) => mapCoordinates(points, (x) => x + 2 ** 48);
    expectTrueDistances(far(draw('ball', 12, 3)), far(draw('sphere', 60, 3)));
  });

  it('keeps the digits of subnormal distances', () => {
    const least = Number.MIN_VALUE;
    const hull = convexHull(
      mapCoordinates(
        [
          [0, 0],
          [400, 0],
          [0, 300],
        ],
        (x) => x * least,
      ),
    );
    expect([hull.distance([7 * least, 9 * least]), hull.distance([203 * least, 154 * least])]).toEqual([
      -7 * least,
      5 * least,
    ]);
  });

  it('finds the closest point to a target at any distance', () => {
    const tip = convexHull([...cube(3), [3, 0, 0]]);
    const speck = convexHull(
      mapCoordinates(
        [
          [0, 0],
          [1, 1],
          [2, 0],
        ],
        (x) => x * 1e-10,
      ),
    );
    for (const far of [1e3, 1e17, 1e100, 1.7e308]) {
      expect([...tip.closestPoint([far, 0, 0])]).toEqual([3, 0, 0]);
      expect(tip.closestPoint([-far, 0, 0])[0]).toBe(-1);
      expect([...speck.closestPoint([0, far])]).toEqual([1e-10, 1e-10]);
    }
  });

  it('does not depend on earlier ones', () => {
    const points = [...draw('lattice', 27, 3), ...mapCoordinates(draw('sphere', 200, 3), (x) => 1 + 1.5 * x)];
    const ask = (hull: Hull, p: number[]) => [
      hull.distance(p),
      hull.closestPoint(p),
      hull.intersectRay([1, 1, 9], minus(p, [1, 1, 9])),
    ];
    const used = convexHull(points);
    for (const target of targetsFor(points, used, 21, 1))
      expect(ask(used, target)).toEqual(ask(convexHull(points), target));
  });

  it.each<[string, () => Rows]>([
    ['circle', () => draw('sphere', 20_000, 2)],
    ['sphere', () => draw('sphere', 10_000, 3)],
    ['cone', () => cone(10_000)],
    ['turned cone', () => rotate(cone(10_000), 1)],
  ])('looks at a small share of a large %s', (_, make) => {
    const points = make();
    const hull = convexHull(points);
    const targets = targetsFor(points, hull, 28, 1);
    const steps = vi.spyOn(Cones.prototype, 'inverseOf');
    const values = vi.spyOn(BoxTree.prototype, 'valueAt');
    targets.forEach((target, i) => {
      hull.distance(target);
      hull.support(target);
      hull.intersectRay(target, minus(targets[(i + 5) % targets.length], target));
    });
    const looks = steps.mock.calls.length + values.mock.calls.length;
    vi.restoreAllMocks();
    expect(looks / (3 * targets.length)).toBeLessThan(hull.facetCount / 25);
  });

  it('needs no search for a point that rounding has left just outside a large face', () => {
    const points = rotate(cone(2000), 1);
    const hull = convexHull(points);
    const middles = facetCorners(points, hull).map(([a, b, c]) => a.map((x, k) => (x + b[k] + c[k]) / 3));
    const outside = middles.filter((middle, i) => i % 8 === 0 && !hull.contains(middle));
    const values = vi.spyOn(BoxTree.prototype, 'valueAt');
    const distances = hull.distanceEach(outside);
    const looks = values.mock.calls.length;
    vi.restoreAllMocks();
    expect(outside.length).toBeGreaterThan(100);
    expect(Math.min(...distances)).toBeGreaterThan(0);
    expect(Math.max(...distances)).toBeLessThan(1e-12);
    expect(looks).toBe(0);
  });
});
