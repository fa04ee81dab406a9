import { parseError } from '../faults';
import { HEAD_BYTES } from '../limits';
import { COMMA, QUOTE } from '../text/ascii';
import type { JsonDocument } from './document';
import { CLOSE_ARRAY, CLOSE_OBJECT, OPEN_ARRAY, OPEN_OBJECT, skipSpacing, valueEnd } from './extent';
import type { Piece } from './parse';

/** A value larger than this is not held whole, where that can be helped. */
export const LARGE_BYTES: number = HEAD_BYTES;
/** The items of a large list are parsed about this many bytes at a time. */
const RUN_BYTES = 2 ** 16;
const COLON = 58;

/** Parses bytes that begin on `line`, as a value or as the items of a list. */
export type PieceParser = (bytes: Uint8Array, line: number, isItems?: boolean) => Piece;

/** An object that is open, with its members so far. */
interface OpenObject {
  readonly members: Record<string, unknown>;
  key: string;
}

/**
 * Reads an object that is too large to hold. Its list of points or features goes to the document a run of items at a
 * time, and large lists after that one are passed over. All else is kept, for the document to judge at the end.
 */
export class ObjectStream {
  /** The outermost object, without the content of the lists that were streamed or passed over. */
  readonly members: Record<string, unknown> = Object.create(null);
  /** The keys that lead to the list that was streamed, if one was. */
  listPath: string[] | undefined;
  /** The bytes of all the values that are kept. */
  keptBytes = 0;
  readonly #document: JsonDocument;
  readonly #parse: PieceParser;
  readonly #open: OpenObject[] = [{ members: this.members, key: '' }];
  #expected: 'key' | 'colon' | 'value' | 'comma' | 'item' = 'key';
  #list: 'streamed' | 'skipped' | undefined;

  constructor(document: JsonDocument, parse: PieceParser) {
    this.#document = document;
    this.#parse = parse;
  }

  get isClosed(): boolean {
    return this.#open.length === 0;
  }

  /** Reads one mark, key, value or run of items, and returns its end; -1 if that takes more bytes. */
  step(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    const byte = bytes[start];
    const expected = this.#expected;
    const object = this.#open[this.#open.length - 1];
    if (expected === 'value') return this.#readValue(bytes, start, line, last);
    if (expected === 'item' && byte !== CLOSE_ARRAY) return this.#readItems(bytes, start, line, last);
    if (expected === 'key' && byte === QUOTE) {
      const end = valueEnd(bytes, start, line);
      if (end < 0) return -1;
      object.key = `${this.#parse(bytes.subarray(start, end), line).value}`;
      this.#expected = 'colon';
      return end;
    }
    if (expected === 'colon' && byte === COLON) {
      this.#expected = 'value';
    } else if (expected === 'comma' && byte === COMMA) {
      this.#expected = this.#list ? 'item' : 'key';
    } else if (expected !== 'colon' && byte === (this.#list ? CLOSE_ARRAY : CLOSE_OBJECT)) {
      if (!this.#list) this.#open.pop();
      this.#list = undefined;
      this.#expected = 'comma';
    } else {
      const found = String.fromCharCode(byte);
      throw parseError(`Line ${line} has '${found}' where JSON needs a ${expected}. Correct it, or get a whole copy.`);
    }
    return start + 1;
  }

  #readValue(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    const { members, key } = this.#open[this.#open.length - 1];
    const isLarge = isLargeValue(bytes, start, line, last);
    if (isLarge === undefined) return -1;
    if (isLarge && bytes[start] === OPEN_OBJECT) {
      const inner = Object.create(null);
      members[key] = inner;
      this.#open.push({ members: inner, key: '' });
      this.#expected = 'key';
      return start + 1;
    }
    if (isLarge && bytes[start] === OPEN_ARRAY && this.#openList(bytes[skipSpacing(bytes, start + 1)]))
      return start + 1;
    const end = valueEnd(bytes, start, line);
    if (end < 0) return -1;
    members[key] = this.#parse(bytes.subarray(start, end), line).value;
    this.keptBytes += end - start;
    this.#expected = 'comma';
    return end;
  }

  /** Starts on a large list whose first item begins with the byte `first`, unless it must be held whole. */
  #openList(first: number): boolean {
    const { members, key } = this.#open[this.#open.length - 1];
    const holdsRecords = first === OPEN_ARRAY || first === OPEN_OBJECT;
    if (this.listPath) this.#list = 'skipped';
    else if (holdsRecords && this.#document.startList(members, key)) this.#list = 'streamed';
    else return false;
    this.listPath ??= this.#open.map((object) => object.key);
    // What stands for the list shows whether it could have held points.
    members[key] = holdsRecords ? [[]] : [0];
    this.#expected = 'item';
    return true;
  }

  #readItems(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    // Where a run ends must not depend on how much has arrived.
    if (!last && bytes.length < start + RUN_BYTES) return -1;
    let end = valueEnd(bytes, start, line);
    if (end < 0) return -1;
    const run = bytes.subarray(0, start + RUN_BYTES);
    for (let comma = skipSpacing(run, end); run[comma] === COMMA; comma = skipSpacing(run, end)) {
      const next = skipSpacing(run, comma + 1);
      const nextEnd = run[next] === CLOSE_ARRAY ? -1 : valueEnd(run, next, line);
      if (nextEnd < 0) break;
      end = nextEnd;
    }
    if (this.#list === 'streamed') this.#document.addItems(this.#parse(bytes.subarray(start, end), line, true));
    this.#expected = 'comma';
    return end;
  }
}

/** Whether the value at `start` is large; `undefined` if that takes more bytes to tell. */
function isLargeValue(bytes: Uint8Array, start: number, line: number, last: boolean): boolean | undefined {
  if (valueEnd(bytes.subarray(0, start + LARGE_BYTES), start, line) >= 0) return false;
  if (bytes.length >= start + LARGE_BYTES) return true;
  return last ? false : undefined;
}
