import { viewOf } from '../binary/scalars';
import { limitError } from '../faults';
import { MAX_LINE_BYTES } from '../limits';
import {
  blankLength,
  HASH,
  isBlank,
  isLineEnd,
  LAST_ASCII,
  LINE_FEED,
  POINT,
  RETURN,
  SPACE,
  startsWith,
} from './ascii';
import { decodeText } from './encoding';
import { scanNumber } from './scan-number';
import { OPEN_NOTATION, readSpelled } from './spelling';

export function checkLineLength(length: number, line: number): void {
  if (length <= MAX_LINE_BYTES) return;
  throw limitError(
    `Line ${line} is longer than the limit of ${MAX_LINE_BYTES >> 20} MiB. Break it, or close its quote.`,
  );
}

/** The words of a line, up to a comment. */
export function wordsOf(line: string): string[] {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with Ctrl-Z.
  return line.split('#', 1)[0].match(/[^\s\x1a]+/g) ?? [];
}

/** A place in whole lines of text. Since the bytes end with a line end, no scan needs to check its bounds. */
export class Cursor {
  bytes: Uint8Array = new Uint8Array(0);
  words: DataView = new DataView(new ArrayBuffer(0));
  position = 0;
  lineStart = 0;
  /** The number of the current line, from 1. */
  line = 1;

  open(bytes: Uint8Array, start: number): void {
    this.bytes = bytes;
    this.words = viewOf(bytes);
    this.position = start;
    this.lineStart = start;
  }

  /** Moves past blanks and returns the byte after them. */
  peek(): number {
    const { bytes } = this;
    let { position } = this;
    while (isBlank(bytes[position])) position++;
    this.position = position;
    return bytes[position];
  }

  /** Moves past blanks, and tells whether nothing but a comment is left of the line. */
  atLineEnd(): boolean {
    const byte = this.peek();
    return isLineEnd(byte) || byte === HASH;
  }

  /** Reads the next word into `row[field]` and moves past it, if it is a plain number. The byte `stop` may end it too. */
  plainNumber(row: Float64Array, field: number, stop = -1): boolean {
    this.peek();
    const end = scanNumber(this.bytes, this.words, this.position, POINT, row, field);
    if (end < 0 || (this.bytes[end] > SPACE && this.bytes[end] !== stop)) return false;
    this.position = end;
    return true;
  }

  /** Whether the rest of the line holds no word, counting Unicode's blanks too. */
  isSpent(): boolean {
    if (this.atLineEnd()) return true;
    const { position } = this;
    if (this.bytes[position] > SPACE && this.bytes[position] <= LAST_ASCII) return false;
    const blank = this.word() === '';
    this.position = position;
    return blank;
  }

  /** Moves past the next word if it is this one. */
  keyword(word: string): boolean {
    this.peek();
    if (!startsWith(this.bytes, word, this.position) || this.bytes[this.position + word.length] > SPACE) return false;
    this.position += word.length;
    return true;
  }

  /** The next word, or nothing at a comment or the end of the line. The cursor moves past it. */
  word(): string {
    const { bytes } = this;
    for (let skip = 1; skip > 0; this.position += skip) skip = blankLength(bytes, this.position);
    const start = this.position;
    let end = start;
    while (!isLineEnd(bytes[end]) && bytes[end] !== HASH && blankLength(bytes, end) === 0) end++;
    this.position = end;
    return decodeText(bytes.subarray(start, end));
  }

  /** Fills the row from `start` up to `limit` with the line's next words, NaN for no number, and says how far it got. */
  numbers(row: Float64Array, limit: number, start = 0): number {
    for (let count = start; count < limit; count++) {
      if (this.plainNumber(row, count)) continue;
      const word = this.word();
      if (word === '') return count;
      row[count] = readSpelled(word, OPEN_NOTATION);
    }
    return limit;
  }

  /** Where the line that holds `position` ends. */
  lineEnd(position: number = this.position): number {
    const { bytes } = this;
    let end = position;
    while (!isLineEnd(bytes[end])) end++;
    checkLineLength(end - this.lineStart, this.line);
    return end;
  }

  /** The rest of the line as a string. The cursor moves to its end. */
  rest(): string {
    const start = this.position;
    this.position = this.lineEnd();
    return decodeText(this.bytes.subarray(start, this.position));
  }

  /** Moves from the start of a line past whole lines, `length` bytes in all. */
  skipLines(count: number, length: number): void {
    this.position += length;
    this.lineStart = this.position;
    this.line += count;
  }

  nextLine(): void {
    const { bytes } = this;
    let next = this.lineEnd() + 1;
    if (bytes[next - 1] === RETURN && next < bytes.length && bytes[next] === LINE_FEED) next++;
    this.position = next;
    this.lineStart = next;
    this.line++;
  }
}
