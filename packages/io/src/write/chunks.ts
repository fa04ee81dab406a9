/** Large enough that a write is worth its call, and far below the longest string. */
const CHUNK_LENGTH = 2 ** 16;

/** Joins pieces of text into chunks, with `after` following each piece. */
export function* chunked(pieces: Iterable<string>, after = '\n'): Generator<string, void, undefined> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece + after;
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
  }
  if (chunk !== '') yield chunk;
}

/** The shortest text that reads back as the same double. */
export const numberText = (value: number): string => (Object.is(value, -0) ? '-0' : `${value}`);

/** Row `index` of a flat array as text, filled up with zeros to `padded` numbers. */
export function rowText(flat: ArrayLike<number>, width: number, index: number, padded = width, gap = ' '): string {
  let text = '';
  for (let k = 0; k < padded; k++) text += (k > 0 ? gap : '') + (k < width ? numberText(flat[index * width + k]) : '0');
  return text;
}

/** Packs binary records into chunks. */
export class ByteChunks {
  view: DataView = new DataView(new ArrayBuffer(CHUNK_LENGTH));
  #length = 0;

  /** Makes room for a record, and yields the chunk so far if that had none. Returns the record's offset in `view`. */
  *reserve(size: number): Generator<Uint8Array, number, undefined> {
    if (this.#length + size > this.view.byteLength) {
      yield this.rest();
      this.view = new DataView(new ArrayBuffer(Math.max(size, CHUNK_LENGTH)));
      this.#length = 0;
    }
    this.#length += size;
    return this.#length - size;
  }

  rest(): Uint8Array {
    return new Uint8Array(this.view.buffer, 0, this.#length);
  }
}
