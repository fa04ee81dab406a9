import { ExactSpan, exactDifference, exactDot, type IntegerRow } from '../exact/matrix';
import { withBudget } from '../guard/memory-budget';
import { fitFacets } from '../planes/hyperplane';
import { heightAbove } from '../planes/record';
import { DoublePoints } from '../points/exact-points';
import type { FlatPoints } from '../points/flat-points';
import { flattenPoints, type PointOptions, type Points } from '../points/input';
import { ScaledPoints } from '../points/scaled-points';
import { wideSimplex } from './wide-simplex';

/** The smallest flat that holds some points, found exactly. */
export interface AffineSpan {
  /** rank + 1 independent points. */
  readonly simplex: number[];
  /** `rank` ascending axes onto which the flat projects one to one. */
  readonly axes: number[];
}

function isSurelyFull(points: ScaledPoints, simplex: readonly number[]): boolean {
  const { dimension, coordinates } = points;
  if (dimension < 2 || simplex.length <= dimension) return false;
  const { planes } = fitFacets(points, simplex.slice(1));
  return Math.abs(heightAbove(planes, 0, coordinates, simplex[0], dimension)) > 1;
}

/** Tries the guessed points first, and then, while the rank could still grow, all the others. */
function exactSpan(points: ScaledPoints, guess: readonly number[]): AffineSpan {
  const { varying, dimension, count } = points;
  const span = new ExactSpan();
  const origin = points.row(guess[0]);
  const edgeTo = (point: number): IntegerRow => exactDifference(points.row(point), origin);
  const simplex = [guess[0], ...guess.slice(1).filter((point) => span.add(edgeTo(point)))];
  let normals: IntegerRow[] | undefined;
  for (let point = 0; point < count && span.rank < varying.length; point++) {
    normals ??= varying.filter((axis) => !span.pivots.includes(axis)).map((axis) => span.orthogonal(axis, dimension));
    const edge = edgeTo(point);
    if (normals.every((normal) => exactDot(normal, edge) === 0n)) continue;
    span.add(edge);
    simplex.push(point);
    normals = undefined;
  }
  return { simplex, axes: span.pivots.toSorted((a, b) => a - b) };
}

export function spanOf(points: ScaledPoints): AffineSpan {
  if (points.count === 0) return { simplex: [], axes: [] };
  const simplex = wideSimplex(points);
  return isSurelyFull(points, simplex) ? { simplex, axes: points.varying } : exactSpan(points, simplex);
}

export const findFlat = (points: FlatPoints): AffineSpan =>
  withBudget(Infinity, (budget) => spanOf(new ScaledPoints(new DoublePoints(points), budget)));

/** The exact dimension of the flat that the points span: -1 for none, 0 for one point, 1 for a line. */
export function affineRank(points: Points, options?: PointOptions): number {
  return findFlat(flattenPoints(points, options)).simplex.length - 1;
}
