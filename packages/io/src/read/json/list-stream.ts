import type { HullError } from '@hull/geom';
import { parseError } from '../faults';
import { HEAD_BYTES } from '../limits';
import { COMMA } from '../text/ascii';
import { CLOSE_ARRAY, OPEN_ARRAY, OPEN_OBJECT, skipSpacing, valueEnd } from './extent';
import type { Piece } from './parse';

/** A value larger than this is not held whole, where that can be helped. */
export const LARGE_BYTES: number = HEAD_BYTES;
/** The items of a large list are parsed about this many bytes at a time. */
const RUN_BYTES = 2 ** 16;

/** Parses bytes that begin on `line`, as a value or as the items of a list. */
export type PieceParser = (bytes: Uint8Array, line: number, isItems?: boolean) => Piece;

/** Takes a run of items, as a list that is `depth` arrays deep. */
type RunTaker = (run: Piece, depth: number) => void;

/** A large item that is streamed in its turn. */
export interface Nested {
  readonly stream: Pick<ListStream, 'step' | 'isClosed' | 'keptBytes'>;
  onClose?(): void;
}

export function unexpected(byte: number, expected: string, line: number): HullError {
  const found = String.fromCharCode(byte);
  return parseError(`Line ${line} has '${found}' where JSON needs a ${expected}. Correct it, or get a whole copy.`);
}

/** Whether the value at `start` is large; `undefined` if that takes more bytes to tell. */
export function isLargeValue(bytes: Uint8Array, start: number, line: number, last: boolean): boolean | undefined {
  if (valueEnd(bytes.subarray(0, start + LARGE_BYTES), start, line) >= 0) return false;
  if (bytes.length >= start + LARGE_BYTES) return true;
  return last ? false : undefined;
}

/** Reads a list that is too large to hold, from just after its opening bracket, a run of items at a time. */
export class ListStream {
  isClosed = false;
  readonly #parse: PieceParser;
  readonly #depth: number;
  readonly #take: RunTaker | undefined;
  readonly #openObject: ((line: number) => Nested) | undefined;
  #expectsComma = false;
  #nested: Nested | undefined;

  /**
   * `depth` counts this list and the levels of lists within it that may be streamed too. Without `take`, the items are
   * passed over. Without `openObject`, an item that is an object is held whole.
   */
  constructor(parse: PieceParser, depth: number, take?: RunTaker, openObject?: (line: number) => Nested) {
    this.#parse = parse;
    this.#depth = depth;
    this.#take = take;
    this.#openObject = openObject;
  }

  get keptBytes(): number {
    return this.#nested?.stream.keptBytes ?? 0;
  }

  /** Reads one mark or run of items, and returns its end; -1 if that takes more bytes. */
  step(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    if (this.#nested) return this.#stepIn(this.#nested, bytes, start, line, last);
    const byte = bytes[start];
    if (byte === CLOSE_ARRAY) this.isClosed = true;
    else if (!this.#expectsComma) return this.#readItems(bytes, start, line, last);
    else if (byte === COMMA) this.#expectsComma = false;
    else throw unexpected(byte, 'comma', line);
    return start + 1;
  }

  #stepIn({ stream, onClose }: Nested, bytes: Uint8Array, start: number, line: number, last: boolean): number {
    const end = stream.step(bytes, start, line, last);
    if (!stream.isClosed) return end;
    this.#nested = undefined;
    onClose?.();
    return end;
  }

  #open(first: number, line: number): Nested | undefined {
    if (first === OPEN_OBJECT) return this.#openObject?.(line);
    if (first !== OPEN_ARRAY || this.#depth === 1) return undefined;
    return { stream: new ListStream(this.#parse, this.#depth - 1, this.#take) };
  }

  #readItems(bytes: Uint8Array, start: number, line: number, last: boolean): number {
    // Where a run ends must not depend on how much has arrived.
    if (!last && bytes.length < start + RUN_BYTES) return -1;
    const isLarge = isLargeValue(bytes, start, line, last);
    if (isLarge === undefined) return -1;
    if (isLarge) this.#nested = this.#open(bytes[start], line);
    const end = this.#nested ? start + 1 : runEnd(bytes, start, line);
    if (end < 0) return -1;
    if (!this.#nested) this.#take?.(this.#parse(bytes.subarray(start, end), line, true), this.#depth);
    this.#expectsComma = true;
    return end;
  }
}

/** Where the item at `start` ends, with those after it that fit in a run; -1 if it does not end within the bytes. */
function runEnd(bytes: Uint8Array, start: number, line: number): number {
  let end = valueEnd(bytes, start, line);
  if (end < 0) return -1;
  const run = bytes.subarray(0, start + RUN_BYTES);
  for (let comma = skipSpacing(run, end); run[comma] === COMMA; comma = skipSpacing(run, end)) {
    const next = skipSpacing(run, comma + 1);
    const nextEnd = run[next] === CLOSE_ARRAY ? -1 : valueEnd(run, next, line);
    if (nextEnd < 0) break;
    end = nextEnd;
  }
  return end;
}
