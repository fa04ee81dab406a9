import { limitError } from '../faults';
import { MAX_LINE_BYTES } from '../limits';
import { HASH, isBlank, isLineEnd, LINE_FEED, POINT, RETURN, SPACE } from './ascii';
import { decodeText } from './encoding';
import { scanNumber } from './scan-number';
import { POINT_NOTATION, readSpelled } from './spelling';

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
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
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

  /** Reads the next word into `row[field]` and moves past it, if it is a plain number. */
  plainNumber(row: Float64Array, field: number): boolean {
    this.peek();
    const end = scanNumber(this.bytes, this.words, this.position, POINT, row, field);
    if (end < 0 || this.bytes[end] > SPACE) return false;
    this.position = end;
    return true;
  }

  /** Reads the rest of the line as up to `limit` numbers, NaN for other words, and returns how many it read. */
  numbers(row: Float64Array, limit: number): number {
    let count = 0;
    while (count < limit && this.plainNumber(row, count)) count++;
    if (count === limit || this.atLineEnd()) return count;
    for (const word of wordsOf(this.rest()).slice(0, limit - count)) row[count++] = readSpelled(word, POINT_NOTATION);
    return count;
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

  nextLine(): void {
    const { bytes } = this;
    let next = this.lineEnd() + 1;
    if (bytes[next - 1] === RETURN && next < bytes.length && bytes[next] === LINE_FEED) next++;
    this.position = next;
    this.lineStart = next;
    this.line++;
  }
}
