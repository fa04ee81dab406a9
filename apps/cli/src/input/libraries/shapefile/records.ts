import { parseError, type Shapes, viewOf } from '@hull/io/internal';
import type { InputFile } from '../input-file';
import { BATCH_BYTES } from '../reader';

// The layout is that of the ESRI Shapefile Technical Description.
const FILE_CODE = 9994;
const FILE_LENGTH_AT = 24;
const HEADER_BYTES = 100;
/** A record's head has its number, and then the length of its content. */
const RECORD_HEAD = { bytes: 8, lengthAt: 4 };
/** Lengths count words of two bytes. */
const WORD_BYTES = 2;
const INTEGER_BYTES = 4;
const DOUBLE_BYTES = 8;
/** An x and a y, or the least and the greatest height. */
const PAIR_BYTES = 2 * DOUBLE_BYTES;

/** The kinds of shapes. A shape's type is its kind, plus 10 if it has heights or 20 if it has only measures. */
const NOTHING = 0;
const POINT = 1;
const POLYLINE = 3;
const POLYGON = 5;
const MULTIPOINT = 8;
/** The exception: this is the only type of its kind, and it has heights. */
const MULTIPATCH = 31;

/** In all but a single point, a count follows the type and the bounding box: of parts, or a multipoint's positions. */
const FIRST_COUNT_AT = 36;
/** A shape with parts then counts its positions, and lists the first position of each part. */
const POSITION_COUNT_AT = 40;
const PART_STARTS_AT = 44;

/** The content of each record of a `.shp`, in order. */
export function* recordsOf(file: Pick<InputFile, 'size' | 'bytes'>): Generator<DataView> {
  const header = viewOf(file.bytes(0, HEADER_BYTES));
  if (header.byteLength < HEADER_BYTES || header.getInt32(0) !== FILE_CODE) {
    throw parseError('The file does not start with the header of a Shapefile.');
  }
  const end = WORD_BYTES * header.getUint32(FILE_LENGTH_AT);
  let block = new Uint8Array(0);
  let blockStart = 0;
  const viewAt = (start: number, length: number): DataView => {
    if (start + length > file.size) throw parseError('The Shapefile is cut short. Get a whole copy.');
    if (start + length > blockStart + block.length) {
      block = file.bytes(start, start + Math.max(length, BATCH_BYTES));
      blockStart = start;
    }
    return new DataView(block.buffer, start - blockStart, length);
  };
  for (let position = HEADER_BYTES; position < end; ) {
    const length = WORD_BYTES * viewAt(position, RECORD_HEAD.bytes).getUint32(RECORD_HEAD.lengthAt);
    yield viewAt(position + RECORD_HEAD.bytes, length);
    position += RECORD_HEAD.bytes + length;
  }
}

/** How many positions a record has, and where their pairs of x and y start. */
function pairsOf(record: DataView, kind: number): { count: number; pairsAt: number } | undefined {
  if (kind === NOTHING) return { count: 0, pairsAt: 0 };
  if (kind === POINT) return { count: 1, pairsAt: INTEGER_BYTES };
  if (![MULTIPOINT, POLYLINE, POLYGON, MULTIPATCH].includes(kind)) return undefined;
  const firstCount = record.getUint32(FIRST_COUNT_AT, true);
  if (kind === MULTIPOINT) return { count: firstCount, pairsAt: FIRST_COUNT_AT + INTEGER_BYTES };
  // Each part has its first position, and in a multipatch also a type.
  const partBytes = (kind === MULTIPATCH ? 2 : 1) * INTEGER_BYTES;
  return { count: record.getUint32(POSITION_COUNT_AT, true), pairsAt: PART_STARTS_AT + firstCount * partBytes };
}

/** An x, a y, and perhaps a height. */
type Position = number[];

/** Where a record keeps its positions. */
interface Layout {
  readonly kind: number;
  readonly count: number;
  readonly pairsAt: number;
  readonly heightsAt: number | undefined;
}

function layoutOf(record: DataView, place: () => string): Layout {
  const type = record.getInt32(0, true);
  const kind = type === MULTIPATCH ? type : type % 10;
  const pairs = type >= 0 && type <= MULTIPATCH ? pairsOf(record, kind) : undefined;
  if (!pairs) throw parseError(`${place()} has the type ${type}, which no shape has. Give the file that ends in .shp.`);
  const { count, pairsAt } = pairs;
  const hasHeights = type === kind + 10 || kind === MULTIPATCH;
  // The range of the heights comes before them, except in a single point.
  const heightsAt = pairsAt + PAIR_BYTES * count + (kind === POINT ? 0 : PAIR_BYTES);
  return { kind, count, pairsAt, heightsAt: hasHeights ? heightsAt : undefined };
}

function readPosition(record: DataView, { pairsAt, heightsAt }: Layout, point: number, position: Position): Position {
  position[0] = record.getFloat64(pairsAt + PAIR_BYTES * point, true);
  position[1] = record.getFloat64(pairsAt + PAIR_BYTES * point + DOUBLE_BYTES, true);
  if (heightsAt !== undefined) position[2] = record.getFloat64(heightsAt + DOUBLE_BYTES * point, true);
  return position;
}

/** Adds every position of a shape. `place` is called for a fault, as in "Shape 3". */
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
  const { kind } = layout;
  if (kind !== POLYLINE && kind !== POLYGON) return undefined;
  const partCount = record.getUint32(FIRST_COUNT_AT, true);
  const startOf = (part: number): number =>
    part < partCount ? record.getUint32(PART_STARTS_AT + INTEGER_BYTES * part, true) : layout.count;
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
