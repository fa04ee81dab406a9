import type { FlatPoints } from '../points/flat-points';
import { CHUNK, KEPT_AT, KNOTS_AT, LIMITS_AT, type Simd, simdFor, TERMS_AT } from './simd';

/** The most columns that a sieve may have. */
export const MAX_COLUMNS = 2 ** 15;

/** The most cells along a side, if they are uneven. */
export const MAX_KNOTS = 256;

/**
 * A region of the plane or of space, as a grid of columns that each hold an open interval of heights. With `origin`
 * subtracted, a point falls in the column given by `row` and, in 3-d, `across`, both clamped to the grid.
 */
export interface Sieve {
  readonly origin: readonly number[];
  /** A factor for x, and a constant. */
  readonly row: readonly number[];
  /** Factors for x and y, and a constant. Empty in 2-d. */
  readonly across: readonly number[];
  /** A factor for each coordinate. */
  readonly height: readonly number[];
  /** Columns along each side of the grid. */
  readonly side: number;
  /**
   * Cell k starts at k, unless there are these search trees: `side` nodes for `row`, and as many for `across`. `side` is
   * then a power of two. Node n holds where node 2n + 1 takes over from node 2n, and node `side` + k stands for cell k.
   */
  readonly knots?: Float64Array;
  /** The floor and the ceiling of each column. */
  readonly limits: Float64Array;
}

const cellOf = (position: number, last: number): number => (position > 0 ? (position < last ? position | 0 : last) : 0);

function scalarSift(sieve: Sieve, points: FlatPoints, first: number, kept: Uint32Array, start: number): number {
  const { origin, row, across, height, side, knots, limits } = sieve;
  const { coordinates, dimension, count } = points;
  const solid = dimension === 3;
  let end = start;
  for (let i = first; i < count; i++) {
    const x = coordinates[i * dimension] - origin[0];
    const y = coordinates[i * dimension + 1] - origin[1];
    const along = x * row[0] + row[1];
    const over = solid ? x * across[0] + y * across[1] + across[2] : 0;
    let line = 1;
    let cell = 1;
    if (knots) {
      while (line < side) {
        line = (line + line + +(along >= knots[line])) | 0;
        cell = (cell + cell + +(over >= knots[side + cell])) | 0;
      }
    } else {
      line = side + cellOf(along, side - 1);
      cell = side + cellOf(over, side - 1);
    }
    const column = solid ? (line - side) * side + cell - side : line - side;
    let level = x * height[0] + y * height[1];
    if (solid) level += (coordinates[i * dimension + 2] - origin[2]) * height[2];
    kept[end] = i;
    end += 1 - (+(level > limits[2 * column]) & +(level < limits[2 * column + 1]));
  }
  return end;
}

function simdSift(simd: Simd, sieve: Sieve, points: FlatPoints, kept: Uint32Array): number {
  simd.doubles.set([...sieve.origin, ...sieve.row, ...sieve.across, ...sieve.height], TERMS_AT);
  simd.doubles.set(sieve.limits, LIMITS_AT);
  const { side, knots } = sieve;
  if (knots) simd.doubles.set(knots, KNOTS_AT);
  const { coordinates, dimension, count } = points;
  const kernel = dimension === 2 ? simd.sift2 : simd.sift3;
  // The kernel takes pairs, so an odd last point is left to its twin.
  const even = count - (count % 2);
  let end = 0;
  for (let first = 0; first < even; first += CHUNK / dimension) {
    const chunk = coordinates.subarray(first * dimension, Math.min(first * dimension + CHUNK, even * dimension));
    simd.doubles.set(chunk);
    const found = kernel(
      0,
      chunk.length / dimension / 2,
      first,
      8 * TERMS_AT,
      8 * LIMITS_AT,
      side,
      knots ? 8 * KNOTS_AT : 0,
      8 * KEPT_AT,
    );
    kept.set(simd.indexes.subarray(2 * KEPT_AT, 2 * KEPT_AT + found), end);
    end += found;
  }
  return scalarSift(sieve, points, even, kept, end);
}

/** The start of `kept`, filled with the ascending indexes of the points not inside the sieve. NaN never is inside. */
export function sift(
  sieve: Sieve,
  points: FlatPoints,
  kept: Uint32Array,
  simd = simdFor(points.coordinates.length),
): Uint32Array {
  return kept.subarray(0, simd ? simdSift(simd, sieve, points, kept) : scalarSift(sieve, points, 0, kept, 0));
}
