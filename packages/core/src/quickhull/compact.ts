import type { HullStats } from '../boundary';
import type { Solution } from '../mesh';
import type { Engine } from './driver';
import { type FacetStore, FREE, NONE } from './facet-store';
import { TriangleLinks } from './triangle-links';

/** The source index that a vertex goes by: that of the lowest point equal to it. */
const nameOf = ({ facets, log }: Engine, vertex: number): number => facets.points.sourceIndex(log.twins.lowest(vertex));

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

function copyCorners(facets: FacetStore, vertexNumbers: Int32Array): Uint32Array {
  const { words, dimension, corners, state, stride, top, count } = facets;
  const copy = new Uint32Array(dimension * count);
  for (let facet = 0, end = 0; facet < top; facet += stride) {
    if (words[facet + state] === FREE) continue;
    for (let at = facet + corners, last = at + dimension; at < last; at++) copy[end++] = vertexNumbers[words[at]];
  }
  return copy;
}

function copyNeighbors(facets: FacetStore, facetNumbers: Int32Array): Int32Array {
  const { words, dimension, neighbors, state, stride, top, count } = facets;
  const copy = new Int32Array(dimension * count);
  const perWord = 1 / stride;
  for (let facet = 0, end = 0; facet < top; facet += stride) {
    if (words[facet + state] === FREE) continue;
    for (let k = 0; k < dimension; k++) copy[end++] = facetNumbers[(words[facet + neighbors + k] * perWord + 0.5) | 0];
  }
  return copy;
}

/** Numbers the facets and the marked vertices, and copies them out. */
export function compact(engine: Engine, marks: Uint8Array, stats: HullStats): Solution {
  const { facets } = engine;
  const { vertices, numbers } = listMarked(engine, marks);
  facets.budget.reserve(8 * facets.dimension * facets.count, 'the result');
  const corners = copyCorners(facets, numbers);
  const links =
    facets.dimension === 3
      ? new TriangleLinks(corners)
      : { corners, neighbors: copyNeighbors(facets, numberFacets(facets)) };
  return { vertices, links, stats };
}
