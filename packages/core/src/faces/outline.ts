import type { Boundary } from '../boundary';
import type { Groups } from './groups';

/** Visits the edges that part a group of facets from the others, on a hull of rank 3. They run counter-clockwise. */
export function forEachOutlineEdge(
  { corners, neighbors }: Boundary,
  { starts, members, owners }: Groups,
  group: number,
  visit: (from: number, to: number) => void,
): void {
  for (let i = starts[group]; i < starts[group + 1]; i++) {
    const start = 3 * members[i];
    for (let k = 0; k < 3; k++) {
      if (owners[neighbors[start + k]] !== group) visit(corners[start + ((k + 1) % 3)], corners[start + ((k + 2) % 3)]);
    }
  }
}

/** The vertices of a closed outline in order, from `first` on. */
export function followOutline(first: number, successorOf: (vertex: number) => number): number[] {
  const outline = [first];
  for (let vertex = successorOf(first); vertex !== first; vertex = successorOf(vertex)) outline.push(vertex);
  return outline;
}
