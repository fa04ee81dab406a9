import { seededRandom, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull, type Hull } from '../../src';
import { equationsOf, heightOver } from './reference';
import { cone, cube, dottedCube, draw, mapCoordinates, minus, polygon, type Rows, range, rotate } from './shapes';

const sizesOf = (points: Rows, tolerance?: number) =>
  convexHull(points)
    .faces(tolerance)
    .map((face) => face.vertices.length)
    .sort((a, b) => a - b);

function expectCube(points: Rows, tolerance?: number) {
  const dimension = points[0].length;
  const faces = convexHull(points).faces(tolerance);
  expect(faces.map((face) => face.vertices.length)).toEqual(Array(2 * dimension).fill(2 ** (dimension - 1)));
  expect(Math.max(...faces.flatMap((face) => [...face.vertices]))).toBe(2 ** dimension - 1);
}

/** Checks what holds at any tolerance. */
function expectSound(points: Rows, hull: Hull, tolerance: number) {
  const faces = hull.faces(tolerance);
  const facets = toRows(hull.facets, hull.rank);
  expect(faces.flatMap((face) => [...face.facets]).sort((a, b) => a - b)).toEqual(range(hull.facetCount));
  for (const { vertices, equation, facets: merged } of faces) {
    const own = [...vertices, ...[...merged].flatMap((facet) => facets[facet])];
    expect(Math.min(...own.map((vertex) => heightOver(equation, points[vertex])))).toBeGreaterThan(-tolerance - 1e-12);
    expect(Math.max(...points.map((point) => heightOver(equation, point)))).toBeLessThan(tolerance + 1e-12);
    expect(new Set(vertices).size).toBe(vertices.length);
    expect(vertices.length).toBeGreaterThanOrEqual(hull.rank);
  }
  if (hull.rank > 3) return;
  const starts = faces.flatMap(({ vertices: v }) =>
    hull.rank === 2 ? v[0] : Array.from(v, (x, i) => `${x} ${v.at(i - 1)}`),
  );
  const ends = faces.flatMap(({ vertices: v }) =>
    hull.rank === 2 ? v[1] : Array.from(v, (x, i) => `${v.at(i - 1)} ${x}`),
  );
  expect(starts.sort()).toEqual(ends.sort());
}

describe('a turned cube with points on its faces and edges', () => {
  const sizes = [
    [2, 100, 20],
    [3, 1000, 12],
    [4, 300, 4],
    [5, 60, 1],
  ];

  it.each(sizes)('has its true faces in %i-d', (dimension, count, seeds) => {
    for (const seed of range(seeds)) expectCube(rotate(dottedCube(dimension, count, seed), seed));
  });

  it.each(sizes)('has them in %i-d at 1e-6 when its coordinates are float32', (dimension, count, seeds) => {
    for (const seed of range(seeds)) {
      expectCube(mapCoordinates(rotate(dottedCube(dimension, count, seed), seed), Math.fround), 1e-6);
    }
  });

  it.each<[string, (x: number, axis: number) => number]>([
    ['far off', (x, axis) => x + 1e6 * (axis + 1)],
    ['far off on one axis', (x, axis) => (axis ? x : x + 1e9)],
    ['tiny', (x) => x * 1e-200],
    ['so tiny that its round-off is subnormal', (x) => x * 1e-305],
    ['huge', (x) => x * 1e200],
    ['stretched', (x, axis) => x * [1e-30, 1e30, 1][axis % 3]],
  ])('has them when it is %s', (_, move) => {
    for (const seed of range(4)) {
      expectCube(mapCoordinates(rotate(dottedCube(seed % 4 ? 3 : 4, 150, seed), seed), move));
    }
  });

  it('has them when its points are a grid', () => {
    for (const seed of range(3)) {
      expect(sizesOf(rotate(draw('lattice', 512, 3), seed))).toEqual(Array(6).fill(4));
      expect(sizesOf(rotate(draw('lattice', 256, 4), seed))).toEqual(Array(8).fill(8));
    }
  });

  it('lists the corners counter-clockwise from outside', () => {
    const points = rotate(dottedCube(3, 200, 1), 1);
    for (const { vertices, equation } of convexHull(points).faces()) {
      for (const i of range(4)) {
        const [u, v] = [1, 3].map((step) => minus(points[vertices[(i + step) % 4]], points[vertices[i]]));
        const turn = range(3).map((k) => u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]);
        expect(heightOver(equation, turn)).toBeCloseTo(4 - 1, 9);
      }
    }
  });
});

describe('faces at the default tolerance', () => {
  it('leave a fine sphere unmerged', () => {
    const hull = convexHull(draw('sphere', 10_000, 3));
    expect(hull.faces()).toHaveLength(hull.facetCount);
  });

  it('find the base of a fine cone and the sides of a cylinder, turned or not', () => {
    for (const turn of [(points: Rows) => points, (points: Rows) => rotate(points, 1)]) {
      expect(sizesOf(turn(cone(5000)))).toEqual([...Array(5000).fill(3), 5000]);
      expect(sizesOf(turn([...polygon(500, 0), ...polygon(500, 1)]))).toEqual([...Array(500).fill(4), 500, 500]);
    }
  });

  it.each([3, 4])(
    'find the sharp corners of a simplex and the crowded ones of a cross-polytope in %i-d',
    (dimension) => {
      const axes = range(dimension).map((i) => range(dimension).map((k) => (k === i ? 1 : 0)));
      for (const seed of range(5)) {
        const cross = draw('cube', 200, dimension, seed)
          .map((point, i) => point.map((x, k) => (k >= dimension - (i % dimension) ? 0 : x)))
          .map((point) => point.map((x) => x / point.reduce((sum, y) => sum + Math.abs(y), 0)));
        const simplex = [...axes, ...mapCoordinates(cross, Math.abs), Array(dimension).fill(0)];
        expect(sizesOf(rotate(simplex, seed))).toEqual(Array(dimension + 1).fill(dimension));
        const corners = [...axes, ...mapCoordinates(axes, (x) => -x)];
        expect(sizesOf(rotate([...cross, ...corners], seed))).toEqual(Array(2 ** dimension).fill(dimension));
      }
    },
  );

  it('give a shape that is flat but for round-off its two sides', () => {
    for (const seed of range(10)) {
      for (const sides of [3, 4, 6]) {
        const corners = polygon(sides, 0);
        const edges = corners.flatMap((a, i) =>
          range(9).map((t) => a.map((x, k) => x + (t / 9) * (corners[(i + 1) % sides][k] - x))),
        );
        expect(sizesOf(rotate([...edges, ...mapCoordinates(edges, (x) => x / 2)], seed))).toEqual([sides, sides]);
      }
      if (seed % 5 === 0)
        expect(
          sizesOf(
            rotate(
              dottedCube(3, 50, seed).map((p) => [...p, 0]),
              seed,
            ),
          ),
        ).toEqual([8, 8]);
    }
  });

  it('take corners that differ by round-off for one', () => {
    const corners = [...polygon(4, 0), [0, 0, 1], [0, 0, -1]];
    for (const seed of range(10)) {
      const random = seededRandom(seed);
      const copies = mapCoordinates(
        range(6).flatMap(() => rotate(corners, seed)),
        (x) => x + 4e-16 * random(),
      );
      expect(sizesOf(copies)).toEqual(Array(8).fill(3));
    }
  });

  it('keep the sides of a thin box whose coordinates are precise', () => {
    expectCube(mapCoordinates(cube(3), (x, axis) => (axis ? x : x * 1e-30)));
  });
});

describe('faces at a given tolerance', () => {
  it.each([2, 3, 4])('never drift past it on a curved hull in %i-d, and still close up', (dimension) => {
    for (const seed of range(2)) {
      const sphere = draw('sphere', dimension < 4 ? 300 : 60, dimension, seed);
      const points = mapCoordinates(sphere, (x, axis) => (axis || seed % 2 ? x : x / 30));
      const hull = convexHull(points);
      for (const tolerance of [0, 1e-3, 0.02, 0.2, 10]) expectSound(points, hull, tolerance);
      expect(hull.faces(0.02).length).toBeLessThan(hull.facetCount);
    }
  });

  it('see through noise that is smaller', () => {
    for (const seed of range(10)) {
      const random = seededRandom(seed);
      const noisy = mapCoordinates(rotate(dottedCube(3, 500, seed), seed), (x) => x + 2e-4 * (random() - 0.5));
      expect(sizesOf(noisy, 1e-3)).toEqual(Array(6).fill(4));
    }
  });

  it('are the exact ones at 0', () => {
    const dented = cube(3).with(7, [1, 1, 1 + 2 ** -52]);
    expect(sizesOf(dented, 0)).toEqual([3, 3, 4, 4, 4, 4, 4]);
    expect(sizesOf(dented, 1e-300)).toEqual([3, 3, 4, 4, 4, 4, 4]);
    expect(sizesOf(dented)).toEqual(Array(6).fill(4));
    for (const dimension of [3, 4, 5]) {
      const points = mapCoordinates(draw('ball', 40, dimension), (x) => Math.round(2 * x));
      const hull = convexHull(points);
      const planes = new Set(equationsOf(points, hull).map((row) => row.map((x) => x.toFixed(9)).join()));
      expect(hull.faces(0)).toHaveLength(planes.size);
      expectSound(points, hull, 0);
    }
  });

  it.each([-1, NaN, Infinity, '1'])('refuse %s', (tolerance) => {
    expect(() => convexHull(cube(2)).faces(tolerance as number)).toThrow(/tolerance must be a finite distance/);
  });
});

it('a flat hull has the faces that it has in its flat', () => {
  const points = rotate(dottedCube(3, 100, 1), 1).map(([x, y, z]) => [x, 2 * x, y, 7, z]);
  expect(sizesOf(points)).toEqual(Array(6).fill(4));
  expectSound(points, convexHull(points), 1e-9);
  expect(
    sizesOf([
      [0, 0, 1],
      [1, 0, 1],
      [0, 1, 1],
    ]),
  ).toEqual([2, 2, 2]);
  expect([
    sizesOf(
      [
        [0, 0],
        [1, 1],
      ],
      5,
    ),
    sizesOf([[0, 0]]),
    sizesOf([]),
  ]).toEqual([[1, 1], [], []]);
});
