import { MemoryBudget } from '@hull/geom/internal';
import { type Scalar, viewOf } from '../binary/scalars';
import type { Field } from '../columns/fields';
import { cutShort, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import type { PointSink } from '../sink';
import { wordsOf } from '../text/cursor';
import { LineReader } from '../text/line-reader';
import { isNumber } from '../text/spelling';
import { decompressLzf } from './lzf';

/** LZF spends three bytes at least on a repeat of 264. */
const LZF_RATIO = 88;

/** One number of a point's record. A field with a COUNT above 1 has several. */
export interface Slot extends Field {
  readonly value: Scalar;
  /** Where its field starts in a record, the field's size, and where it lies within the field, in bytes. */
  readonly fieldOffset: number;
  readonly fieldSize: number;
  readonly offset: number;
}

/** A scanner marks the places where it saw nothing with NaN, so those are no fault. */
export function addOrLeaveOut(sink: PointSink, row: Float64Array): void {
  if (sink.add(row)) return;
  sink.count(1, 0);
  sink.leaveOut('point', 'that the file marks as missing');
}

/** Whether NaN is the only thing on a line that is no number. Any other word is damage. */
function marksMissing(words: readonly string[]): boolean {
  const others = words.filter((word) => !isNumber(word));
  return others.length > 0 && others.every((word) => /nan/i.test(word));
}

/** Reads the text form, a point a line. */
export class PcdReader extends LineReader {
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
      if (marksMissing(wordsOf(text.rest()))) addOrLeaveOut(sink, row);
      else sink.rejectRow(row, `Line ${text.line}`);
    }
    return true;
  }

  finish(): void {
    if (this.sink.rows < this.#count) throw cutShort(this.sink.rows, this.#count, 'points');
  }
}

/** The compressed form is one block, which holds all of one field and then all of the next. */
export function compressedReader(sink: PointSink, start: number, count: number, slots: readonly Slot[]): FormatReader {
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
