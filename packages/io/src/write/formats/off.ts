import { chunked, rowText } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import { eachList } from '../shape/lists';
import type { Mesh } from '../shape/mesh';

/** A line for each vertex and then for each element, as OFF and PLY have them. */
export function* meshLines({ dimension, coordinates, vertexCount, elements }: Mesh): Generator<string> {
  for (let vertex = 0; vertex < vertexCount; vertex++)
    yield rowText(coordinates, dimension, vertex, Math.max(dimension, 3));
  for (const element of eachList(elements)) yield `${element.length} ${element.join(' ')}`;
}

export function* offLines(mesh: Mesh): Generator<string> {
  yield mesh.dimension === 4 ? '4OFF' : 'OFF';
  // The third count, of edges, must be there and is not used.
  yield `${mesh.vertexCount} ${mesh.elements.length} 0`;
  yield* meshLines(mesh);
}

/** The Object File Format, up to 3-d. */
export function writeOff(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(offLines(prepare(result, 'off', options).mesh()));
}
