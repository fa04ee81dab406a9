import { orient2d, orient3d } from 'robust-predicates';
import { signOf, toIntegerRows } from '../exact/integers';
import { exactDeterminant } from '../exact/matrix';
import { invalidInput } from '../guard/error';
import { toRows } from '../points/flat-points';
import { flattenPoints, type PointOptions, type Points } from '../points/input';
import { exactDifference } from '../vectors/integers';

const LARGEST_SAFE = 2 ** 120;
const SMALLEST_SAFE = 2 ** -120;

/**
 * Whether a coordinate is safe for `robust-predicates`, which does not guard against overflow or underflow. Such a
 * double has no bit below 2^-172, so products of up to five, and their error bounds, stay among the normal numbers.
 */
export function isInSafeRange(x: number): boolean {
  const size = Math.abs(x);
  return size <= LARGEST_SAFE && (size >= SMALLEST_SAFE || size === 0);
}

/** {@link orientation} of d + 1 rows that are known to be valid. */
export function orientationOfRows(rows: readonly (readonly number[])[]): number {
  if ((rows.length === 3 || rows.length === 4) && rows.every((row) => row.every(isInSafeRange))) {
    const [a, b, c, d] = rows;
    // The library's signs are for a y axis that points down.
    const flipped = d
      ? orient3d(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], d[0], d[1], d[2])
      : orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);
    return flipped < 0 ? 1 : flipped > 0 ? -1 : 0;
  }
  const [origin, ...others] = toIntegerRows(rows).rows;
  return signOf(exactDeterminant(others.map((point) => exactDifference(point, origin))));
}

/**
 * The exact sign of det[p1 - p0, …, pd - p0] for d + 1 points in d dimensions: 1 when three points in the plane turn
 * counter-clockwise (y up), -1 when they turn clockwise, and 0 when the points lie in one hyperplane.
 */
export function orientation(points: Points, options?: PointOptions): number {
  const { coordinates, dimension, count } = flattenPoints(points, options);
  if (count !== dimension + 1) {
    throw invalidInput(`An orientation in ${dimension}-d takes ${dimension + 1} points, not ${count}.`);
  }
  return orientationOfRows(toRows(coordinates, dimension));
}
