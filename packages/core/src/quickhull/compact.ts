import type { Mesh } from '../mesh';
import type { Engine } from './driver';
import { FREE, NONE } from './facet-store';

/** The source index that a vertex goes by: that of the lowest point equal to it. */
const nameOf = ({ facets, log }: Engine, vertex: number): number =>
  facets.points.sourceIndex(log.twins.size > 0 ? (log.twins.get(vertex) ?? vertex) : vertex);

/** The ascending source indexes of the marked vertices, and for each such vertex its position among them. */
export function listMarked(engine: Engine, marks: Uint8Array): { vertices: Uint32Array; numbers: Int32Array } {
  const { budget } = engine.facets;
  const named = budget.borrow('the result', Int32Array, marks.length).fill(NONE);
  const numbers = budget.borrow('the result', Int32Array, marks.length);
  let count = 0;
  for (let vertex = 0; vertex < marks.length; vertex++) {
    if (marks[vertex] === 0) continue;
    named[nameOf(engine, vertex)] = vertex;
    count++;
  }
  const vertices = new Uint32Array(count);
  for (let name = 0, end = 0; end < count; name++) {
    if (named[name] === NONE) continue;
    numbers[named[name]] = end;
    vertices[end++] = name;
  }
  return { vertices, numbers };
}

/** Numbers the facets and the marked vertices, and copies them out. */
export function compact(engine: Engine, marks: Uint8Array): Mesh {
  const { facets } = engine;
  const { words, dimension, state, stride, top, count, budget } = facets;
  const { vertices, numbers } = listMarked(engine, marks);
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
