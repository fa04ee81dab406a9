import { chooseColumns, NO_CHOICE } from '../columns/choose';
import { checkCount, cutShort, limitError, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import { MAX_COLUMNS, MAX_FORTRAN_BYTES } from '../limits';
import type { PointSink } from '../sink';
import { startsWith } from '../text/ascii';
import { decodeText } from '../text/encoding';
import { damagedHeader, type Member, membersOf, parseLiteral } from './npy-types';
import { type RecordOptions, RecordReader, SURPLUS } from './records';
import { type Scalar, viewOf } from './scalars';

export const NPY_MAGIC = '\x93NUMPY';
/** The magic bytes and two of version come first, and then the length of the header. */
const LENGTH_AT = 8;

/** Fortran order stores each column whole, so no point is known until the last one has come. */
function columnReader(
  sink: PointSink,
  start: number,
  count: number,
  width: number,
  type: Scalar,
  label: number,
): FormatReader {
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
        if (sink.add(row)) sink.labels?.push(`${row[label]}`);
        else sink.rejectRow(row, `Point ${point}`);
      }
      return end;
    },
    finish() {},
  };
}

/** The Python dictionary that describes the array, and where the data starts. */
function splitHeader(head: Uint8Array): [header: string, start: number] {
  const version = head[NPY_MAGIC.length];
  if (!startsWith(head, NPY_MAGIC) || head.length < LENGTH_AT + 4 || version < 1 || version > 3) throw damagedHeader();
  const view = viewOf(head);
  const length = version === 1 ? view.getUint16(LENGTH_AT, true) : view.getUint32(LENGTH_AT, true);
  const offset = LENGTH_AT + (version === 1 ? 2 : 4);
  if (offset + length > head.length) throw damagedHeader();
  return [decodeText(head.subarray(offset, offset + length)), offset + length];
}

/** The last axis of plain numbers holds the coordinates, and all others count points: OpenCV's shape is (n, 1, 2). */
function sizesOf(
  shape: number[],
  hasRecords: boolean,
  isFortran: boolean,
  sink: PointSink,
): [count: number, width: number] {
  // A column vector for each point, (n, 3, 1), has its coordinates one axis earlier.
  const axes = shape.length > 2 && shape.at(-1) === 1 ? shape.slice(0, -1) : shape;
  const [counts, width] = hasRecords || axes.length === 1 ? [axes, 1] : [axes.slice(0, -1), axes[axes.length - 1]];
  const isStacked = counts.filter((size) => size !== 1).length > 1;
  if (shape.length === 0 || (width === 0 && counts[0] > 0) || (isStacked && isFortran)) {
    throw parseError(`The array's shape is (${shape.slice(0, 8).join(', ')}). Reshape it to (points, coordinates).`);
  }
  if (width > MAX_COLUMNS) {
    throw limitError(`The array has ${width} columns, and the limit is ${MAX_COLUMNS}. Put one point on each row.`);
  }
  const count = checkCount(
    counts.reduce((product, size) => product * size),
    'points',
    'The .npy header',
  );
  if (isStacked) sink.warn(`Took the array of shape (${shape.join(', ')}) for one list of ${count} points.`);
  return [count, width];
}

/** Adds a record as a point, with the member `label` as its label. */
function labelledAdder(sink: PointSink, members: readonly Member[], label: number): RecordOptions['add'] {
  const offset = members.slice(0, label).reduce((sum, { value }) => sum + value.size, 0);
  return (row, view, start) => {
    if (sink.add(row)) sink.labels?.push(members[label].readText?.(view, start + offset) ?? `${row[label]}`);
    else sink.rejectRow(row, `Point ${sink.rows}`);
  };
}

/** Opens a NumPy array: a point a row, or a vector of numbers or of records. */
export function openNpy(head: Uint8Array, sink: PointSink): FormatReader {
  const [header, start] = splitHeader(head);
  const [descr, order, sizes] = ['descr', 'fortran_order', 'shape'].map(
    (key) => new RegExp(`['"]${key}['"]\\s*:\\s*(.*)`, 's').exec(header)?.[1] ?? '',
  );
  const type = parseLiteral(descr);
  const shape = parseLiteral(sizes);
  const isShape = Array.isArray(shape) && shape.every((size) => typeof size === 'number');
  if (!/^(?:True|False)/.test(order) || !isShape) throw damagedHeader();
  const isFortran = order.startsWith('True');
  const element = membersOf(type, sink);
  const [count, width] = sizesOf(shape, Array.isArray(type), isFortran, sink);
  const members: Member[] = Array(width).fill(element).flat();
  const choice = width === 0 ? NO_CHOICE : chooseColumns(members, sink.options);
  sink.select(choice);
  if (isFortran && width > 1) return columnReader(sink, start, count, width, members[0].value, choice.label);
  // Only coordinates and labels are decoded, so that a long identifier is not said to be rounded.
  const properties = members.map(({ value }, field) => ({
    value: choice.picks.includes(field) || field === choice.label ? value : { size: value.size, read: () => 0 },
  }));
  const add = choice.label < 0 ? undefined : labelledAdder(sink, members, choice.label);
  return new RecordReader(sink, start, [{ name: 'points', count, properties, isPoints: true }], { add });
}
