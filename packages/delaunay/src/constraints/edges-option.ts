import { HullError } from '@hull/geom';
import { describe, isArrayLike, type OptionRule } from '@hull/geom/internal';
import type { Sites } from '../mesh';

/** Pairs of point indexes: a row for each, or all in one array. */
export type EdgeList = ArrayLike<ArrayLike<number>> | ArrayLike<number>;

export const EDGES_RULE: OptionRule = {
  expected: 'an array of pairs of point indexes, such as [[0, 1], [1, 2]]',
  accepts: isArrayLike,
};

const invalid = (message: string): HullError => new HullError('INVALID_OPTION', message);

/** A checked, flat copy of the option `edges`. */
export function readEdges(
  edges: EdgeList,
  { pointCount, dimension, weights, furthest }: Pick<Sites, 'pointCount' | 'dimension' | 'weights' | 'furthest'>,
): Uint32Array {
  if (dimension !== 2 && dimension !== 0) {
    throw invalid(`Option 'edges' needs points in 2-d, but these are in ${dimension}-d. Give only their x and y.`);
  }
  if (weights || furthest) {
    throw invalid(`Option 'edges' cannot be combined with '${weights ? 'weights' : 'furthest'}'. Leave one out.`);
  }
  const isFlat = typeof edges[0] === 'number';
  if (isFlat && edges.length % 2 === 1) {
    throw invalid(`Option 'edges' has ${edges.length} indexes, so the last edge has one end. Give two for each edge.`);
  }
  const pairs = new Uint32Array(isFlat ? edges.length : 2 * edges.length);
  for (let at = 0; at < pairs.length; at++) {
    const index = isFlat ? edges[at] : rowOf(edges, at >> 1)[at & 1];
    if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index >= pointCount) {
      const advice = pointCount > 0 ? `Give whole numbers from 0 to ${pointCount - 1}.` : 'There are no points.';
      throw invalid(`Edge ${at >> 1} of option 'edges' ends at ${describe(index)}, which is no point. ${advice}`);
    }
    pairs[at] = index;
  }
  return pairs;
}

function rowOf(edges: ArrayLike<unknown>, edge: number): ArrayLike<unknown> {
  const row = edges[edge];
  if (isArrayLike(row) && row.length === 2) return row;
  const found = isArrayLike(row) ? `has ${row.length} indexes` : `is ${describe(row)}`;
  throw invalid(`Edge ${edge} of option 'edges' ${found}. Give a pair of point indexes.`);
}
