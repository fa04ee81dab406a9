import { HullError } from '@hull/geom';
import { ByteChunks, chunked, numberText } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import { eachList, pointAt } from '../shape/lists';
import type { Mesh } from '../shape/mesh';
import { triangleNormal } from '../shape/polygon';
import { singlePrecisionLoss } from '../single-precision';

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;

/** The normal and the corners of each triangle. A polygon is cut into a fan. */
function* triangles({ dimension, coordinates, elements }: Mesh): Generator<number[][]> {
  for (const element of eachList(elements)) {
    const [a, ...others] = element.map((vertex) => pointAt(coordinates, dimension, vertex, 3));
    for (let k = 1; k < others.length; k++) {
      const [b, c] = [others[k - 1], others[k]];
      yield [[...triangleNormal(a, b, c)], a, b, c];
    }
  }
}

function* lines(mesh: Mesh): Generator<string> {
  yield 'solid hull';
  for (const triangle of triangles(mesh)) {
    const [normal, a, b, c] = triangle.map((vector) => vector.map(numberText).join(' '));
    yield `facet normal ${normal}\n  outer loop\n    vertex ${a}\n    vertex ${b}\n    vertex ${c}\n  endloop\nendfacet`;
  }
  yield 'endsolid hull';
}

function* bytes(mesh: Mesh): Generator<Uint8Array> {
  const chunks = new ByteChunks();
  let count = 0;
  for (const element of eachList(mesh.elements)) count += Math.max(element.length - 2, 0);
  yield* chunks.reserve(HEADER_BYTES + 4);
  chunks.view.setUint32(HEADER_BYTES, count, true);
  for (const triangle of triangles(mesh)) {
    const start = yield* chunks.reserve(TRIANGLE_BYTES);
    for (const [k, value] of triangle.flat().entries()) chunks.view.setFloat32(start + 4 * k, value, true);
  }
  yield chunks.rest();
}

/** STL, up to 3-d: text that keeps every digit, or with the option `binary`, single precision. */
export function writeStl(result: WritableResult, options: WriteOptions = {}): Iterable<string | Uint8Array> {
  const mesh = prepare(result, 'stl', options).mesh();
  if (!options.binary) return chunked(lines(mesh));
  if (!Float32Array.from(mesh.coordinates).every(Number.isFinite)) {
    throw new HullError('INVALID_OPTION', "A coordinate is too large for binary STL. Leave out the option 'binary'.");
  }
  const { onWarning } = options;
  const loss = onWarning && singlePrecisionLoss(mesh.coordinates, mesh.dimension);
  if (loss) onWarning(`${loss} Binary STL has no more: leave out the option 'binary', or write PLY.`);
  return bytes(mesh);
}
