// Given a vector y strictly inside the cone, each row divided by its depth -row·y is a point of one hyperplane. The faces
// of the hull of those points are the cone's extreme rays. This is the duality that Qhull uses.
import type { FlatPoints } from '@hull/geom';
import { EPSILON, isInSafeRange, type MemoryBudget, productError } from '@hull/geom/internal';
import type { Rows } from '../rows';
import { innermostOf } from './first-rows';
import { doublesFrom } from './lists';

/** A depth with a larger relative error than this is taken for a sign that the cone has no interior. */
const MOST_ERROR = 2 ** -30;

/** The points go without their coordinate on the axis `dropped`, which follows from the others. */
export interface PolarPoints extends FlatPoints {
  /** The row of each point. */
  readonly rows: Int32Array;
  readonly inside: Float64Array;
  readonly dropped: number;
  /** A bound on the relative error of each coordinate. It is 0 if none was rounded. */
  readonly error: number;
}

/** Nothing if `inside` is not clearly inside the picked rows, or a point is too large or too small to be safe. */
function seenFrom(
  inside: Float64Array,
  { entries, width }: Rows,
  rows: Int32Array,
  budget: MemoryBudget,
): PolarPoints | undefined {
  const dropped = inside.reduce((best, y, k) => (Math.abs(y) > Math.abs(inside[best]) ? k : best), 0);
  const isAxis = inside.every((y, k) => y === Number(k === dropped));
  const coordinates = doublesFrom(budget, rows.length * (width - 1));
  let isExact = isAxis;
  let worst = 0;
  for (let i = 0, end = 0; i < rows.length; i++) {
    const start = rows[i] * width;
    let depth = 0;
    let size = 0;
    for (let k = 0; k < width; k++) {
      depth -= entries[start + k] * inside[k];
      size += Math.abs(entries[start + k] * inside[k]);
    }
    if (!(depth > 0 && isInSafeRange(depth))) return undefined;
    if (size > worst * depth) worst = size / depth;
    for (let k = 0; k < width; k++) {
      if (k === dropped) continue;
      const entry = entries[start + k];
      const x = entry / depth;
      if (entry !== 0 && (x === 0 || !isInSafeRange(x))) return undefined;
      isExact &&= x * depth === entry && productError(x, depth, entry) === 0;
      coordinates[end++] = x;
    }
  }
  const error = isExact ? 0 : (width + 2) * EPSILON * worst;
  const points = { coordinates, dimension: width - 1, count: rows.length, rows, inside, dropped, error };
  return error < MOST_ERROR ? points : undefined;
}

/** The points of some rows as seen from the region's origin, if that is strictly inside them all. */
export function pointsFromOrigin(all: Rows, rows: Int32Array, budget: MemoryBudget): PolarPoints | undefined {
  const { entries, width } = all;
  for (const row of rows) if (!(entries[(row + 1) * width - 1] < 0)) return undefined;
  return seenFrom(new Float64Array(width).fill(1, width - 1), all, rows, budget);
}

/** The same as seen from the middle of the cone, if it has an interior. */
export function pointsFromMiddle(all: Rows, rows: Int32Array, budget: MemoryBudget): PolarPoints | undefined {
  return seenFrom(innermostOf(all, rows, budget).gap, all, rows, budget);
}
