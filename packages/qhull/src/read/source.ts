/** Fills the buffer, short of the end of the input, and gives the number of bytes. */
export type Source = (buffer: Uint8Array) => number;

export function sourceOf(input: string | Uint8Array): Source {
  let rest = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  return (buffer) => {
    const piece = rest.subarray(0, buffer.length);
    buffer.set(piece);
    rest = rest.subarray(piece.length);
    return piece.length;
  };
}

export const LINE_FEED = 10;
/** Small enough to stay in cache. Fresh memory for a whole file would cost about as much as parsing it. */
const PIECE_BYTES = 2 ** 20;

/** The input in pieces of whole lines, each with its line feed. Each piece overwrites the last. */
export function* piecesOf(source: Source): Generator<Uint8Array, undefined> {
  let buffer = new Uint8Array(PIECE_BYTES);
  for (let kept = 0; ; ) {
    let filled = kept + source(buffer.subarray(kept));
    if (filled < buffer.length) {
      if (filled > 0 && buffer[filled - 1] !== LINE_FEED) buffer[filled++] = LINE_FEED;
      if (filled > 0) yield buffer.subarray(0, filled);
      return;
    }
    const end = buffer.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      yield buffer.subarray(0, end);
      buffer.copyWithin(0, end);
    } else {
      const full = buffer;
      buffer = new Uint8Array(2 * full.length);
      buffer.set(full);
    }
    kept = filled - end;
  }
}
