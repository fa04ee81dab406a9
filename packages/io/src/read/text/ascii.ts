export const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const PERCENT = 37;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const BACKSLASH = 92;
export const BACKTICK = 96;
export const LAST_ASCII = 127;

export const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === RETURN;

export const isBlank = (byte: number): boolean => byte === SPACE || byte === TAB;

/** The first line end from `start` on, or the end of the bytes. */
export function findLineEnd(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && !isLineEnd(bytes[end])) end++;
  return end;
}

export function startsWith(bytes: Uint8Array, prefix: string, start = 0): boolean {
  for (let i = 0; i < prefix.length; i++) if (bytes[start + i] !== prefix.charCodeAt(i)) return false;
  return true;
}

/** A character for each byte, so that a pattern can find text among binary data, and give its position. */
export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 4096)
    text += String.fromCharCode(...bytes.subarray(start, start + 4096));
  return text;
}

/** The length of the UTF-8 byte-order mark that `bytes` begin with, or 0. */
export const markLength = (bytes: Uint8Array): number => (startsWith(bytes, '\xef\xbb\xbf') ? 3 : 0);

/** In UTF-8: the no-break, thin, narrow no-break and ideographic spaces, and a byte-order mark in joined files. */
const WIDE_BLANKS = ['\xc2\xa0', '\xe2\x80\x89', '\xe2\x80\xaf', '\xe3\x80\x80', '\xef\xbb\xbf'];

/** The length in bytes of the blank or control character at `start`; 0 for anything else, line ends included. */
export function blankLength(bytes: Uint8Array, start: number): number {
  const byte = bytes[start];
  if (byte <= LAST_ASCII) return byte <= SPACE && !isLineEnd(byte) ? 1 : 0;
  return WIDE_BLANKS.find((blank) => startsWith(bytes, blank, start))?.length ?? 0;
}

/** Whether a file starts with more than a stray few bytes that no text has. It looks past binary STL's title. */
export const isBinary = (bytes: Uint8Array): boolean => bytes.subarray(0, 512).filter((byte) => byte < 8).length > 2;
