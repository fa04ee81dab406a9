import { ByteChunks } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';

const PREFIX_BYTES = 10;
const ALIGNMENT = 64;

/** Version 1.0 of NumPy's format: a magic string, the header's length, and a header that is padded with blanks. */
export function npyHeader(count: number, dimension: number): Uint8Array {
  const fields = `{'descr': '<f8', 'fortran_order': False, 'shape': (${count}, ${dimension}), }`;
  const length = ALIGNMENT * Math.ceil((PREFIX_BYTES + fields.length + 1) / ALIGNMENT) - PREFIX_BYTES;
  const header = `\x93NUMPY\x01\x00${String.fromCharCode(length, 0)}${fields.padEnd(length - 1)}\n`;
  return Uint8Array.from(header, (character) => character.charCodeAt(0));
}

function* bytes(points: ArrayLike<number>, dimension: number): Generator<Uint8Array> {
  yield npyHeader(dimension > 0 ? points.length / dimension : 0, dimension);
  const chunks = new ByteChunks();
  for (let first = 0; first < points.length; first += dimension) {
    const start = yield* chunks.reserve(8 * dimension);
    for (let axis = 0; axis < dimension; axis++) chunks.view.setFloat64(start + 8 * axis, points[first + axis], true);
  }
  yield chunks.rest();
}

/** The vertices as a NumPy array of doubles with the shape (points, coordinates). The chunks are always bytes. */
export function writeNpy(result: WritableResult, options: WriteOptions = {}): Iterable<Uint8Array> {
  const { points, dimension, pointDimension = dimension } = prepare(result, 'npy', options);
  return bytes(points(), pointDimension);
}
