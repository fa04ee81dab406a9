import { scatteredIndex } from '../distributions/random';
import { toIntegerRows } from '../exact/integers';
import { ExactSpan } from '../exact/matrix';
import { boundsOf } from '../points/bounds';
import { DoublePoints } from '../points/exact-points';
import type { FlatPoints } from '../points/flat-points';
import { flattenPoints, type PointOptions, type Points } from '../points/input';
import { rowAt } from '../vectors/doubles';
import { exactDifference, exactDot, type IntegerRow } from '../vectors/integers';

/** The smallest flat that holds some points, found exactly. */
export interface AffineSpan {
  /** rank + 1 independent points. */
  readonly simplex: number[];
  /** `rank` ascending axes onto which the flat projects one to one. */
  readonly axes: number[];
}

/** How many points more than a simplex has are tried, before all of them are. */
const SPARE_GUESSES = 8;

/**
 * The flat of `count` points, which differ only on the axes `varying`. It tries the guessed points first, and then, while
 * the rank could still grow, all the others.
 */
export function exactSpan(
  rowOf: (point: number) => IntegerRow,
  count: number,
  varying: readonly number[],
  guess: readonly number[],
): AffineSpan {
  const span = new ExactSpan();
  const origin = rowOf(guess[0]);
  const edgeTo = (point: number): IntegerRow => exactDifference(rowOf(point), origin);
  const simplex = [guess[0]];
  for (const point of guess.slice(1)) {
    if (span.rank < varying.length && span.add(edgeTo(point))) simplex.push(point);
  }
  // Testing a point against the flat's normals is cheaper than eliminating it.
  let normals: IntegerRow[] | undefined;
  for (let point = 0; point < count && span.rank < varying.length; point++) {
    normals ??= varying
      .filter((axis) => !span.pivots.includes(axis))
      .map((axis) => span.orthogonal(axis, origin.length));
    const edge = edgeTo(point);
    if (normals.every((normal) => exactDot(normal, edge) === 0n)) continue;
    span.add(edge);
    simplex.push(point);
    normals = undefined;
  }
  return { simplex, axes: span.pivots.toSorted((a, b) => a - b) };
}

/** The flat of finite points. A few from all over the input nearly always span it, and then no others are read. */
export function findFlat(points: FlatPoints): AffineSpan {
  const { coordinates, dimension, count } = points;
  if (count === 0) return { simplex: [], axes: [] };
  const tries = Math.min(count, dimension + 1 + SPARE_GUESSES);
  const guess = Array.from({ length: tries }, (_, i) => (tries === count ? i : scatteredIndex(i, count)));
  const { rows } = toIntegerRows(guess.map((point) => rowAt(coordinates, dimension, point)));
  const allAxes = Array.from({ length: dimension }, (_, axis) => axis);
  // With a count of 0, only the guesses are tried.
  const { simplex, axes } = exactSpan((i) => rows[i], 0, allAxes, [...guess.keys()]);
  const found = { simplex: simplex.map((i) => guess[i]), axes };
  if (axes.length === dimension || tries === count) return found;

  const { min, max } = boundsOf(points);
  const varying = allAxes.filter((axis) => min[axis] < max[axis]);
  if (axes.length === varying.length) return found;
  const exact = new DoublePoints(points);
  return exactSpan((point) => exact.row(point), count, varying, found.simplex);
}

/** The exact dimension of the flat that the points span: -1 for none, 0 for one point, 1 for a line. */
export function affineRank(points: Points, options?: PointOptions): number {
  return findFlat(flattenPoints(points, options)).simplex.length - 1;
}
