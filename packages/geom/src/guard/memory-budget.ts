import { HullError } from './error';

const DEFAULT_LIMIT = 4 * 2 ** 30;
/** Offsets into a buffer are kept as 32-bit integers, and older runtimes allocate no more than this. */
const LARGEST_BUFFER = 2 ** 32 - 8;

const readable = (bytes: number): string =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes)} bytes` : `${Math.ceil(bytes / 2 ** 20)} MiB`;

/** Holds the large buffers of one computation to the option `memoryLimit`. */
export class MemoryBudget {
  readonly limit: number;
  private used = 0;

  constructor(limit: number = DEFAULT_LIMIT) {
    this.limit = limit;
  }

  /** The bytes still to be had. */
  get available(): number {
    return this.limit - this.used;
  }

  /** Counts memory that is about to be allocated for `purpose`, or throws `LIMIT_EXCEEDED`. */
  reserve(bytes: number, purpose: string): void {
    if (bytes > this.available) {
      throw new HullError(
        'LIMIT_EXCEEDED',
        `Storing ${purpose} takes more than the memory limit of ${readable(this.limit)}. ` +
          'Raise memoryLimit, or use fewer points or dimensions.',
      );
    }
    this.used += bytes;
  }

  release(bytes: number): void {
    this.used -= bytes;
  }

  /** A zeroed buffer of `wanted` bytes, or of as few as `needed` when the budget is tight. */
  allocate(purpose: string, needed: number, wanted: number = needed): ArrayBuffer {
    // Half of what is left at most, so that one generous buffer does not starve the others.
    const bytes = 8 * Math.ceil(Math.max(needed, Math.min(wanted, this.available / 2, LARGEST_BUFFER)) / 8);
    this.reserve(bytes, purpose);
    const refusal = (cause?: unknown): HullError =>
      new HullError(
        'LIMIT_EXCEEDED',
        `Storing ${purpose} takes ${readable(bytes)} in one piece, more than this runtime gives. ` +
          'Use fewer points or dimensions.',
        { cause },
      );
    if (bytes > LARGEST_BUFFER) throw refusal();
    try {
      return new ArrayBuffer(bytes);
    } catch (cause) {
      throw refusal(cause);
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
