const DEFAULT_LIMIT = 4 * 2 ** 30;
/** Offsets into a buffer are kept as 32-bit integers, and older runtimes allocate no more than this. */
const LARGEST_BUFFER = 2 ** 32 - 8;

const readable = (bytes: number): string =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes)} bytes` : `${Math.ceil(bytes / 2 ** 20)} MiB`;

/** Holds the large buffers of one computation to a limit. A subclass says what kind of error a refusal is. */
export abstract class Budget {
  readonly limit: number;
  #used = 0;

  constructor(limit: number = DEFAULT_LIMIT) {
    this.limit = limit;
  }

  /** The error to throw when memory cannot be had. */
  abstract refusal(message: string, cause?: unknown): Error;

  /** The bytes still to be had. */
  get available(): number {
    return this.limit - this.#used;
  }

  /** Counts memory that is about to be allocated for `purpose`, or throws. */
  reserve(bytes: number, purpose: string): void {
    if (bytes > this.available) {
      throw this.refusal(
        `Storing ${purpose} takes more than the memory limit of ${readable(this.limit)}. ` +
          'Raise memoryLimit, or use fewer points or dimensions.',
      );
    }
    this.#used += bytes;
  }

  release(bytes: number): void {
    this.#used -= bytes;
  }

  /** The error for memory that is within the limit, but that the runtime does not give. */
  runtimeRefusal(purpose: string, cause?: unknown): Error {
    return this.refusal(
      `Storing ${purpose} takes more memory than this runtime gives. Use fewer points or dimensions.`,
      cause,
    );
  }

  /** A zeroed buffer of `wanted` bytes, or of as few as `needed` when the budget is tight. */
  allocate(purpose: string, needed: number, wanted: number = needed): ArrayBuffer {
    // Half of what is left at most, so that one generous buffer does not starve the others.
    const bytes = 8 * Math.ceil(Math.max(needed, Math.min(wanted, this.available / 2, LARGEST_BUFFER)) / 8);
    this.reserve(bytes, purpose);
    if (bytes > LARGEST_BUFFER) throw this.runtimeRefusal(purpose);
    try {
      return new ArrayBuffer(bytes);
    } catch (cause) {
      throw this.runtimeRefusal(purpose, cause);
    }
  }

  /** A larger copy of a buffer from {@link allocate}: `factor` times its size if the budget allows. */
  grow(purpose: string, buffer: ArrayBufferLike, needed: number, factor = 2): ArrayBuffer {
    const size = buffer.byteLength;
    this.release(size);
    // Growing by an eighth at least keeps the copying linear all the way to the limit.
    const larger = this.allocate(purpose, Math.max(needed, size * 1.125), size * factor);
    new Uint8Array(larger).set(new Uint8Array(buffer));
    return larger;
  }
}
