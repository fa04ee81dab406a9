import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';

const CHUNK_BYTES = 2 ** 18;

function* chunksOf(start: Uint8Array, read: (buffer: Uint8Array) => number): Generator<Uint8Array> {
  let chunk = start;
  while (chunk.length > 0) {
    yield chunk;
    const buffer = new Uint8Array(CHUNK_BYTES);
    chunk = buffer.subarray(0, read(buffer));
  }
}

/** The content of gzip data that begins with `start` and goes on with what `read` gives. */
export function gunzip(
  start: Uint8Array,
  read: (buffer: Uint8Array) => number,
): (buffer: Uint8Array) => Promise<number> {
  const compressed = Readable.from(chunksOf(start, read), { objectMode: false });
  // A failure anywhere in the pipeline reaches the iterator.
  const chunks = pipeline(compressed, createGunzip({ chunkSize: CHUNK_BYTES }), () => {})[Symbol.asyncIterator]();
  let rest: Uint8Array = new Uint8Array(0);
  return async (buffer) => {
    let filled = 0;
    while (filled < buffer.length) {
      if (rest.length === 0) {
        const { done, value } = await chunks.next();
        if (done) break;
        rest = value;
      }
      const part = rest.subarray(0, buffer.length - filled);
      buffer.set(part, filled);
      filled += part.length;
      rest = rest.subarray(part.length);
    }
    return filled;
  };
}
