import type { Links, Mesh } from '../mesh';
import type { Engine } from './driver';
import { type FacetStore, FREE, NONE } from './facet-store';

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
  budget.discard(named);
  return { vertices, numbers };
}

/** For each record, the number of its facet. A table apart is small enough for scattered reads to hit the cache. */
function numberFacets({ words, state, stride, top, budget }: FacetStore): Int32Array {
  const numbers = budget.borrow('the result', Int32Array, top / stride);
  for (let facet = 0, record = 0, next = 0; facet < top; facet += stride) {
    numbers[record++] = next;
    next += +(words[facet + state] !== FREE);
  }
  return numbers;
}

function copyFacets(facets: FacetStore, vertexNumbers: Int32Array, facetNumbers: Int32Array, links: Links): void {
  const { words, dimension, state, stride, top } = facets;
  const { corners, neighbors } = links;
  const perWord = 1 / stride;
  for (let facet = 0, end = 0; facet < top; facet += stride) {
    if (words[facet + state] === FREE) continue;
    for (let at = facet + facets.corners, last = at + dimension; at < last; at++, end++) {
      corners[end] = vertexNumbers[words[at]];
      neighbors[end] = facetNumbers[(words[at + dimension] * perWord + 0.5) | 0];
    }
  }
}

/** Numbers the facets and the marked vertices, and copies them out. */
export function compact(engine: Engine, marks: Uint8Array): Mesh {
  const { facets } = engine;
  const { vertices, numbers } = listMarked(engine, marks);
  const length = facets.dimension * facets.count;
  facets.budget.reserve(8 * length, 'the result');
  const links = { corners: new Uint32Array(length), neighbors: new Int32Array(length) };
  copyFacets(facets, numbers, numberFacets(facets), links);
  return { vertices, links };
}
