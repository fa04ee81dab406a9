import { HullError } from '@hull/geom';
import { isArrayLike, type OptionRule } from '@hull/geom/internal';
import type { ClippedCellLike } from '../results';

/** What to write beside a 2-d result that is a map or a terrain. */
export interface MapOptions {
  /** A height for each point of a 2-d triangulation, crossings included. It is the z of meshes, points and GeoJSON. */
  readonly heights?: ArrayLike<number>;
  /** What `clipCells` gave for a Voronoi diagram, to be written in place of its cells. */
  readonly clipped?: readonly (ClippedCellLike | null)[];
  /** The box that an SVG picture shows. By default it shows everything, with a margin. */
  readonly bounds?: { readonly min: ArrayLike<number>; readonly max: ArrayLike<number> };
}

function isBox(value: unknown): boolean {
  const { min, max } = Object(value);
  if (!isArrayLike(min) || !isArrayLike(max)) return false;
  return [0, 1].every((k) => Number.isFinite(min[k]) && Number.isFinite(max[k]) && Number(min[k]) < Number(max[k]));
}

export const MAP_RULES: Readonly<Record<keyof MapOptions, OptionRule>> = {
  heights: {
    expected: 'an array with a finite number for each point',
    accepts: (value) => isArrayLike(value) && Array.prototype.every.call(value, Number.isFinite),
  },
  clipped: { expected: 'the array that clipCells gives', accepts: Array.isArray },
  bounds: { expected: 'a finite box such as { min: [0, 0], max: [1, 1] }', accepts: isBox },
};

/** Throws unless an option with an entry for each point suits the result. */
export function checkPerPoint(name: keyof MapOptions, length: number, pointCount: number, dimension: number): void {
  if (dimension !== 2 && dimension !== 0) {
    throw new HullError('INVALID_OPTION', `Option '${name}' needs a result in 2-d, but this one is in ${dimension}-d.`);
  }
  if (length === pointCount) return;
  throw new HullError(
    'INVALID_OPTION',
    `Option '${name}' has ${length} entries for ${pointCount} points. Give one for each.`,
  );
}
