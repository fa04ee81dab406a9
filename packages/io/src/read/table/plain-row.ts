import {
  HASH,
  isBlank,
  isLineEnd,
  LAST_ASCII,
  PERCENT,
  QUOTE,
  SLASH,
  SPACE,
  startsWith,
  TAB,
  ZERO,
} from '../text/ascii';
import type { Cursor } from '../text/cursor';
import { scanNumber } from '../text/scan-number';
import type { TableLayout } from './layout';

const startsWithTotal = (bytes: Uint8Array, start: number): boolean =>
  bytes[start] > ZERO + 9 && (startsWith(bytes, 'Total', start) || startsWith(bytes, 'TOTAL', start));

/** The fast path of a table: rows of the usual width with plain numbers and no quotes, read without strings. */
export class PlainRow {
  /** The numbers of the last row, by column. */
  readonly values: Float64Array;
  /** Where the last row's label lies in the bytes. */
  labelStart = 0;
  labelEnd = 0;
  readonly #isCoordinate: Uint8Array;
  readonly #label: number;
  readonly delimiter: number;
  readonly mark: number;

  constructor({ width, choice, delimiter, notation }: TableLayout) {
    this.values = new Float64Array(width);
    this.#isCoordinate = new Uint8Array(width);
    for (const pick of choice.picks) this.#isCoordinate[pick] = 1;
    this.#label = choice.label;
    this.delimiter = delimiter.charCodeAt(0);
    // Outside quotes a delimiter is never a decimal mark, and no byte is -1.
    this.mark = delimiter === notation.mark ? -1 : notation.mark.charCodeAt(0);
  }

  /** Reads the line at the cursor and returns where it ends, or -1 if it is anything but plain. */
  scan({ bytes, words, position: start }: Cursor): number {
    const { values, delimiter, mark } = this;
    const isCoordinate = this.#isCoordinate;
    let position = this.#skipPadding(bytes, start);
    const first = bytes[position];
    if (first === HASH || first === PERCENT || first === SLASH || startsWithTotal(bytes, position)) return -1;
    for (let column = 0; column < values.length; column++) {
      const end = isCoordinate[column]
        ? scanNumber(bytes, words, position, mark, values, column)
        : this.#skipCell(bytes, position);
      if (end < 0) return -1;
      if (column === this.#label) {
        this.labelStart = position;
        this.labelEnd = end;
      }
      position = this.#skipPadding(bytes, end);
      if (isLineEnd(bytes[position])) return column === values.length - 1 ? position : -1;
      if (delimiter === SPACE ? position === end : bytes[position] !== delimiter) return -1;
      if (delimiter !== SPACE) position = this.#skipPadding(bytes, position + 1);
    }
    return isLineEnd(bytes[position]) ? position : -1;
  }

  #skipPadding(bytes: Uint8Array, start: number): number {
    let position = start;
    while (bytes[position] === SPACE || (bytes[position] === TAB && this.delimiter !== TAB)) position++;
    return position;
  }

  #skipCell(bytes: Uint8Array, start: number): number {
    const { delimiter } = this;
    for (let position = start; ; position++) {
      const byte = bytes[position];
      if (byte === delimiter || isLineEnd(byte) || (delimiter === SPACE && isBlank(byte))) return position;
      // Between blanks, a comment can start anywhere, and Unicode has more blanks than these bytes show.
      if (byte === QUOTE || (delimiter === SPACE && (byte === HASH || byte > LAST_ASCII))) return -1;
    }
  }
}
