import type { Mesh } from '../mesh';
import type { Engine } from './driver';
import { FREE } from './facet-store';

/** The marked points, ascending. */
export function listMarked(marks: Uint8Array): Uint32Array {
  let count = 0;
  for (let point = 0; point < marks.length; point++) count += marks[point];
  const list = new Uint32Array(count);
  for (let point = 0, end = 0; end < count; point++) {
    list[end] = point;
    end += marks[point];
  }
  return list;
}

/** Moves each mark to the lowest point that equals the marked one. */
export function markLowestTwins(marks: Uint8Array, twins: ReadonlyMap<number, number>): Uint8Array {
  for (const [vertex, twin] of twins) [marks[twin], marks[vertex]] = [marks[vertex], 0];
  return marks;
}

/** Numbers the facets and the marked vertices, and copies them out. */
export function compact({ facets, log }: Engine, marks: Uint8Array): Mesh {
  const { words, dimension, state, stride, top, count, budget } = facets;
  const vertices = listMarked(markLowestTwins(marks, log.twins));
  const numbers = budget.borrow('the result', Uint32Array, marks.length);
  for (let i = 0; i < vertices.length; i++) numbers[vertices[i]] = i;
  for (const [vertex, twin] of log.twins) numbers[vertex] = numbers[twin];

  budget.reserve(8 * dimension * count, 'the result');
  const corners = new Uint32Array(dimension * count);
  const neighbors = new Int32Array(dimension * count);
  // A table apart from the records is small enough for the scattered reads below to hit the cache.
  const facetNumbers = budget.borrow('the result', Int32Array, top / stride);
  for (let facet = 0, record = 0, next = 0; facet < top; facet += stride) {
    facetNumbers[record++] = next;
    next += +(words[facet + state] !== FREE);
  }
  const perWord = 1 / stride;
  for (let facet = 0, end = 0; facet < top; facet += stride) {
    if (words[facet + state] === FREE) continue;
    for (let k = 0; k < dimension; k++, end++) {
      corners[end] = numbers[words[facet + facets.corners + k]];
      neighbors[end] = facetNumbers[(words[facet + facets.neighbors + k] * perWord + 0.5) | 0];
    }
  }
  return { vertices, links: { corners, neighbors } };
}
