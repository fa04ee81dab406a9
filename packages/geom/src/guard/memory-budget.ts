import { HullError } from './error';
import { BLOCK_BYTES, putOnShelf, returnBlock, takeBlock, takeFromShelf } from './shelf';

const DEFAULT_LIMIT = 4 * 2 ** 30;
/** Offsets into a buffer are kept as 32-bit integers, and older runtimes allocate no more than this. */
const LARGEST_BUFFER = 2 ** 32 - 8;
const SMALL = BLOCK_BYTES / 2;

const readable = (bytes: number): string =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes)} bytes` : `${Math.ceil(bytes / 2 ** 20)} MiB`;

interface ArrayType<View> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): View;
}

function newBuffer(purpose: string, bytes: number): ArrayBuffer {
  let cause: unknown;
  try {
    if (bytes <= LARGEST_BUFFER) return new ArrayBuffer(bytes);
  } catch (error) {
    cause = error;
  }
  const fault = `Storing ${purpose} takes ${readable(bytes)} in one piece, more than this runtime gives.`;
  throw new HullError('LIMIT_EXCEEDED', `${fault} Use fewer points or dimensions.`, { cause });
}

/** Holds the large buffers of one computation to the option `memoryLimit`. */
export class MemoryBudget {
  readonly limit: number;
  #used = 0;
  readonly #borrowed: ArrayBuffer[] = [];
  /** Small arrays are cut from one block, of which `carved` bytes are taken. */
  #block: ArrayBuffer | undefined = undefined;
  #carved = 0;

  constructor(limit: number = DEFAULT_LIMIT) {
    this.limit = limit;
  }

  /** The bytes still to be had. */
  get available(): number {
    return this.limit - this.#used;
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
    this.#used += bytes;
  }

  release(bytes: number): void {
    this.#used -= bytes;
  }

  /** A zeroed buffer of `wanted` bytes, or of as few as `needed` when the budget is tight. */
  allocate(purpose: string, needed: number, wanted: number = needed): ArrayBuffer {
    return newBuffer(purpose, this.#grant(purpose, needed, wanted));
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

  /** Like {@link allocate}, by length, for working memory: it holds leftovers, and is void after {@link giveBack}. */
  borrow<View>(purpose: string, Type: ArrayType<View>, needed: number, wanted: number = needed): View {
    const size = Type.BYTES_PER_ELEMENT;
    const bytes = this.#grant(purpose, size * needed, size * wanted);
    const length = wanted === needed ? needed : bytes / size;
    if (bytes <= SMALL && this.#carved + bytes <= BLOCK_BYTES) {
      this.#block ??= takeBlock();
      this.#carved += bytes;
      return new Type(this.#block, this.#carved - bytes, length);
    }
    const buffer = takeFromShelf(bytes) ?? newBuffer(purpose, bytes);
    this.#borrowed.push(buffer);
    return new Type(buffer, 0, length);
  }

  /** Like {@link grow}, by length, for words from {@link borrow}. */
  extend(purpose: string, words: Int32Array, needed: number, factor = 2): Int32Array {
    this.release(words.byteLength);
    const least = Math.ceil(Math.max(needed, words.length * 1.125));
    const larger = this.borrow(purpose, Int32Array, least, words.length * factor);
    larger.set(words);
    this.#shelve(words);
    return larger;
  }

  /** Gives back early some arrays from {@link borrow}, so that the rest of this computation can use their memory. */
  discard(...arrays: ArrayBufferView[]): void {
    for (const array of arrays) {
      this.release(array.byteLength);
      this.#shelve(array);
    }
  }

  /** Leaves all that was borrowed to the next computation. */
  giveBack(): void {
    if (this.#borrowed.length > 0) putOnShelf(this.#borrowed.splice(0));
    if (this.#block) returnBlock(this.#block);
    this.#block = undefined;
    this.#carved = 0;
  }

  #shelve(array: ArrayBufferView): void {
    const position = this.#borrowed.length > 0 ? this.#borrowed.indexOf(array.buffer as ArrayBuffer) : -1;
    if (position >= 0) putOnShelf(this.#borrowed.splice(position, 1));
  }

  #grant(purpose: string, needed: number, wanted: number): number {
    // Half of what is left at most, so that one generous buffer does not starve the others.
    const bytes = 8 * Math.ceil(Math.max(needed, Math.min(wanted, this.available / 2, LARGEST_BUFFER)) / 8);
    this.reserve(bytes, purpose);
    return bytes;
  }
}

/** Runs a job with a budget of its own. What it returns must not be borrowed memory. */
export function withBudget<Result>(limit: number | undefined, job: (budget: MemoryBudget) => Result): Result {
  const budget = new MemoryBudget(limit);
  const result = job(budget);
  budget.giveBack();
  return result;
}
