import { MemoryBudget } from '@hull/geom/internal';
import { RecordReader } from '../binary/records';
import { type Scalar, type ScalarType, scalarOf, viewOf } from '../binary/scalars';
import { chooseColumns } from '../columns/choose';
import type { Field } from '../columns/fields';
import { checkCount, cutShort, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import { MAX_COLUMNS } from '../limits';
import type { PointSink } from '../sink';
import { latin1 } from '../text/ascii';
import { LineReader } from '../text/line-reader';
import { decompressLzf } from './lzf';

export const PCD_START =
  /^(?:VERSION\s+[\d.]+\s+)?(?:FIELDS|COLUMNS)\s+\w[^\r\n]*(?:$|[\r\n]+(?:SIZE|TYPE|POINTS|\w{0,5}$))/;

/** LZF spends three bytes at least on a repeat of 264. */
const LZF_RATIO = 88;

/** One number of a point's record. A field with a COUNT above 1 has several. */
interface Slot extends Field {
  readonly value: Scalar;
  /** Where its field starts in a record, the field's size, and where it lies within the field, in bytes. */
  readonly fieldOffset: number;
  readonly fieldSize: number;
  readonly offset: number;
}

const damaged = (): Error =>
  parseError('The PCD header is damaged or cut short: it needs FIELDS, SIZE, TYPE, POINTS and DATA.');

/** A scanner marks the places where it saw nothing with NaN, so those are no fault. */
function addOrLeaveOut(sink: PointSink, row: Float64Array): void {
  if (sink.add(row)) return;
  sink.count(1, 0);
  sink.leaveOut('point', 'that the file marks as missing');
}

class PcdReader extends LineReader {
  readonly #headerLines: number;
  readonly #count: number;
  readonly #row: Float64Array;

  constructor(sink: PointSink, headerLines: number, count: number, width: number) {
    super(sink);
    this.#headerLines = headerLines;
    this.#count = count;
    this.#row = new Float64Array(width);
  }

  protected readLine(): boolean {
    const { text, sink } = this;
    const row = this.#row;
    if (text.line <= this.#headerLines || text.isSpent()) return true;
    if (sink.rows === this.#count) throw parseError(`Line ${text.line} goes on past the ${this.#count} POINTS.`);
    const { position } = text;
    if (text.numbers(row, row.length) < row.length || !text.isSpent()) {
      sink.reject(`Line ${text.line} does not have the ${row.length} numbers that the PCD header gives a point.`);
    } else if (!sink.add(row)) {
      text.position = position;
      if (/nan/i.test(text.rest())) addOrLeaveOut(sink, row);
      else sink.rejectRow(row, `Line ${text.line}`);
    }
    return true;
  }

  finish(): void {
    if (this.sink.rows < this.#count) throw cutShort(this.sink.rows, this.#count, 'points');
  }
}

/** The compressed form is one block, which holds all of one field and then all of the next. */
function compressedReader(sink: PointSink, start: number, count: number, slots: readonly Slot[]): FormatReader {
  const length = count * slots.reduce((sum, { value }) => sum + value.size, 0);
  return {
    read(bytes, last) {
      if (!last || count === 0) return 0;
      const stored = bytes.length < start + 8 ? 0 : viewOf(bytes).getUint32(start, true);
      const block = bytes.subarray(start + 8, start + 8 + stored);
      const mayFit = length <= LZF_RATIO * block.length;
      if (mayFit) new MemoryBudget(sink.options.memoryLimit).reserve(length, 'the compressed PCD data');
      const data = mayFit && decompressLzf(block, length);
      if (!data) throw parseError('The compressed PCD data is damaged or cut short. Get a whole copy.');
      const view = viewOf(data);
      const row = new Float64Array(slots.length);
      for (let point = 0; point < count; point++) {
        for (let field = 0; field < slots.length; field++) {
          const { value, fieldOffset, fieldSize, offset } = slots[field];
          row[field] = value.read(view, count * fieldOffset + point * fieldSize + offset);
        }
        addOrLeaveOut(sink, row);
      }
      return bytes.length;
    },
    finish() {},
  };
}

function slotsOf(entry: (keyword: string) => string[]): Slot[] {
  const [sizes, types, counts] = ['SIZE', 'TYPE', 'COUNT'].map(entry);
  const slots: Slot[] = [];
  let fieldOffset = 0;
  for (const [field, name] of entry('(?:FIELDS|COLUMNS)').entries()) {
    const type = `${types[field] ?? 'F'}${sizes[field] ?? 4}`.toLowerCase();
    const count = Number(counts[field] ?? 1);
    if (!/^(?:[iu][1248]|f[48])$/.test(type) || !(slots.length + count <= MAX_COLUMNS)) throw damaged();
    const value = scalarOf(type as ScalarType, true);
    const common = {
      kind: 'number',
      isSingle: value.isSingle,
      value,
      fieldOffset,
      fieldSize: count * value.size,
    } as const;
    for (let k = 0; k < count; k++)
      slots.push({ ...common, name: count > 1 ? `${name}${k}` : name, offset: k * value.size });
    fieldOffset += common.fieldSize;
  }
  return slots;
}

/** Opens the Point Cloud Library's format: text, binary or compressed. */
export function openPcd(head: Uint8Array, sink: PointSink): FormatReader {
  const text = latin1(head);
  const data = /^DATA[ \t]+(ascii|binary_compressed|binary)[ \t]*(?:\r\n?|\n|$)/im.exec(text);
  if (!data) throw damaged();
  const start = data.index + data[0].length;
  const header = text.slice(0, start);
  const entry = (keyword: string): string[] =>
    new RegExp(`^[ \\t]*${keyword}[ \\t]+(.*)`, 'm').exec(header)?.[1].trim().split(/\s+/) ?? [];
  const slots = slotsOf(entry);
  const declared = Number(entry('POINTS')[0] ?? Number(entry('WIDTH')[0]) * Number(entry('HEIGHT')[0] ?? 1));
  if (slots.length === 0 || !Number.isInteger(declared) || declared < 0) throw damaged();
  const count = checkCount(declared, 'points', 'The PCD header');
  sink.select({ ...chooseColumns(slots, { columns: sink.options.columns }), warnings: [] });
  const encoding = data[1].toLowerCase();
  if (encoding === 'ascii') return new PcdReader(sink, header.trimEnd().split(/\r\n?|\n/).length, count, slots.length);
  if (encoding === 'binary_compressed') return compressedReader(sink, start, count, slots);
  const points = { name: 'points', count, properties: slots, isPoints: true };
  // The library pads its files to whole pages.
  return new RecordReader(sink, start, [points], { ignoresRest: true, add: (row) => addOrLeaveOut(sink, row) });
}
