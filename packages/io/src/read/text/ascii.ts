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
export const LAST_ASCII = 127;

export const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === RETURN;

export const isBlank = (byte: number): boolean => byte === SPACE || byte === TAB;

export function startsWith(bytes: Uint8Array, prefix: string, start = 0): boolean {
  for (let i = 0; i < prefix.length; i++) if (bytes[start + i] !== prefix.charCodeAt(i)) return false;
  return true;
}

/** The length of the UTF-8 byte-order mark that `bytes` begin with, or 0. */
export const markLength = (bytes: Uint8Array): number => (startsWith(bytes, '\xef\xbb\xbf') ? 3 : 0);
