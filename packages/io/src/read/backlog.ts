/** Bytes that have arrived and are not yet read. */
export class Backlog {
  length = 0;
  #buffer = new Uint8Array(0);

  /** The waiting bytes and then `bytes`, which are not copied when nothing waits. Follow it with {@link keep}. */
  join(bytes: Uint8Array): Uint8Array {
    if (this.length === 0) return bytes;
    this.#append(bytes);
    return this.#buffer.subarray(0, this.length);
  }

  /** Keeps only the bytes from `start` on, of those that {@link join} returned. */
  keep(joined: Uint8Array, start: number): void {
    if (this.length === 0) {
      this.#append(joined.subarray(start));
    } else if (start > 0) {
      this.#buffer.copyWithin(0, start, this.length);
      this.length -= start;
    }
  }

  #append(bytes: Uint8Array): void {
    const length = this.length + bytes.length;
    if (length > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(length, 2 * this.#buffer.length));
      larger.set(this.#buffer.subarray(0, this.length));
      this.#buffer = larger;
    }
    this.#buffer.set(bytes, this.length);
    this.length = length;
  }
}
