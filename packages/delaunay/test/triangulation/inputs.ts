import { readFileSync } from 'node:fs';
import { type Distribution, generatePoints, seededRandom, toRows } from '@hull/geom/internal';

export type Rows = number[][];

export const draw = (name: Distribution, count: number, dimension: number, seed = 1): Rows =>
  toRows(generatePoints(name, count, dimension, seed), dimension);

export const mapped = (rows: Rows, change: (x: number, axis: number) => number): Rows =>
  rows.map((row) => row.map(change));

/** Random whole coordinates below `side`, so that repeats and ties abound. */
export function coarse(count: number, dimension: number, side: number, seed = 1): Rows {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => Array.from({ length: dimension }, () => Math.floor(random() * side)));
}

/** Every integer point at the squared distance `square` from the origin. */
export function integerSphere(dimension: number, square: number): Rows {
  const reach = Math.floor(Math.sqrt(square));
  const cube = mapped(draw('lattice', (2 * reach + 1) ** dimension, dimension), (x) => x - reach);
  return cube.filter((row) => row.reduce((sum, x) => sum + x * x, 0) === square);
}

export function fixture(name: string): Rows {
  const text = readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), 'utf8');
  const [dimension, , ...numbers] = text.trim().split(/\s+/).map(Number);
  return toRows(numbers, dimension);
}

/** Inputs on which inexact arithmetic or a missed special case shows. */
export const HARD: Record<string, (count: number, dimension: number) => Rows> = {
  'uniform points': (n, d) => draw('cube', n, d),
  'a lattice': (n, d) => draw('lattice', n, d),
  'a lattice of tenths': (n, d) => mapped(draw('lattice', n, d), (x) => x * 0.1),
  'a turned lattice': (n, d) =>
    draw('lattice', n, d).map(([x, y, ...z]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y, ...z]),
  'repeats and ties': (n, d) => coarse(n, d, 4),
  'a rounded sphere': (n, d) => draw('sphere', n, d),
  'an exact sphere': (n, d) => integerSphere(d, [1105, 26, 3][d - 2]).slice(0, n),
  'the faces of a cube': (n, d) => draw('cube-surface', n, d),
  'map coordinates': (n, d) => mapped(draw('cube', n, d), (x) => 5e6 + x / 1000),
  'the last bits of a large offset': (n, d) => mapped(coarse(n, d, 9), (x) => 2 ** 52 + x),
  'the largest doubles': (n, d) => mapped(draw('cube', n / 3, d), (x) => x * Number.MAX_VALUE),
  'subnormal doubles': (n, d) => mapped(coarse(n, d, 50), (x) => x * Number.MIN_VALUE),
  'a thin slab': (n, d) => mapped(draw('cube', n, d), (x, axis) => (axis === 0 ? x * 1e-18 : x)),
  'sizes from 1e-300 to 1e300': (_, d) => draw('cube', 9, d).map((row, i) => row.map((x) => x * 10 ** (75 * i - 300))),
  'a cluster and an outlier': (n, d) => [...draw('gaussian', n, d), new Array(d).fill(1e15)],
  'a line and a few points': (n, d) => [...coarse(n, 1, 999).map(([t]) => new Array(d).fill(t)), ...draw('cube', d, d)],
  'a tilted flat': (n, d) => coarse(n, d, 20).map((row) => [3 * row[0] - row[1], ...row]),
  'an upright flat': (n, d) => draw('cube', n, d).map((row) => [7, ...row]),
};
