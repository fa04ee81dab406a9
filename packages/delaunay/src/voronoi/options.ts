import { HullError, type Point, type PointObject } from '@hull/geom';
import { describe, flattenPoint, isArrayLike, type OptionRule } from '@hull/geom/internal';
import { type DelaunayOptions, SITE_RULES } from '../options';

/** A box by its least and greatest corner. A side at infinity is open. */
export interface VoronoiBounds {
  /** The least coordinate on each axis, or `-Infinity`. */
  readonly min: Point;
  /** The greatest coordinate on each axis, or `Infinity`. It must be more than `min`. */
  readonly max: Point;
}

/** The options of `voronoi`. */
export interface VoronoiOptions extends Omit<DelaunayOptions, 'edges'> {
  /** Clips the cells to a box. */
  readonly bounds?: VoronoiBounds;
  /** Clips the cells to a convex region, which may be open: rows `[...a, b]` for `a·x + b ≤ 0`, or all in one array. */
  readonly clip?: ArrayLike<ArrayLike<number>> | ArrayLike<number>;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** A function, because a bundler would keep a constant with a spread in it even where `voronoi` is not used. */
export function voronoiRules(): Record<keyof VoronoiOptions, OptionRule> {
  return {
    ...SITE_RULES,
    bounds: {
      expected: 'a box such as { min: [0, 0], max: [1, 1] }',
      accepts: (box) => isObject(box) && isObject(box.min) && isObject(box.max),
    },
    clip: { expected: 'an array of rows [...a, b], each meaning a·x + b ≤ 0', accepts: isArrayLike },
  };
}

const invalid = (message: string): HullError => new HullError('INVALID_OPTION', message);

function readCorner(corner: Point, name: string, dimension: number): number[] {
  const { x, y, z } = corner as PointObject;
  const row: ArrayLike<unknown> = isArrayLike(corner) ? corner : z === undefined ? [x, y] : [x, y, z];
  // Without points there may be no dimension to hold the corner to.
  if (dimension > 0 && row.length !== dimension) {
    throw invalid(`Option 'bounds.${name}' must have ${dimension} coordinates like the points, but has ${row.length}.`);
  }
  return Array.from(row, (value, axis) => {
    if (typeof value === 'number' && !Number.isNaN(value)) return value;
    throw invalid(`Option 'bounds.${name}' has ${describe(value)} as coordinate ${axis}. Give a number.`);
  });
}

/** A checked copy of the option `bounds`; all of space without it. */
export function readBounds(bounds: VoronoiBounds | undefined, dimension: number): { min: number[]; max: number[] } {
  if (!bounds) return { min: new Array(dimension).fill(-Infinity), max: new Array(dimension).fill(Infinity) };
  const min = readCorner(bounds.min, 'min', dimension);
  const max = readCorner(bounds.max, 'max', dimension);
  for (let axis = 0; axis < dimension; axis++) {
    if (min[axis] < max[axis]) continue;
    throw invalid(`Option 'bounds' runs from ${min[axis]} to ${max[axis]} on axis ${axis}. Make min less than max.`);
  }
  return { min, max };
}

/** A checked copy of the option `clip`, as rows. */
export function readClip(clip: ArrayLike<unknown>, dimension: number): number[][] {
  const width = dimension + 1;
  const isFlat = typeof clip[0] === 'number';
  const count = isFlat ? Math.ceil(clip.length / width) : clip.length;
  return Array.from({ length: count }, (_, k) => {
    const row = isFlat ? Array.prototype.slice.call(clip, k * width, (k + 1) * width) : clip[k];
    try {
      return Array.from(flattenPoint(row as Point, width, `Row ${k} of option 'clip'`));
    } catch (cause) {
      if (!(cause instanceof HullError)) throw cause;
      throw invalid(`${cause.message} A row [...a, b] means a·x + b ≤ 0.`);
    }
  });
}
