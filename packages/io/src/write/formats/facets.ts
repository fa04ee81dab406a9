import { chunked } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import { eachList, type Lists } from '../shape/lists';

function* lines(facets: Lists): Generator<string> {
  yield `${facets.length}`;
  for (const facet of eachList(facets)) yield facet.join(' ');
}

/** The count, and then a line of vertex indexes for each facet, face or simplex. */
export function writeFacets(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(lines(prepare(result, 'facets', options).facets()));
}
