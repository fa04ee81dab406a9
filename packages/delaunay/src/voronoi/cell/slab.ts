/** Room for about a hundred 2-d cells. A cell that is kept holds on to its whole slab, so it is not larger. */
const SLAB_BYTES = 16384;

/** Hands out small typed arrays as views of shared buffers, because a buffer of its own costs more than a cell does. */
export class Slab {
  #buffer = new ArrayBuffer(0);
  /** A view's length is quicker to read than its buffer's. */
  #bytes = new Uint8Array(0);
  #used = 0;
  readonly #size: number;
  #empty: Float64Array | undefined;

  /** With a size of 0, each array has a buffer of its own. */
  constructor(size: number = SLAB_BYTES) {
    this.#size = size;
  }

  doubles(length: number): Float64Array {
    if (this.#size === 0) return new Float64Array(length);
    const start = this.#take(8 * length);
    return new Float64Array(this.#buffer, start, length);
  }

  indexes(length: number): Uint32Array {
    if (this.#size === 0) return new Uint32Array(length);
    const start = this.#take(4 * (length + (length & 1)));
    return new Uint32Array(this.#buffer, start, length);
  }

  /** An array without entries. Even that is costly, so the users of one buffer share one, which is a view of it. */
  empty(): Float64Array {
    if (this.#size === 0) return new Float64Array(0);
    this.#empty ??= new Float64Array(this.#buffer, 0, 0);
    return this.#empty;
  }

  copyDoubles(values: readonly number[]): Float64Array {
    const copy = this.doubles(values.length);
    for (let k = 0; k < values.length; k++) copy[k] = values[k];
    return copy;
  }

  copyIndexes(values: readonly number[]): Uint32Array {
    const copy = this.indexes(values.length);
    for (let k = 0; k < values.length; k++) copy[k] = values[k];
    return copy;
  }

  #take(bytes: number): number {
    // A buffer that was transferred to a worker has length 0, and is replaced like a full one.
    if (this.#used + bytes >= this.#bytes.length) {
      this.#buffer = new ArrayBuffer(Math.max(bytes, this.#size));
      this.#bytes = new Uint8Array(this.#buffer);
      this.#used = 0;
      this.#empty = undefined;
    }
    this.#used += bytes;
    return this.#used - bytes;
  }
}
