import { parseError, type Shapes, viewOf } from '@hull/io/internal';
import type { InputFile } from '../input-file';

// The layout is that of the ESRI Shapefile Technical Description. A shape's type is its kind, plus 10 if it has
// heights or 20 if it has only measures.
const FILE_CODE = 9994;
const LENGTH_AT = 24;
const HEADER_BYTES = 100;
const RECORD_HEAD_BYTES = 8;
const [NOTHING, POINT, POLYLINE, POLYGON, MULTIPOINT, MULTIPATCH] = [0, 1, 3, 5, 8, 31];
/** The counts follow the type and the bounding box. */
const COUNTS_AT = 36;
const RANGE_BYTES = 16;
const BLOCK_BYTES = 2 ** 20;

/** The content of each record of a `.shp`, in order. */
export function* recordsOf(file: InputFile): Generator<DataView> {
  const header = viewOf(file.bytes(0, HEADER_BYTES));
  if (header.byteLength < HEADER_BYTES || header.getInt32(0) !== FILE_CODE) {
    throw parseError('The file does not start with the header of a Shapefile.');
  }
  // Lengths count words of two bytes.
  const end = 2 * header.getUint32(LENGTH_AT);
  let block = new Uint8Array(0);
  let blockStart = 0;
  const viewAt = (start: number, length: number): DataView => {
    if (start + length > file.size) throw parseError('The Shapefile is cut short. Get a whole copy.');
    if (start + length > blockStart + block.length) {
      block = file.bytes(start, start + Math.max(length, BLOCK_BYTES));
      blockStart = start;
    }
    return new DataView(block.buffer, start - blockStart, length);
  };
  for (let position = HEADER_BYTES; position < end; ) {
    const length = 2 * viewAt(position, RECORD_HEAD_BYTES).getUint32(4);
    yield viewAt(position + RECORD_HEAD_BYTES, length);
    position += RECORD_HEAD_BYTES + length;
  }
}

/** How many positions a record has, and where their pairs of x and y start. */
function pairsOf(record: DataView, type: number): [count: number, start: number] | undefined {
  const kind = type === MULTIPATCH ? type : type % 10;
  if (kind === NOTHING) return [0, 0];
  if (kind === POINT) return [1, 4];
  if (kind === MULTIPOINT) return [record.getUint32(COUNTS_AT, true), COUNTS_AT + 4];
  if (kind !== POLYLINE && kind !== POLYGON && kind !== MULTIPATCH) return undefined;
  // Each part has its first position, and in a multipatch also a type.
  const partBytes = (kind === MULTIPATCH ? 8 : 4) * record.getUint32(COUNTS_AT, true);
  return [record.getUint32(COUNTS_AT + 4, true), COUNTS_AT + 8 + partBytes];
}

const position = new Float64Array(3);

export function addRecord(record: DataView, shapes: Shapes, place: () => string): void {
  const type = record.getInt32(0, true);
  const pairs = type >= 0 && type <= MULTIPATCH ? pairsOf(record, type) : undefined;
  if (!pairs) throw parseError(`${place()} has the type ${type}, which no shape has. Give the file that ends in .shp.`);
  const [count, start] = pairs;
  const hasHeights = type > 10 && (type < 20 || type === MULTIPATCH);
  const heightsAt = start + 16 * count + (type === POINT + 10 ? 0 : RANGE_BYTES);
  if (count === 0) shapes.addEmpty();
  for (let point = 0; point < count; point++) {
    position[0] = record.getFloat64(start + 16 * point, true);
    position[1] = record.getFloat64(start + 16 * point + 8, true);
    if (hasHeights) position[2] = record.getFloat64(heightsAt + 8 * point, true);
    shapes.add(position, hasHeights ? 3 : 2, place);
  }
}
