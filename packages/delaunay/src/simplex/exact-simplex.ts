import { ExactSpan, exactDifference, exactDot, gridExponent, type IntegerRow, toInteger } from '@hull/geom/internal';
import { pointAt, type Sites } from '../mesh';

/** Some sites in integers, seen from the first. Lengths are in units of 2^exponent, and lifts in its square. */
interface ExactSimplex {
  readonly exponent: number;
  readonly origin: IntegerRow;
  /** From the first site to each of the others. */
  readonly edges: readonly IntegerRow[];
  /** Per edge, its squared length less the weight gained along it. */
  readonly lifts: IntegerRow;
  /** From the first site to the query point; empty without one. */
  readonly query: IntegerRow;
}

export function exactSimplex(sites: Sites, vertices: ArrayLike<number>, query?: Float64Array): ExactSimplex {
  const rows = Array.from(vertices, (vertex) => pointAt(sites, vertex));
  const weights = Array.from(vertices, (vertex) => sites.weights?.[vertex] ?? 0);
  let exponent = gridExponent([...rows, query ?? []].flatMap((row) => Array.from(row)));
  if (sites.weights) exponent = Math.min(exponent, Math.floor(gridExponent(weights) / 2));

  const integers = (row: Float64Array): bigint[] => Array.from(row, (x) => toInteger(x, exponent));
  const [origin, ...others] = rows.map(integers);
  const [first, ...rest] = weights.map((weight) => toInteger(weight, 2 * exponent));
  const edges = others.map((point) => exactDifference(point, origin));
  const lifts = edges.map((edge, i) => exactDot(edge, edge) - rest[i] + first);
  return { exponent, origin, edges, lifts, query: query ? exactDifference(integers(query), origin) : [] };
}

/** Fractions over one denominator. */
interface ExactSolution {
  readonly numerators: IntegerRow;
  readonly denominator: bigint;
}

/** The x with `matrix · x = right`, for a matrix that is not singular. */
export function solveExactly(matrix: readonly IntegerRow[], right: IntegerRow): ExactSolution {
  const span = new ExactSpan();
  for (const [i, row] of matrix.entries()) span.add([...row, -right[i]]);
  return { numerators: span.orthogonal(right.length, right.length + 1).slice(0, -1), denominator: span.minor };
}

/** The dot products of each edge with each. */
export const gramMatrix = (edges: readonly IntegerRow[]): bigint[][] =>
  edges.map((a) => edges.map((b) => exactDot(a, b)));
