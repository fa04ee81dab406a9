import { ByteChunks, chunked } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import { eachList, pointAt } from '../shape/lists';
import type { Mesh } from '../shape/mesh';
import { meshLines } from './off';

/** The most corners that the usual one-byte count can give. Some readers know no other. */
const MOST_IN_BYTE = 255;

/** Elements are all polygons, all segments, or points, for which the vertices are enough. */
interface Plan {
  readonly mesh: Mesh;
  readonly segments: number[][];
  readonly countBytes: 1 | 4;
}

function planFor(mesh: Mesh): Plan {
  let most = 0;
  for (const element of eachList(mesh.elements)) most = Math.max(most, element.length);
  return {
    mesh: most > 2 ? mesh : { ...mesh, elements: [] },
    segments: most === 2 ? [...eachList(mesh.elements)] : [],
    countBytes: most > MOST_IN_BYTE ? 4 : 1,
  };
}

function headerOf({ mesh, segments, countBytes }: Plan, encoding: string): string {
  return [
    'ply',
    `format ${encoding} 1.0`,
    `element vertex ${mesh.vertexCount}`,
    ...['x', 'y', 'z'].map((axis) => `property double ${axis}`),
    ...(segments.length > 0
      ? [`element edge ${segments.length}`, 'property int vertex1', 'property int vertex2']
      : [
          `element face ${mesh.elements.length}`,
          `property list ${countBytes === 1 ? 'uchar' : 'int'} int vertex_indices`,
        ]),
    'end_header',
  ].join('\n');
}

function* lines(plan: Plan): Generator<string> {
  yield headerOf(plan, 'ascii');
  yield* meshLines(plan.mesh);
  for (const segment of plan.segments) yield segment.join(' ');
}

function* bytes(plan: Plan): Generator<Uint8Array> {
  const { dimension, coordinates, vertexCount, elements } = plan.mesh;
  const chunks = new ByteChunks();
  yield new TextEncoder().encode(`${headerOf(plan, 'binary_little_endian')}\n`);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const start = yield* chunks.reserve(3 * 8);
    for (const [axis, value] of pointAt(coordinates, dimension, vertex, 3).entries()) {
      chunks.view.setFloat64(start + 8 * axis, value, true);
    }
  }
  const countBytes = plan.segments.length > 0 ? 0 : plan.countBytes;
  for (const element of countBytes > 0 ? eachList(elements) : plan.segments) {
    const start = yield* chunks.reserve(countBytes + 4 * element.length);
    if (countBytes === 1) chunks.view.setUint8(start, element.length);
    if (countBytes === 4) chunks.view.setInt32(start, element.length, true);
    for (const [k, vertex] of element.entries()) chunks.view.setInt32(start + countBytes + 4 * k, vertex, true);
  }
  yield chunks.rest();
}

/** PLY with double coordinates, up to 3-d: text, or with the option `binary`, little-endian bytes. */
export function writePly(result: WritableResult, options: WriteOptions = {}): Iterable<string | Uint8Array> {
  const plan = planFor(prepare(result, 'ply', options).mesh());
  return options.binary ? bytes(plan) : chunked(lines(plan));
}
