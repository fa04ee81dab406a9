import { seededRandom } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { convexHull } from '../../src';
import { brokenPromises } from './face-promises';
import { cube, dottedCube, draw, mapCoordinates, polygon, type Rows, range, readRows, rotate } from './shapes';

const stretch = (points: Rows, ...factors: number[]) => mapCoordinates(points, (x, axis) => x * factors[axis]);

const SHAPES: Record<string, (seed: number) => Rows> = {
  'thin boxes': (seed) => stretch(dottedCube(3, 30, seed), 1, 1, 10 ** -(1 + (seed % 9))),
  'long boxes': (seed) => stretch(dottedCube(3, 30, seed), 1, 1e-3, 10 ** -(1 + (seed % 9))),
  lenses: (seed) => stretch(draw('sphere', 40, 3, seed), 1, 1, 10 ** -(1 + (seed % 4))),
  needles: (seed) => stretch(draw('sphere', 40, 3, seed), 1, 0.01, 10 ** -(2 + (seed % 3))),
  'fine cylinders': (seed) => [...polygon(60, 0), ...polygon(60, 10 ** -(seed % 4))],
  balls: (seed) => draw('ball', 60, 3, seed),
  'thin polygons': (seed) => stretch(draw('sphere', 30, 2, seed), 1, 10 ** -(seed % 5)),
  'thin 4-d boxes': (seed) => stretch(dottedCube(4, 8, seed), 1, 1, 0.1, 10 ** -(1 + (seed % 6))),
};

describe('faces keep their promises, in exact arithmetic,', () => {
  it.each(Object.keys(SHAPES))('on %s', (name) => {
    for (const seed of range(4)) {
      const points = mapCoordinates(rotate(SHAPES[name](seed), seed), (x) => x + (seed % 3 === 2 ? 1000 : 0));
      const hull = convexHull(points);
      const roundOff = hull.dimension * 2 ** -49 * Math.max(...points.flat().map(Math.abs));
      expect(brokenPromises(points, hull, undefined, roundOff), `seed ${seed}`).toEqual([]);
      for (const tolerance of [1e-9, 10 ** (-5 * seededRandom(seed)()), 0.01]) {
        expect(brokenPromises(points, hull, tolerance, tolerance), `seed ${seed} at ${tolerance}`).toEqual([]);
      }
    }
  });
});

it('a turned box a thousandth thick has six faces of four corners', () => {
  for (const seed of range(100)) {
    const faces = convexHull(rotate(stretch(cube(3), 0.5, 0.5, 0.0005), seed)).faces();
    expect(
      faces.map((face) => face.vertices.length),
      `seed ${seed}`,
    ).toEqual(Array(6).fill(4));
  }
});

it('a wide hull that is barely thicker than the tolerance keeps every corner', () => {
  const points = [
    [900, 200, 4],
    [0, 0, 2],
    [100, 900, 0],
    [900, 1000, 3],
    [700, 0, 4],
  ];
  const hull = convexHull(points);
  expect(new Set(hull.faces(1).flatMap((face) => [...face.vertices])).size).toBe(5);
  expect(brokenPromises(points, hull, 1, 1)).toEqual([]);
});

it('a dented face is split into convex polygons', () => {
  const points = readRows('dented-face');
  expect(brokenPromises(points, convexHull(points), 0.01, 0.01)).toEqual([]);
});

it('the default tolerance follows the number type: a float32 dodecahedron has twelve faces', () => {
  const golden = (1 + Math.sqrt(5)) / 2;
  const rectangles = cube(2).flatMap(([a, b]) => [
    [0, a / golden, b * golden],
    [a / golden, b * golden, 0],
    [b * golden, 0, a / golden],
  ]);
  for (const points of [[...cube(3), ...rectangles], rotate([...cube(3), ...rectangles], 1)]) {
    const faces = convexHull(new Float32Array(points.flat()), { dimension: 3 }).faces();
    expect(faces.map((face) => face.vertices.length)).toEqual(Array(12).fill(5));
  }
});
