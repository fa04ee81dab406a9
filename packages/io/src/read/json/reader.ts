import { describe } from '@hull/geom/internal';
import { limitError, parseError } from '../faults';
import type { FormatReader } from '../format-reader';
import { MAX_JSON_BYTES } from '../limits';
import type { PointSink } from '../sink';
import { COMMA, markLength } from '../text/ascii';
import { decodeText, LEGACY_WARNING } from '../text/encoding';
import { JsonDocument } from './document';
import { CLOSE_ARRAY, containerEnd, countLines, OPEN_ARRAY, OPEN_OBJECT, skipSpacing } from './extent';
import { JsonPiece } from './parse';

const opensContainer = (byte: number): boolean => byte === OPEN_ARRAY || byte === OPEN_OBJECT;

/**
 * Cuts JSON into pieces that are parsed one at a time: the items of an outer array of rows or objects, and otherwise
 * each outer value, of which JSON Lines has many.
 */
export class JsonReader implements FormatReader {
  readonly #sink: PointSink;
  readonly #document: JsonDocument;
  #line = 1;
  #started = false;
  /** What may come next: an outer value, or within an outer array, an item or a comma. */
  #expected: 'value' | 'item' | 'comma' = 'value';
  readonly #onLegacy = (): void => this.#sink.warn(LEGACY_WARNING);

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
        if (last) this.#line = line;
        return position;
      }
      this.#line = line + countLines(bytes, start, end);
      position = end;
    }
  }

  /** Reads one bracket, comma or piece, and returns its end; -1 if that takes more bytes. */
  #step(bytes: Uint8Array, start: number, line: number, last: boolean): number {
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
      const first = bytes[skipSpacing(bytes, start + 1)];
      if (opensContainer(first) || first === CLOSE_ARRAY) {
        this.#expected = 'item';
        return start + 1;
      }
    }
    let end = containerEnd(bytes, start, line);
    if (end < 0 && !last) return -1;
    if (end < 0) end = bytes.length;
    this.#checkSize(end - start, line);
    this.#add(new JsonPiece(decodeText(bytes.subarray(start, end), this.#onLegacy), line));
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

  #add(piece: JsonPiece): void {
    this.#document.add(piece, this.#expected === 'value');
    if (this.#expected === 'item') this.#expected = 'comma';
  }

  #checkSize(size: number, line: number): void {
    if (size <= MAX_JSON_BYTES) return;
    throw limitError(
      `Line ${line} starts a JSON value larger than the limit of ${MAX_JSON_BYTES >> 20} MiB. Use an array or JSON Lines.`,
    );
  }

  finish(): void {
    this.#document.finish();
    if (this.#expected !== 'value')
      throw parseError(`The file ends at line ${this.#line} with its array open. Get a whole copy.`);
  }
}
