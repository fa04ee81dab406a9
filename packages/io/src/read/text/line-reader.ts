import type { FormatReader } from '../format-reader';
import type { PointSink } from '../sink';
import { isLineEnd, LINE_FEED, markLength, RETURN } from './ascii';
import { Cursor, checkLineLength } from './cursor';

/** Where the whole lines end. A final carriage return is held back, since a line feed may belong to it. */
function wholeLinesEnd(bytes: Uint8Array, last: boolean): number {
  let end = bytes.length;
  if (!last && bytes[end - 1] === RETURN) end--;
  while (end > 0 && !isLineEnd(bytes[end - 1])) end--;
  return end;
}

/** The base of the text formats: it finds whole lines, of any line ending, and counts them. */
export abstract class LineReader implements FormatReader {
  readonly text: Cursor = new Cursor();
  protected readonly sink: PointSink;

  constructor(sink: PointSink) {
    this.sink = sink;
  }

  /** Reads the line at the cursor, and leaves the cursor within it. False when its record needs further lines. */
  protected abstract readLine(): boolean;

  /** A format may read many whole lines at once here. It says whether it did. */
  protected readInBulk(): boolean {
    return false;
  }

  abstract finish(): void;

  read(bytes: Uint8Array, last: boolean): number {
    const used = this.#readLines(bytes.subarray(0, wholeLinesEnd(bytes, last)));
    checkLineLength(bytes.length - used - 1, this.text.line);
    if (!last || used === bytes.length) return used;
    const ended = new Uint8Array(bytes.length - used + 1).fill(LINE_FEED, -1);
    ended.set(bytes.subarray(used));
    return used + this.#readLines(ended);
  }

  #readLines(bytes: Uint8Array): number {
    const { text } = this;
    text.open(bytes, text.line === 1 ? markLength(bytes) : 0);
    while (text.position < bytes.length) {
      if (this.readInBulk()) continue;
      if (!this.readLine()) break;
      text.nextLine();
    }
    return text.lineStart;
  }
}
