import { readFileSync } from 'node:fs';
import { generatePoints, orthonormalize, toRows } from '@hull/geom/internal';
import { dot } from './brute-force';

/** The rows of a file in Qhull's format. */
export function fixture(name: string): number[][] {
  const [width, , ...numbers] = readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), 'utf8')
    .trim()
    .split(/\s+/)
    .map(Number);
  return toRows(numbers, width);
}

export const tangents = (count: number, dimension: number) =>
  toRows(generatePoints('sphere', count, dimension), dimension).map((normal) => [...normal, -1]);

/** The 2^d rows of ‖x‖₁ ≤ 1. */
export const crossPolytope = (dimension: number) =>
  toRows(generatePoints('lattice', 2 ** dimension, dimension), dimension).map((bits) => [
    ...bits.map((bit) => 1 - 2 * bit),
    -1,
  ]);

/** A seeded rotation, followed by a scaling and a shift, for points and for rows. */
export function motion(dimension: number, seed: number, scale = 1, distance = 0) {
  const axes: Float64Array[] = [];
  for (const row of toRows(generatePoints('gaussian', dimension, dimension, seed), dimension)) {
    const axis = Float64Array.from(row);
    orthonormalize(axis, axes);
    axes.push(axis);
  }
  const shift = Array.from(generatePoints('sphere', 1, dimension, seed), (x) => x * distance * scale);
  return {
    point: (point: number[]) => axes.map((axis, k) => dot(axis, point) * scale + shift[k]),
    row(row: number[]) {
      const normal = axes.map((axis) => dot(axis, row));
      return [...normal, row[dimension] * scale - dot(normal, shift)];
    },
  };
}

/** Each exact ray, scaled to a common form, with its neighbors. */
export function graphOf(rays) {
  const nameOf = (ray: number) => {
    const exact = rays.exact(ray);
    const size = exact.reduce((sum, x) => sum + (x < 0n ? -x : x), 0n);
    return exact.map((x) => (x << 400n) / size).join();
  };
  return Array.from(rays.list(), (ray) =>
    [nameOf(ray), ...Array.from(rays.neighbors.view(ray), nameOf).sort()].join(' '),
  ).sort();
}
