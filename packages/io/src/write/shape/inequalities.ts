import {
  ExactSpan,
  exactDifference,
  exactDot,
  exactNormal,
  type IntegerRow,
  lowestTerms,
  negate,
  toIntegerRows,
} from '@hull/geom/internal';
import type { HullLike } from '../results';
import { countUpTo, eachList, listsOf, pointAt } from './lists';

/** Rows `[b, ...c]` of whole numbers in lowest terms: b + c·x = 0 for an equation, and b + c·x ≥ 0 otherwise. */
export interface Inequalities {
  readonly equations: readonly IntegerRow[];
  readonly inequalities: readonly IntegerRow[];
}

/** The normals of the flat of rank `rank` that the points span. */
function flatNormals(points: readonly IntegerRow[], rank: number, dimension: number): bigint[][] {
  const span = new ExactSpan();
  for (let point = 1; point < points.length && span.rank < rank; point++)
    span.add(exactDifference(points[point], points[0]));
  const free = countUpTo(dimension).filter((axis) => !span.pivots.includes(axis));
  return free.map((axis) => span.orthogonal(axis, dimension));
}

/** A hull's exact planes, one for each set of coplanar facets. Its rounded `equations` would not meet in its vertices. */
export function inequalitiesOf(hull: HullLike): Inequalities {
  const { dimension, rank } = hull;
  // An empty hull gets the one row that no point meets: -1 ≥ 0.
  if (rank < 0) return { equations: [], inequalities: [[-1n, ...Array(dimension).fill(0n)]] };
  const vertices = Array.from(hull.vertices);
  const { rows: points, exponent } = toIntegerRows(
    vertices.map((_, vertex) => pointAt(hull.points, dimension, vertex)),
  );
  const byIndex = new Map(vertices.map((index, vertex) => [index, points[vertex]]));
  // A point is its integers times 2^exponent, so the power goes to whichever side keeps the row whole.
  const rowThrough = (point: IntegerRow, normal: IntegerRow): bigint[] =>
    lowestTerms([
      -exactDot(normal, point) << BigInt(Math.max(exponent, 0)),
      ...normal.map((x) => x << BigInt(Math.max(-exponent, 0))),
    ]);
  const normals = flatNormals(points, rank, dimension);
  const sum = points.reduce((total, point) => total.map((x, axis) => x + point[axis]));
  const distinct = new Map<string, IntegerRow>();
  for (const facet of eachList(listsOf(hull.facets, rank))) {
    const [first, ...others] = facet.map((index) => byIndex.get(index) as IntegerRow);
    const normal = exactNormal([...others.map((point) => exactDifference(point, first)), ...normals]);
    // The mean of the vertices is inside, so the sign of its height tells which way the normal points.
    const meanHeight = exactDot(normal, sum) - BigInt(points.length) * exactDot(normal, first);
    if (meanHeight === 0n) continue;
    const row = rowThrough(first, meanHeight > 0n ? normal : negate(normal));
    distinct.set(row.join(), row);
  }
  return { equations: normals.map((normal) => rowThrough(points[0], normal)), inequalities: [...distinct.values()] };
}
