import { lengthOf } from '@hull/geom/internal';
import type { Mesh } from '../../mesh';

/** A vertex moves by at most this share of the way from any of its sites to the next, so no cell is squeezed away. */
const MOST_SQUEEZE = 1 / 3;

type Edges = Pick<Mesh, 'points' | 'pointCount' | 'dimension' | 'simplices' | 'rank'>;

/** For each site, how far a corner of its cell may move when vertices are merged. That is never more than `most`. */
export function reachesOf({ points, pointCount, dimension, simplices, rank }: Edges, most: number): Float64Array {
  const reaches = new Float64Array(pointCount).fill(most);
  const step = new Float64Array(dimension);
  for (let start = 0; start < simplices.length; start += rank + 1) {
    for (let from = start; from < start + rank; from++) {
      for (let to = from + 1; to <= start + rank; to++) {
        const a = simplices[from];
        const b = simplices[to];
        for (let axis = 0; axis < dimension; axis++)
          step[axis] = points[a * dimension + axis] - points[b * dimension + axis];
        const reach = MOST_SQUEEZE * lengthOf(step);
        reaches[a] = Math.min(reaches[a], reach);
        reaches[b] = Math.min(reaches[b], reach);
      }
    }
  }
  return reaches;
}
