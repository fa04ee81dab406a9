import { LINE_FEED, transcoderFor } from '@hull/io/internal';

/** Reads the next bytes into the buffer, and gives their number. It fills the buffer unless the input ends. */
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

/** Small enough to stay in cache. Fresh memory for a whole file would cost about as much as parsing it. */
const PIECE_BYTES = 2 ** 20;

/** Enough of the input to tell its encoding. */
const HEAD_BYTES = 1024;

/** The same input in UTF-8. Windows PowerShell saves redirected output as UTF-16. */
function inUtf8(original: Source): Source {
  const head = new Uint8Array(HEAD_BYTES);
  const start = head.subarray(0, original(head));
  const transcode = transcoderFor(start, {});
  let hasEnded = start.length < HEAD_BYTES;
  let pending = sourceOf(transcode ? transcode(start, hasEnded) : start);
  return (buffer) => {
    let filled = pending(buffer);
    while (filled < buffer.length && !hasEnded) {
      const room = buffer.subarray(filled);
      let length = original(room);
      hasEnded = length < room.length;
      if (transcode) {
        pending = sourceOf(transcode(room.subarray(0, length), hasEnded));
        length = pending(room);
      }
      filled += length;
    }
    return filled;
  };
}

/** The input in UTF-8, in pieces of whole lines that end in a line feed. Each piece overwrites the last. */
export function* piecesOf(original: Source): Generator<Uint8Array, undefined> {
  const source = inUtf8(original);
  let buffer = new Uint8Array(PIECE_BYTES);
  // `kept` counts the bytes of an unfinished line, which wait at the start of the buffer.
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
