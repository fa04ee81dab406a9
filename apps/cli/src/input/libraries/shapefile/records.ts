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
export function* recordsOf(file: Pick<InputFile, 'size' | 'bytes'>): Generator<DataView> {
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

/** An x, a y, and perhaps a height. */
type Position = number[];

/** Where a record keeps its positions. */
interface Layout {
  readonly type: number;
  readonly count: number;
  readonly pairsAt: number;
  readonly heightsAt: number | undefined;
}

function layoutOf(record: DataView, place: () => string): Layout {
  const type = record.getInt32(0, true);
  const pairs = type >= 0 && type <= MULTIPATCH ? pairsOf(record, type) : undefined;
  if (!pairs) throw parseError(`${place()} has the type ${type}, which no shape has. Give the file that ends in .shp.`);
  const [count, pairsAt] = pairs;
  const hasHeights = type > 10 && (type < 20 || type === MULTIPATCH);
  const heightsAt = pairsAt + 16 * count + (type === POINT + 10 ? 0 : RANGE_BYTES);
  return { type, count, pairsAt, heightsAt: hasHeights ? heightsAt : undefined };
}

function readPosition(record: DataView, { pairsAt, heightsAt }: Layout, point: number, position: Position): Position {
  position[0] = record.getFloat64(pairsAt + 16 * point, true);
  position[1] = record.getFloat64(pairsAt + 16 * point + 8, true);
  if (heightsAt !== undefined) position[2] = record.getFloat64(heightsAt + 8 * point, true);
  return position;
}

export function addRecord(record: DataView, shapes: Shapes, place: () => string): void {
  const layout = layoutOf(record, place);
  const position: Position = [];
  if (layout.count === 0) shapes.addEmpty();
  for (let point = 0; point < layout.count; point++) {
    readPosition(record, layout, point, position);
    shapes.add(position, position.length, place);
  }
}

/** The lines of a polyline or the rings of a polygon. Undefined for any other kind of shape. */
export function partsOf(record: DataView, place: () => string): { parts: Position[][]; areRings: boolean } | undefined {
  const layout = layoutOf(record, place);
  const kind = layout.type % 10;
  if (kind !== POLYLINE && kind !== POLYGON) return undefined;
  const partCount = record.getUint32(COUNTS_AT, true);
  const startOf = (part: number): number =>
    part < partCount ? record.getUint32(COUNTS_AT + 8 + 4 * part, true) : layout.count;
  const parts: Position[][] = [];
  for (let part = 0; part < partCount; part++) {
    const positions: Position[] = [];
    for (let point = startOf(part); point < startOf(part + 1); point++) {
      positions.push(readPosition(record, layout, point, []));
    }
    if (positions.length > 0) parts.push(positions);
  }
  return { parts, areRings: kind === POLYGON };
}
