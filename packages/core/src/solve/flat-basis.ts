import {
  type ExactRows,
  exactDifference,
  exactDot,
  type IntegerRow,
  normalize,
  roundNormal,
  toIntegerRows,
} from '@hull/geom/internal';
import type { Foot, Metric } from '../task';

/** Vectors at right angles to each other that span what the edges do: Gram-Schmidt without division. */
function exactBasis(edges: readonly IntegerRow[]): IntegerRow[] {
  const basis: IntegerRow[] = [];
  // The Gram determinants of the first 0, 1, 2… edges. Each step's numbers divide by one, which keeps them short.
  const grams = [1n];
  for (const edge of edges) {
    const rest = basis.reduce((vector, row, i) => {
      const along = exactDot(edge, row);
      return vector.map((x, k) => (x * grams[i + 1] - row[k] * along) / grams[i]);
    }, edge);
    basis.push(rest);
    grams.push(exactDot(edge, rest));
  }
  return basis;
}

/** The metric of the flat through some independent points, when it is projected onto `axes`. */
export function metricOf(corners: readonly Float64Array[], axes: readonly number[]): Metric {
  const [origin, ...ends] = toIntegerRows(corners).rows;
  return exactBasis(ends.map((end) => exactDifference(end, origin))).map((row) => {
    const direction = normalize(roundNormal(row, new Array(row.length).fill(0)).normal);
    return axes.map((axis) => direction[axis]);
  });
}

/**
 * The place nearest to the eye in the flat through some independent points, on `axes`. A flat hull's normals lie in its
 * flat, so an eye off the flat sees what this foot does. All rows must have one unit.
 */
export function footOf([origin, ...ends]: readonly IntegerRow[], eye: IntegerRow, axes: readonly number[]): Foot {
  const sight = exactDifference(eye, origin);
  let numerators = axes.map((axis) => origin[axis]);
  let denominator = 1n;
  for (const row of exactBasis(ends.map((end) => exactDifference(end, origin)))) {
    const [along, length] = [exactDot(sight, row), exactDot(row, row)];
    numerators = numerators.map((x, k) => x * length + row[axes[k]] * along * denominator);
    denominator *= length;
  }
  return { numerators, denominator };
}

/** {@link footOf} for points given by their indexes among rows that have a unit for each axis. */
export function footAmong(rows: ExactRows, simplex: readonly number[], eye: number, axes: readonly number[]): Foot {
  const { exponents } = rows;
  const [finest, coarsest] = [Math.min(...exponents), Math.max(...exponents)];
  const inFinest = (index: number): bigint[] => rows.row(index).map((x, axis) => x << BigInt(exponents[axis] - finest));
  const { numerators, denominator } = footOf(simplex.map(inFinest), inFinest(eye), axes);
  return {
    numerators: numerators.map((x, k) => x << BigInt(coarsest - exponents[axes[k]])),
    denominator: denominator << BigInt(coarsest - finest),
  };
}
