import { chunked, rowText } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import { eachList } from '../shape/lists';
import type { Mesh } from '../shape/mesh';

function* lines({ dimension, coordinates, vertexCount, elements }: Mesh): Generator<string> {
  for (let vertex = 0; vertex < vertexCount; vertex++) yield `v ${rowText(coordinates, dimension, vertex, 3)}`;
  for (const element of eachList(elements)) {
    const statement = element.length === 1 ? 'p' : element.length === 2 ? 'l' : 'f';
    yield `${statement} ${element.map((vertex) => vertex + 1).join(' ')}`;
  }
}

/** Wavefront OBJ, up to 3-d. */
export function writeObj(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(lines(prepare(result, 'obj', options).mesh()));
}
