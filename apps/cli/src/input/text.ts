import { transcoderFor } from '@hull/io/internal';

/** Decodes the pieces of a text file in order. Its first bytes may show an encoding, which overrides the named one. */
export function decoderFor(head: Uint8Array, encoding?: string): (piece: Uint8Array) => string {
  const toUtf8 = transcoderFor(head, { encoding });
  const decoder = new TextDecoder();
  return (piece) => decoder.decode(toUtf8 ? toUtf8(piece, false) : piece, { stream: true });
}

/** The text of a whole file. */
export const textOf = (bytes: Uint8Array, encoding?: string): string => decoderFor(bytes, encoding)(bytes);

/** The number in some text, or NaN. `Number` alone would take a blank for 0. */
export const numberIn = (text = ''): number => (text.trim() === '' ? Number.NaN : Number(text));
