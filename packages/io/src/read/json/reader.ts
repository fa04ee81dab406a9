import { describe } from '@hull/geom/internal';
import { limitError, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import { MAX_JSON_BYTES } from '../limits';
import type { PointSink } from '../sink';
import { COMMA, markLength, startsWith } from '../text/ascii';
import { decodeText, LEGACY_WARNING } from '../text/encoding';
import { JsonDocument } from './document';
import { CLOSE_ARRAY, containerEnd, countLines, OPEN_ARRAY, OPEN_OBJECT, skipSpacing } from './extent';
import { LARGE_BYTES, type PieceParser } from './list-stream';
import { ObjectStream } from './object-stream';
import { JsonPiece, type Piece } from './parse';

const opensContainer = (byte: number): boolean => byte === OPEN_ARRAY || byte === OPEN_OBJECT;

/** Where the first item that is not null starts, in the array at `start`. It tells a list of points from one point. */
function firstItem(bytes: Uint8Array, start: number): number {
  let item = skipSpacing(bytes, start + 1);
  while (startsWith(bytes, 'null', item)) {
    const comma = skipSpacing(bytes, item + 'null'.length);
    if (bytes[comma] !== COMMA) break;
    item = skipSpacing(bytes, comma + 1);
  }
  return item;
}

/**
 * Cuts JSON into pieces that are parsed one at a time: the items of an outer array of rows or objects, and otherwise
 * each outer value, of which JSON Lines has many. A large outer object is streamed in its turn.
 */
export class JsonReader implements FormatReader {
  readonly #sink: PointSink;
  readonly #document: JsonDocument;
  #line = 1;
  #started = false;
  /** What may come next: an outer value, or within an outer array, an item or a comma. */
  #expected: 'value' | 'item' | 'comma' = 'value';
  /** The large object that is being read, and the line where it starts. */
  #stream: ObjectStream | undefined;
  #streamLine = 0;
  readonly #onLegacy = (): void => this.#sink.warn(LEGACY_WARNING);

  readonly #parse: PieceParser = (bytes, line, isItems) => {
    this.#checkSize(bytes.length, line);
    const text = decodeText(bytes, this.#onLegacy);
    return new JsonPiece(isItems ? `[${text}]` : text, line);
  };

  constructor(sink: PointSink) {
    this.#sink = sink;
    this.#document = new JsonDocument(sink);
  }

  read(bytes: Uint8Array, last: boolean): number {
    let position = this.#started ? 0 : markLength(bytes);
    this.#started = true;
    for (;;) {
      const start = skipSpacing(bytes, position);
      const line = this.#line + countLines(bytes, position, start);
      const end = start < bytes.length ? this.#step(bytes, start, line, last) : -1;
      if (end < 0) {
        this.#checkSize(bytes.length - position, line);
        if (last) this.#line = line + countLines(bytes, start, bytes.length);
        return position;
      }
      this.#line = line + countLines(bytes, start, end);
      position = end;
    }
  }

  /** Reads one bracket, comma or piece, and returns its end; -1 if that takes more bytes. */
  #step(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    if (this.#stream) return this.#stepInStream(this.#stream, bytes, start, line, last);
    const byte = bytes[start];
    const outer = this.#expected === 'value';
    if (byte === COMMA && this.#expected !== 'item') {
      if (!outer) this.#expected = 'item';
      return start + 1;
    }
    if (byte === CLOSE_ARRAY && !outer) {
      this.#expected = 'value';
      return start + 1;
    }
    if (this.#expected === 'comma' || !opensContainer(byte)) return this.#stepOverNull(bytes, start, line, last);
    if (outer && byte === OPEN_ARRAY) {
      const first = bytes[firstItem(bytes, start)];
      if (opensContainer(first) || first === CLOSE_ARRAY) {
        this.#expected = 'item';
        return start + 1;
      }
    }
    const mayStream = outer && byte === OPEN_OBJECT;
    let end = containerEnd(mayStream ? bytes.subarray(0, start + LARGE_BYTES) : bytes, start, line);
    if (end < 0 && mayStream && bytes.length >= start + LARGE_BYTES) {
      this.#stream = new ObjectStream(this.#document, this.#parse);
      this.#streamLine = line;
      return start + 1;
    }
    if (end < 0 && !last) return -1;
    if (end < 0) end = bytes.length;
    this.#add(this.#parse(bytes.subarray(start, end), line));
    return end;
  }

  #stepInStream(stream: ObjectStream, bytes: Uint8Array, start: number, line: number, last: boolean): number {
    const end = stream.step(bytes, start, line, last);
    if (!stream.isClosed) return end;
    this.#stream = undefined;
    const piece = { value: stream.members, placeOf: () => `The object at line ${this.#streamLine}` };
    if (stream.listPath) this.#document.endList(piece, stream.listPath);
    else this.#document.add(piece, true);
    return end;
  }

  /** Apart from arrays and objects, only null can stand for a point: a missing one. */
  #stepOverNull(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    const shown = 16;
    if (start + shown > bytes.length && !last) return -1;
    const [word] = decodeText(bytes.subarray(start, start + shown)).match(/^[\w.+-]+|./s) ?? [''];
    if (word === 'null' && this.#expected !== 'comma') {
      this.#add(new JsonPiece(word, line));
      return start + word.length;
    }
    const needed = this.#expected === 'comma' ? "',' or ']'" : 'an array or an object';
    throw parseError(`Line ${line} has ${describe(word)} where JSON points need ${needed}. Correct it.`);
  }

  #add(piece: Piece): void {
    this.#document.add(piece, this.#expected === 'value');
    if (this.#expected === 'item') this.#expected = 'comma';
  }

  #checkSize(size: number, line: number): void {
    // A small value is always allowed, so that the limit does not depend on how the bytes arrive.
    const limit = Math.min(MAX_JSON_BYTES, Math.max((this.#sink.options.memoryLimit ?? Infinity) / 4, 4 * LARGE_BYTES));
    if (size + (this.#stream?.keptBytes ?? 0) <= limit) return;
    const cause = limit < MAX_JSON_BYTES ? 'a quarter of memoryLimit' : 'the limit';
    throw limitError(
      `Line ${line} starts JSON that must be held whole and is larger than ${cause}, ${Math.floor(limit / 2 ** 20)} MiB. ` +
        "Put the points in an array, in a list named 'points', or in JSON Lines.",
    );
  }

  finish(): void {
    this.#document.finish();
    if (this.#stream) throw parseError(`The file ends at line ${this.#line} with its object open. Get a whole copy.`);
    if (this.#expected !== 'value')
      throw parseError(`The file ends at line ${this.#line} with its array open. Get a whole copy.`);
  }
}
