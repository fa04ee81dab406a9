import { exactDot, exactNormal, type IntegerRow, signOf } from '@hull/geom/internal';

/** The numbers from `start` up to `end`, sorted by the rows of a flat array that they stand for. */
export function lexicographicOrder(rows: Float64Array, width: number, start: number, end: number): Int32Array {
  const order = new Int32Array(end - start);
  for (let i = 0; i < order.length; i++) order[i] = start + i;
  return order.sort((a, b) => {
    for (let k = 0; k < width; k++) {
      if (rows[a * width + k] !== rows[b * width + k]) return rows[a * width + k] < rows[b * width + k] ? -1 : 1;
    }
    return a - b;
  });
}

/** The corners of a convex region in the plane, numbered with its vertices first and then its rays. */
export interface Corners {
  readonly vertexCount: number;
  neighborsOf(corner: number): Int32Array;
  exact(corner: number): IntegerRow;
}

/**
 * Three or more corners counter-clockwise: the vertices from `lowest`, or from the first ray on if there is one, and
 * then the first ray and the last. Rays are corners at infinity.
 */
export function counterClockwise({ vertexCount, neighborsOf, exact }: Corners, lowest: number): number[] {
  const [one, other] = neighborsOf(lowest);
  const turn = signOf(exactDot(exactNormal([exact(lowest), exact(one)]), exact(other)));
  const cycle = [lowest];
  for (let previous = lowest, corner = turn > 0 ? one : other; corner !== lowest; ) {
    cycle.push(corner);
    const [a, b] = neighborsOf(corner);
    [previous, corner] = [corner, a === previous ? b : a];
  }
  const start = cycle.findLastIndex((corner) => corner >= vertexCount) + 1;
  const chain = [...cycle.slice(start), ...cycle.slice(0, start)];
  return [...chain.slice(0, vertexCount), ...chain.slice(vertexCount).reverse()];
}
