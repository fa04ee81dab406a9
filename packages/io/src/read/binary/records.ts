import { cutShort, limitError, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import { MAX_LINE_BYTES } from '../limits';
import type { PointSink } from '../sink';
import { isBlank, isLineEnd } from '../text/ascii';
import { type Scalar, viewOf } from './scalars';

export interface Property {
  readonly value: Scalar;
  /** For a list, the type of its length. */
  readonly length?: Scalar;
}

/** A run of records of one form. */
export interface Section {
  /** What the records are, in the plural. */
  readonly name: string;
  readonly count: number;
  readonly properties: readonly Property[];
  /** Whether each record is a point. Other sections are only checked to be whole. */
  readonly isPoints: boolean;
}

export interface RecordOptions {
  /** Whether other content may follow the sections. */
  readonly ignoresRest?: boolean;
  /** Takes a point's row in place of the usual check. Its record starts at `offset` in the view. */
  readonly add?: (row: Float64Array, view: DataView, offset: number) => void;
}

export const SURPLUS = 'The file goes on past all that its header declares. Correct the count in the header.';

/** Reads the sections of binary records that follow a header. */
export class RecordReader implements FormatReader {
  readonly #sink: PointSink;
  readonly #sections: readonly Section[];
  readonly #row: Float64Array;
  readonly #options: RecordOptions;
  #headerLeft: number;
  #section = 0;
  /** Records of that section which are read. */
  #done = 0;

  constructor(sink: PointSink, headerLength: number, sections: readonly Section[], options: RecordOptions = {}) {
    this.#sink = sink;
    this.#options = options;
    this.#headerLeft = headerLength;
    this.#sections = sections.filter(({ count, properties }) => count > 0 && properties.length > 0);
    this.#row = new Float64Array(sections.reduce((most, { properties }) => Math.max(most, properties.length), 0));
  }

  read(bytes: Uint8Array): number {
    const sink = this.#sink;
    const row = this.#row;
    const { add, ignoresRest } = this.#options;
    const view = viewOf(bytes);
    let position = this.#headerLeft;
    this.#headerLeft = 0;
    for (; this.#section < this.#sections.length; this.#section++, this.#done = 0) {
      const section = this.#sections[this.#section];
      for (; this.#done < section.count; this.#done++) {
        const end = this.#readRecord(view, position, section);
        if (end < 0) return position;
        if (add) add(row, view, position);
        else if (section.isPoints && !sink.add(row)) sink.rejectRow(row, `Point ${this.#done}`);
        position = end;
      }
    }
    if (!ignoresRest && bytes.subarray(position).some((byte) => !isLineEnd(byte) && !isBlank(byte)))
      throw parseError(SURPLUS);
    return bytes.length;
  }

  /** Fills the row from the record at `start`, and returns its end; -1 if it is not all there. */
  #readRecord(view: DataView, start: number, { name, properties }: Section): number {
    let position = start;
    for (let field = 0; field < properties.length; field++) {
      const { value, length } = properties[field];
      const first = length ?? value;
      if (position + first.size > view.byteLength) return -1;
      const number = first.read(view, position);
      position += first.size;
      this.#row[field] = number;
      if (!length) continue;
      position += number * value.size;
      if (number < 0 || position - start > MAX_LINE_BYTES) {
        throw limitError(
          `Record ${this.#done} of the ${name} declares a list of ${number} items. The file is damaged.`,
        );
      }
    }
    return position > view.byteLength ? -1 : position;
  }

  finish(): void {
    const section = this.#sections[this.#section];
    if (section) throw cutShort(this.#done, section.count, section.name);
  }
}
