import { parseError } from '../faults';
import type { ReadOptions } from '../options';
import { isBinary, markLength, startsWith } from './ascii';

/** Turns the next piece of a file into UTF-8. */
export type Transcoder = (bytes: Uint8Array, last: boolean) => Uint8Array;

export const LEGACY_WARNING =
  "The text is not UTF-8, so names and labels were read as Windows-1252. Name another with the option 'encoding'.";

const REPLACEMENT = '\ufffd';
const utf8 = /* @__PURE__ */ new TextDecoder();

/** Text from UTF-8, or from Windows-1252 where it is not that. Numbers are the same in both. */
export function decodeText(bytes: Uint8Array, onLegacy?: () => void): string {
  const text = utf8.decode(bytes);
  if (!text.includes(REPLACEMENT)) return text;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    onLegacy?.();
    // Streaming avoids a shortcut in some versions of Node that decodes this encoding as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** UTF-16 by its byte-order mark, or by the zero in every other byte that mostly ASCII text has. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe\0\0') || startsWith(bytes, '\0\0\xfe\xff')) {
    throw parseError('The text is in UTF-32, which cannot be read. Save it as UTF-8.');
  }
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const pairs = Math.min(bytes.length, 1024) >> 1;
  let little = 0;
  let big = 0;
  for (let i = 0; i < 2 * pairs; i += 2) {
    if (bytes[i] === 0 && bytes[i + 1] === 0) return undefined;
    if (bytes[i + 1] === 0) little++;
    if (bytes[i] === 0) big++;
  }
  return little > pairs / 2 ? 'utf-16le' : big > pairs / 2 ? 'utf-16be' : undefined;
}

/** What a file needs to become UTF-8, if anything. A mark in the file overrides the option. */
export function transcoderFor(head: Uint8Array, { encoding }: ReadOptions): Transcoder | undefined {
  // The zeros of UTF-16 make it look binary.
  const isText = !isBinary(head) || /16/.test(encoding ?? '');
  const named = isText && markLength(head) === 0 ? encoding : undefined;
  const decoder = new TextDecoder(wideEncoding(head) ?? named);
  if (decoder.encoding === 'utf-8') return undefined;
  const encoder = new TextEncoder();
  return (piece, last) => encoder.encode(decoder.decode(piece, { stream: true }) + (last ? decoder.decode() : ''));
}
