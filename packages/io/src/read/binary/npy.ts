import { describe } from '@hull/geom/internal';
import { chooseColumns } from '../columns/choose';
import { checkCount, cutShort, limitError, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import { MAX_COLUMNS, MAX_FORTRAN_BYTES } from '../limits';
import type { PointSink } from '../sink';
import { startsWith } from '../text/ascii';
import { decodeText } from '../text/encoding';
import { RecordReader, SURPLUS } from './records';
import { type Scalar, type ScalarType, scalarOf, viewOf } from './scalars';

export const NPY_MAGIC = '\x93NUMPY';

const damaged = (): Error =>
  parseError('The .npy header is damaged or cut short. Save the array again with numpy.save.');

function parseType(code: string, sink: PointSink): Scalar {
  const [, order, type] = /^([<>|=]?)([iu][1248]|f[248])$/.exec(code) ?? [];
  if (!type) throw parseError(`The array's type is ${describe(code)}. Save it as floats or integers of up to 64 bits.`);
  const scalar = scalarOf(type as ScalarType, order !== '>');
  if (type !== 'i8' && type !== 'u8') return scalar;
  const read: Scalar['read'] = (view, offset) => {
    const value = scalar.read(view, offset);
    if (!Number.isSafeInteger(value)) sink.warn('Integers of 2^53 or more were rounded to the nearest double.');
    return value;
  };
  return { size: scalar.size, read };
}

/** Fortran order stores each column whole, so no point is known until the last one has come. */
function columnReader(sink: PointSink, start: number, count: number, width: number, type: Scalar): FormatReader {
  const end = start + count * width * type.size;
  if (end > MAX_FORTRAN_BYTES) {
    throw limitError(
      `The header declares ${end} bytes in Fortran order, and the limit is ${MAX_FORTRAN_BYTES >> 20} MiB. ` +
        'Save the array in C order, with numpy.ascontiguousarray.',
    );
  }
  return {
    read(bytes, last) {
      if (bytes.length > end) throw parseError(SURPLUS);
      if (!last) return 0;
      if (bytes.length < end) throw cutShort(bytes.length - start, end - start, 'bytes');
      const view = viewOf(bytes);
      const row = new Float64Array(width);
      for (let point = 0; point < count; point++) {
        for (let axis = 0; axis < width; axis++)
          row[axis] = type.read(view, start + (axis * count + point) * type.size);
        if (!sink.add(row)) sink.rejectRow(row, `Point ${point}`);
      }
      return end;
    },
    finish() {},
  };
}

/** The Python dictionary that describes the array, and where the data starts. */
function splitHeader(head: Uint8Array): [header: string, start: number] {
  if (!startsWith(head, NPY_MAGIC) || head.length < 12 || head[6] < 1 || head[6] > 3) throw damaged();
  const [offset, length] =
    head[6] === 1 ? [10, viewOf(head).getUint16(8, true)] : [12, viewOf(head).getUint32(8, true)];
  if (offset + length > head.length) throw damaged();
  return [
    decodeText(head.subarray(offset, offset + length))
      .replace(/\s+/g, ' ')
      .replaceAll('"', "'"),
    offset + length,
  ];
}

/** Opens a NumPy array: a point a row, or a vector of numbers or of records. */
export function openNpy(head: Uint8Array, sink: PointSink): FormatReader {
  const [header, start] = splitHeader(head);
  const [, plain, structure] = /'descr': ?(?:'([^']*)'|\[([^[\]]*)\])/.exec(header) ?? [];
  const order = /'fortran_order': ?(True|False)/.exec(header)?.[1];
  const sizes = /'shape': ?\(([\dL, ]*)\)/.exec(header)?.[1];
  if (!(plain ?? structure) || !order || sizes === undefined) throw damaged();
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  if (shape.length === 0 || shape.length > (structure ? 1 : 2) || shape[1] === 0) {
    throw parseError(`The array's shape is (${sizes.slice(0, 80)}). Reshape it to (points, coordinates).`);
  }
  const count = checkCount(shape[0], 'points', 'The .npy header');
  const members = [...(structure ?? '').matchAll(/\('([^']*)', ?'([^']*)'\)/g)];
  if (structure && (members.length === 0 || members.length !== structure.split('(').length - 1)) {
    throw parseError("The array's records hold arrays. Save it with the shape (points, coordinates).");
  }
  const width = structure ? members.length : (shape[1] ?? 1);
  if (width > MAX_COLUMNS) {
    throw limitError(`The array has ${width} columns, and the limit is ${MAX_COLUMNS}. Put one point on each row.`);
  }
  const types = structure
    ? members.map(([, , code]) => parseType(code, sink))
    : Array(width).fill(parseType(plain, sink));
  const fields = types.map(({ isSingle }, field) => ({ name: members[field]?.[1], kind: 'number', isSingle }) as const);
  sink.select(chooseColumns(fields, { ...sink.options, labels: false }));
  if (order === 'True' && shape[1] > 1) return columnReader(sink, start, count, width, types[0]);
  return new RecordReader(sink, start, [
    { name: 'points', count, properties: types.map((value) => ({ value })), isPoints: true },
  ]);
}
