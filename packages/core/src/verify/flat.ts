import type { FlatPoints } from '@hull/geom';
import { ExactSpan, exactDifference, gridExponent, toInteger } from '@hull/geom/internal';

/** The smallest flat that holds some points. */
export interface Flat {
  /** Affinely independent points that span it: one more than its rank. */
  readonly basis: readonly number[];
  /** Ascending axes onto which it projects one to one. */
  readonly axes: readonly number[];
}

/** The flat of the points at `indexes`, or of all points. */
export function flatOf({ coordinates, dimension, count }: FlatPoints, indexes?: Uint32Array): Flat {
  const exponent = gridExponent(coordinates);
  const exactPoint = (index: number): bigint[] =>
    Array.from(coordinates.subarray(index * dimension, (index + 1) * dimension), (x) => toInteger(x, exponent));
  const basis: number[] = [];
  const span = new ExactSpan();
  let origin: bigint[] | undefined;
  for (let i = 0; i < (indexes?.length ?? count) && basis.length <= dimension; i++) {
    const index = indexes ? indexes[i] : i;
    if (!origin) origin = exactPoint(index);
    else if (!span.add(exactDifference(exactPoint(index), origin))) continue;
    basis.push(index);
  }
  return { basis, axes: span.pivots.toSorted((a, b) => a - b) };
}
