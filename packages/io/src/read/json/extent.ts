import { limitError } from '../faults';
import { MAX_NESTING } from '../limits';
import {
  BACKSLASH,
  BACKTICK,
  COMMA,
  findLineEnd,
  HASH,
  isLineEnd,
  LINE_FEED,
  QUOTE,
  RETURN,
  SLASH,
  SPACE,
} from '../text/ascii';

export const OPEN_ARRAY = 91;
export const CLOSE_ARRAY = 93;
export const OPEN_OBJECT = 123;
export const CLOSE_OBJECT = 125;
const STAR = 42;
const ENDS_WORD = [COMMA, CLOSE_ARRAY, CLOSE_OBJECT, SLASH];

export function countLines(bytes: Uint8Array, start: number, end: number): number {
  let lines = 0;
  for (let position = start; position < end; position++) {
    if (bytes[position] === RETURN || (bytes[position] === LINE_FEED && bytes[position - 1] !== RETURN)) lines++;
  }
  return lines;
}

/** The end of the comment at `start`: `start` itself if there is none, and the end of the bytes if it runs on. */
function commentEnd(bytes: Uint8Array, start: number): number {
  let position = start + 1;
  if (bytes[start] === SLASH && bytes[position] === STAR) {
    for (position += 2; position < bytes.length; position++) {
      if (bytes[position] === SLASH && bytes[position - 1] === STAR) return position + 1;
    }
    return bytes.length;
  }
  if (bytes[start] === SLASH && position < bytes.length && bytes[position] !== SLASH) return start;
  return findLineEnd(bytes, position);
}

/** The first position from `start` on that holds no blank or comment. Markdown's fence counts as one. */
export function skipSpacing(bytes: Uint8Array, start: number): number {
  let position = start;
  while (position < bytes.length) {
    const byte = bytes[position];
    const isComment = byte === SLASH || byte === HASH || byte === BACKTICK;
    const next = byte <= SPACE ? position + 1 : isComment ? commentEnd(bytes, position) : position;
    if (next === position) break;
    position = next;
  }
  return position;
}

/** Where the string at `start` stops. None goes past its line: stopping there lets the parser name the fault. */
function closingQuote(bytes: Uint8Array, start: number): number {
  let position = start + 1;
  while (position < bytes.length && bytes[position] !== QUOTE && !isLineEnd(bytes[position])) {
    position += bytes[position] === BACKSLASH ? 2 : 1;
  }
  return position;
}

/** Where the value at `start`, which is on `line`, ends; -1 if not within the bytes. */
export function valueEnd(bytes: Uint8Array, start: number, line: number): number {
  const first = bytes[start];
  if (first === OPEN_ARRAY || first === OPEN_OBJECT) return containerEnd(bytes, start, line);
  let end = first === QUOTE ? closingQuote(bytes, start) + 1 : start + 1;
  while (first !== QUOTE && bytes[end] > SPACE && !ENDS_WORD.includes(bytes[end])) end++;
  return end < bytes.length ? end : -1;
}

/** Where the array or object at `start`, which is on `line`, ends; -1 if not within the bytes. */
export function containerEnd(bytes: Uint8Array, start: number, line: number): number {
  for (let position = start, depth = 0; position < bytes.length; position++) {
    const byte = bytes[position];
    if (byte === QUOTE) {
      position = closingQuote(bytes, position);
      if (isLineEnd(bytes[position])) return position;
    } else if (byte === SLASH || byte === HASH) {
      position = Math.max(position, commentEnd(bytes, position) - 1);
    } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) {
      if (--depth === 0) return position + 1;
    } else if ((byte === OPEN_ARRAY || byte === OPEN_OBJECT) && ++depth > MAX_NESTING) {
      const place = line + countLines(bytes, start, position);
      throw limitError(`Line ${place} nests deeper than the limit of ${MAX_NESTING} levels. Flatten the JSON.`);
    }
  }
  return -1;
}
