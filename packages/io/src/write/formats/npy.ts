import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import { pointAt } from '../shape/lists';
import { rowsOf } from '../subjects/subject';

const PREFIX_BYTES = 10;
const ALIGNMENT = 64;
const POINTS_A_CHUNK = 2 ** 12;

/** Version 1.0 of NumPy's format: a magic string, the header's length, and a header that is padded with blanks. */
function npyHeader(count: number, dimension: number): Uint8Array {
  const fields = `{'descr': '<f8', 'fortran_order': False, 'shape': (${count}, ${dimension}), }`;
  const length = ALIGNMENT * Math.ceil((PREFIX_BYTES + fields.length + 1) / ALIGNMENT) - PREFIX_BYTES;
  const header = `\x93NUMPY\x01\x00${String.fromCharCode(length, 0)}${fields.padEnd(length - 1)}\n`;
  return Uint8Array.from(header, (character) => character.charCodeAt(0));
}

/** A NumPy file of `count` points, which may be made as they are written. */
export function* npyChunks(
  points: Iterable<ArrayLike<number>>,
  count: number,
  dimension: number,
): Generator<Uint8Array> {
  yield npyHeader(count, dimension);
  const chunkBytes = 8 * dimension * Math.min(count, POINTS_A_CHUNK);
  let chunk = new DataView(new ArrayBuffer(chunkBytes));
  let length = 0;
  for (const point of points) {
    if (length === chunkBytes) {
      yield new Uint8Array(chunk.buffer);
      chunk = new DataView(new ArrayBuffer(chunkBytes));
      length = 0;
    }
    for (let axis = 0; axis < dimension; axis++, length += 8) chunk.setFloat64(length, point[axis], true);
  }
  yield new Uint8Array(chunk.buffer, 0, length);
}

/** The vertices as a NumPy array of doubles with the shape (points, coordinates). The chunks are always bytes. */
export function writeNpy(result: WritableResult, options: WriteOptions = {}): Iterable<Uint8Array> {
  const { points, dimension, pointDimension = dimension } = prepare(result, 'npy', options);
  const coordinates = points();
  const count = pointDimension > 0 ? coordinates.length / pointDimension : 0;
  const rows = rowsOf(count, (row) => pointAt(coordinates, pointDimension, row));
  return npyChunks(rows, count, pointDimension);
}
