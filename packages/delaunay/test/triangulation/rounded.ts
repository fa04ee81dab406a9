import { dot, orthonormalize, seededRandom } from '@hull/geom/internal';
import { draw, type Rows } from './inputs';

export const gridOf = (side: number, dimension: number): Rows => draw('lattice', side ** dimension, dimension);

/** Whole-number crystals in a cube from 0 to `side`. */
export const CRYSTALS: Record<string, (side: number) => Rows> = {
  cubic: (side) => gridOf(side, 3),
  'face-centered': (side) => gridOf(side + 1, 3).filter(([x, y, z]) => (x + y + z) % 2 === 0),
  'body-centered': (side) => gridOf(side + 1, 3).filter(([x, y, z]) => x % 2 === y % 2 && y % 2 === z % 2),
};

/** A seeded rotation, scaling and offset, into a space that may have more dimensions. */
export function motion(seed: number, dimension: number) {
  const random = seededRandom(seed);
  const basis: Float64Array[] = [];
  while (basis.length < dimension) {
    const row = Float64Array.from({ length: dimension }, () => random() - 0.5);
    orthonormalize(row, basis);
    basis.push(row);
  }
  const scale = [1, 0.1, 3.615, 1e-9, 7e12][seed % 5];
  const offset = basis.map(() => scale * [0, 3, 100][seed % 3] * (random() - 0.5));
  const move = (point: number[]) => basis.map((row, axis) => scale * dot(point, row) + offset[axis]);
  return { move, scale, basis };
}

/** The rows as doubles for an odd seed, and rounded to float32 for an even one. */
export const stored = (rows: Rows, seed: number) => (seed % 2 ? Float64Array : Float32Array).from(rows.flat());

export const seeds = (count: number) => Array.from({ length: count }, (_, k) => k + 1);
