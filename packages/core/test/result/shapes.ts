import { readFileSync } from 'node:fs';
import { type Distribution, generatePoints, seededRandom, toRows } from '@hull/geom/internal';

export type Rows = number[][];

export const range = (count: number) => [...Array(count).keys()];
export const dot = (a: ArrayLike<number>, b: ArrayLike<number>) => range(a.length).reduce((s, k) => s + a[k] * b[k], 0);
export const minus = (a: ArrayLike<number>, b: ArrayLike<number>) => Array.from(a, (x, k) => x - b[k]);
export const norm = (a: ArrayLike<number>) => Math.hypot(...Array.from(a));
export const mapCoordinates = (points: Rows, move: (x: number, axis: number) => number) =>
  points.map((p) => p.map(move));

export const draw = (name: Distribution, count: number, dimension: number, seed = 1): Rows =>
  toRows(generatePoints(name, count, dimension, seed), dimension);

/** Turns the points by a random rotation, with the round-off that brings. */
export function rotate(points: Rows, seed: number): Rows {
  const basis: Rows = [];
  for (let row of draw('gaussian', points[0].length, points[0].length, seed + 1000)) {
    for (const unit of [...basis, ...basis])
      row = minus(
        row,
        unit.map((x) => x * dot(row, unit)),
      );
    basis.push(row.map((x) => x / norm(row)));
  }
  return points.map((point) => basis.map((unit) => dot(unit, point)));
}

export const cube = (dimension: number): Rows =>
  range(2 ** dimension).map((bits) => range(dimension).map((axis) => ((bits >> axis) & 1 ? 1 : -1)));

/** The corners of a cube, and after them points on its faces of every dimension. */
export function dottedCube(dimension: number, count: number, seed: number): Rows {
  const random = seededRandom(seed);
  const dots = draw('cube-surface', count, dimension, seed);
  return [...cube(dimension), ...mapCoordinates(dots, (x) => (random() < 0.25 ? Math.sign(x) : x))];
}

export const polygon = (sides: number, ...rest: number[]): Rows =>
  range(sides).map((i) => [Math.cos((2 * Math.PI * i) / sides), Math.sin((2 * Math.PI * i) / sides), ...rest]);

export const cone = (sides: number): Rows => [...polygon(sides, 0), [0, 0, 1]];

/** Whole points that lie exactly in a tilted flat of the given rank. */
export function tiltedFlat(rank: number, dimension: number, seed: number): Rows {
  const whole = (rows: Rows, size: number) => mapCoordinates(rows, (x) => Math.round(x * size));
  const map = whole(draw('cube', dimension, rank + 1, seed + 2000), 50);
  return whole(draw('ball', 6 + 4 * rank, rank, seed), 64).map((point) => map.map((row) => dot(row, [...point, 1])));
}

/** Ways to make a set of points hard on floating point. */
export const DISTORTIONS: Record<string, (points: Rows, seed: number) => Rows> = {
  plain: (points) => points,
  'on a lattice': (points) => mapCoordinates(points, (x) => Math.round(2 * x)),
  'far off': (points) => mapCoordinates(points, (x, axis) => x + 1e12 * (axis + 1)),
  tiny: (points) => mapCoordinates(points, (x) => x * 1e-200),
  huge: (points) => mapCoordinates(points, (x) => x * 1e200),
  'with unlike axes': (points) => mapCoordinates(points, (x, axis) => x * [1e-170, 1e190, 1][axis % 3]),
  'thin and tilted': (points, seed) =>
    rotate(
      mapCoordinates(points, (x, axis) => (axis ? x : x * 1e-9)),
      seed,
    ),
  'flat but for round-off': (points, seed) =>
    rotate(
      mapCoordinates(points, (x, axis) => (axis ? x : 0)),
      seed,
    ),
  'a needle but for round-off': (points, seed) =>
    rotate(
      mapCoordinates(points, (x, axis) => (axis ? 0 : x)),
      seed,
    ),
};

/** A fixture with a point on each line. */
export const readRows = (name: string): Rows =>
  readFileSync(new URL(`../fixtures/${name}.txt`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
