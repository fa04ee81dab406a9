import { limitError } from '../faults';
import { MAX_NESTING } from '../limits';
import { BACKSLASH, HASH, isLineEnd, LINE_FEED, QUOTE, RETURN, SLASH, SPACE } from '../text/ascii';

export const OPEN_ARRAY = 91;
export const CLOSE_ARRAY = 93;
export const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const STAR = 42;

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
  while (position < bytes.length && !isLineEnd(bytes[position])) position++;
  return position;
}

/** The first position from `start` on that holds no blank or comment. */
export function skipSpacing(bytes: Uint8Array, start: number): number {
  let position = start;
  while (position < bytes.length) {
    const byte = bytes[position];
    const next =
      byte <= SPACE ? position + 1 : byte === SLASH || byte === HASH ? commentEnd(bytes, position) : position;
    if (next === position) break;
    position = next;
  }
  return position;
}

/** Where the array or object at `start`, which is on `line`, ends; -1 if not within the bytes. */
export function containerEnd(bytes: Uint8Array, start: number, line: number): number {
  for (let position = start, depth = 0; position < bytes.length; position++) {
    const byte = bytes[position];
    if (byte === QUOTE) {
      for (position++; position < bytes.length && bytes[position] !== QUOTE; position++) {
        // No string goes past its line: stopping there lets the parser name the fault.
        if (isLineEnd(bytes[position])) return position;
        if (bytes[position] === BACKSLASH) position++;
      }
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
