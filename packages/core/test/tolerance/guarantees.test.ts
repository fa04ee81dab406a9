import { seededRandom } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull, HullBuilder, verifyHull } from '../../src';
import { restoreHull } from '../../src/result/restore';
import { hasThinParts } from '../../src/tolerance/thin-parts';
import { distanceToSimplex, facetCorners, heightOver } from '../result/reference';
import {
  cube,
  DISTORTIONS,
  dottedCube,
  draw,
  mapCoordinates,
  norm,
  polygon,
  range,
  readRows,
  rotate,
} from '../result/shapes';

const SEEDS = 4;

describe('with any tolerance, a hull is closed, convex, near all its points and free of needless vertices', () => {
  it.each(Object.keys(DISTORTIONS))('on points that are %s', (name) => {
    for (const seed of range(SEEDS)) {
      const dimension = [3, 2, 4, 3, 1, 5][seed % 6];
      const shape = [
        draw('sphere', 40, dimension, seed),
        dottedCube(dimension, 30, seed),
        draw('gaussian', 60, dimension, seed),
      ];
      const points = DISTORTIONS[name](shape[(seed + (seed >> 2)) % 3], seed);
      const size = Math.max(...points.flat().map(Math.abs));
      const random = seededRandom(seed + 1);
      for (const tolerance of [
        'auto',
        5e-324,
        size * 3e-16,
        size * 10 ** (-14 * random()),
        size * random() ** 2,
        1e308,
      ] as const) {
        const hull = convexHull(points, { tolerance });
        const place = `seed ${seed} at ${tolerance}`;
        expect(verifyHull(points, hull), place).toEqual([]);
        expect(hull.containsEach(points).indexOf(0), place).toBe(-1);
        expect([...hull.points], place).toEqual([...hull.vertices].flatMap((vertex) => points[vertex]));
        expect(restoreHull(JSON.parse(JSON.stringify(hull))).measure, place).toBe(hull.measure);
      }
    }
  });

  it('by true distance, which beyond a sharp tip is far more than the height above any facet', () => {
    const points = range(200).flatMap((i) => [-1, 1].map((side) => [i, (side * (199 - i) ** 0.9) / 100]));
    const hull = convexHull(points, { tolerance: 0.05 });
    const edges = facetCorners(points, hull);
    for (const point of points.filter((p) => hull.distance(p) > 0)) {
      expect(Math.min(...edges.map((edge) => distanceToSimplex(point, edge)))).toBeLessThanOrEqual(0.05);
    }
    expect(hull.vertices).toContain(398);
    expect(hull.vertices.length).toBeLessThan(12);
  });

  it('when it has many points, with and without near ties', () => {
    for (const [points, tolerance] of [
      [draw('ball', 6000, 3), 'auto'],
      [draw('sphere', 6000, 3), 0.02],
    ] as const) {
      expect(verifyHull(points, convexHull(points, { tolerance }))).toEqual([]);
    }
  });
});

describe('points near a flat', () => {
  it('have its rank and are measured in it', () => {
    const points = readRows('tilted-plane');
    const hull = convexHull(points, { tolerance: 'auto' });
    expect([convexHull(points).rank, hull.rank, hull.volume]).toEqual([3, 2, 0]);
    expect(hull.measure).toBeCloseTo(0.19 * Math.sqrt(3), 12);
    expect(hull.centroid.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
    for (const { vertices, equation } of hull.faces()) {
      expect(norm(equation.subarray(0, 3))).toBeCloseTo(1, 12);
      for (const vertex of vertices) expect(heightOver(equation, points[vertex])).toBeCloseTo(0, 12);
    }
  });

  it('do so even where no flat through some of them is near enough', () => {
    for (const seed of range(5)) {
      const random = seededRandom(seed);
      const sheet = draw('cube', 200, 2, seed).map((point) => [...point, 0.009 * (2 * random() - 1)]);
      const points = rotate(sheet, seed);
      const hull = convexHull(points, { tolerance: 0.01 });
      expect([hull.rank, verifyHull(points, hull)]).toEqual([2, []]);
      expect(convexHull(points, { tolerance: 0.008 }).rank).toBe(3);
    }
  });

  it('answer queries in the whole space', () => {
    const square = [
      [0, 0, 1e-9],
      [2, 0, 0],
      [2, 2, 1e-9],
      [0, 2, 0],
      [1, 0, -1e-9],
    ];
    const hull = convexHull(square, { tolerance: 1e-6 });
    expect([...hull.vertices]).toEqual([0, 1, 2, 3]);
    expect([hull.contains([1, 1, 9e-7]), hull.contains([1, 1, 2e-6]), hull.contains([3, 1, 0])]).toEqual([
      true,
      false,
      false,
    ]);
    expect(hull.distance([5, 1, 4])).toBeCloseTo(5, 7);
    expect([...hull.closestPoint([5, 1, 4])]).toEqual([2, 1, 0].map((x) => expect.closeTo(x, 7)));
    expect(hull.support([1, 1, 0])).toBe(2);
    expect(hull.intersectRay([1, 1, 3], [0, 0, -2])).toMatchObject({ distance: expect.closeTo(3, 7), facet: -1 });
    expect(hull.intersectRay([-3, 1, 0], [2, 0, 0])).toMatchObject({ distance: expect.closeTo(3, 7), facet: 3 });
    expect([hull.intersectRay([3, 3, 3], [0, 0, -1]), hull.intersectRay([1, 1, 3], [0, 0, 1])]).toEqual([null, null]);
  });

  it('are one point if they are all that near one', () => {
    const hull = convexHull(
      [
        [0.1 + 0.2, 1],
        [0.3, 1],
      ],
      { tolerance: 'auto' },
    );
    expect([hull.rank, [...hull.vertices], [...hull.centroid], hull.faces()]).toEqual([0, [0], [0.1 + 0.2, 1], []]);
  });
});

describe('the option tolerance', () => {
  const box = rotate(dottedCube(3, 100, 1), 1);

  it('is reported, and is exact when 0 or left out', () => {
    expect([undefined, 0, 0.5].map((tolerance) => convexHull(box, { tolerance }).tolerance)).toEqual([0, 0, 0.5]);
    expect(convexHull(box, { tolerance: 0 }).toJSON()).toEqual(convexHull(box).toJSON());
    expect(convexHull([], { tolerance: 'auto' }).rank).toBe(-1);
  });

  it('widens contains by true distance, and leaves distance as it is', () => {
    const hull = convexHull(cube(2), { tolerance: 0.1 });
    expect([hull.contains([1.09, 0]), hull.contains([1.07, 1.07]), hull.contains([1.08, 1.08])]).toEqual([
      true,
      true,
      false,
    ]);
    expect(hull.distance([1.09, 0])).toBeCloseTo(0.09, 12);
  });

  it('gives equal points their lowest index', () => {
    const ring = rotate(polygon(40, 0).concat(polygon(40, 1)), 1);
    expect([...convexHull([...ring, ...ring, ...ring], { tolerance: 'auto' }).vertices]).toEqual(range(80));
  });

  it('works in a builder, and with the variants', () => {
    const builder = new HullBuilder({ tolerance: 'auto' }).add(box.slice(8)).add(box.slice(0, 8));
    expect(builder.hull().faces()).toHaveLength(6);
    expect(builder.hull().vertices).toHaveLength(8);
    expect([...convexHull(box, { tolerance: 'auto', algorithm: 'incremental' }).vertices]).toEqual(range(8));
    expect(convexHull(box, { tolerance: 'auto', maxVertices: 6 }).vertices).toHaveLength(6);
    const sheet = rotate(
      mapCoordinates([...cube(3), [9, 0, 0]], (x, axis) => (axis === 2 ? 0 : x)),
      2,
    );
    const seen = convexHull(sheet.slice(0, 4), { tolerance: 'auto', visibleFrom: sheet[8] });
    expect([seen.rank, seen.section?.length]).toEqual([2, 1]);
  });

  it('refuses what is no distance, and still names a bad point', () => {
    for (const tolerance of [-1, NaN, Infinity, '1']) {
      expect(() => convexHull(box, { tolerance: tolerance as number })).toThrow(
        /'tolerance' must be a finite distance/,
      );
    }
    for (const tolerance of [0.1, 'auto'] as const) {
      expect(() => convexHull(Float64Array.of(0, 0, 1, NaN), { dimension: 2, tolerance })).toThrow(/Point 1 has NaN/);
    }
  });
});

describe('verifyHull', () => {
  const points = [...cube(3), [0, 0, 1.001]];

  it('finds a point beyond the tolerance', () => {
    const json = convexHull(points, { tolerance: 0.01 }).toJSON();
    expect(verifyHull(points, json)).toEqual([]);
    expect(verifyHull(points, { ...json, tolerance: 0.0009 })).toEqual([
      expect.stringMatching(/Point 8 lies 0.000?9.* outside/),
    ]);
    expect(verifyHull(points, { ...json, tolerance: 0 })).toEqual([expect.stringMatching(/Point 8 lies outside/)]);
  });

  it('finds a rank that the tolerance should have lowered', () => {
    const warped = cube(2).map(([x, y]) => [x, y, 1e-6 * x * y]);
    expect(verifyHull(warped, { ...convexHull(warped).toJSON(), tolerance: 0.01 })).toEqual([
      expect.stringMatching(/flat of rank 2/),
    ]);
  });

  it('finds a vertex that the tolerance should have removed, and a point far from the flat', () => {
    expect(verifyHull(points, { ...convexHull(points).toJSON(), tolerance: 0.01 })).toEqual([
      expect.stringMatching(/Vertex 8 is no corner/),
    ]);
    const sheet = readRows('tilted-plane');
    const hull = convexHull(sheet, { tolerance: 1e-9 });
    expect(verifyHull(sheet.with(3, [0.31, 0.31, 0.41]), hull)).toEqual([expect.stringMatching(/Point 3 lies 0.017/)]);
  });
});

it('thin parts are found where round-off made a vertex or raised the rank, and nowhere else', () => {
  const thin = [rotate(dottedCube(3, 100, 1), 1), readRows('tilted-plane'), rotate(polygon(7, 1), 1)];
  const sound = [
    rotate(cube(3), 1),
    dottedCube(3, 100, 1),
    draw('sphere', 2000, 3),
    polygon(1000),
    [
      [0, 0],
      [1, 1],
    ],
  ];
  expect(thin.map((points) => hasThinParts(convexHull(points)))).toEqual([true, true, true]);
  expect(sound.some((points) => hasThinParts(convexHull(points)))).toBe(false);
  const singles = convexHull(mapCoordinates(thin[0], Math.fround));
  expect([hasThinParts(singles), hasThinParts(singles, 'float32')]).toEqual([false, true]);
});
