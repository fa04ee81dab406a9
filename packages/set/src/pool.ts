/** Ends every set. Elements are the integers from 0 to 2^31 - 1. */
export const END = -1;

/** The handle of the empty set, valid in every pool. It needs no block, so zeroed memory reads as empty sets. */
export const EMPTY = 0;

// A block is a header and then the elements with their sentinel. A handle is the position of the first element.
const HEADER = 2;
const SIZE_CLASS = -2;
/** The element count; in a free block, the handle of the next free block of its class. */
const SIZE = -1;
const SMALLEST_CLASS = 2;

/** How a {@link SetPool} gets its memory. */
export interface SetPoolOptions {
  /** The 32-bit words to start with. */
  readonly capacity?: number;
  /** Supplies the memory: an array of at least `length` words that begins with `words`. It may throw to refuse. */
  readonly grow?: (words: Int32Array, length: number) => Int32Array;
}

export function checkElement(element: number): void {
  if ((element | 0) !== element || element < 0) {
    throw new RangeError(`A set holds whole numbers from 0 to 2^31 - 1, but received ${element}.`);
  }
}

function doubled(words: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(Math.max(length, 2 * words.length));
  larger.set(words);
  return larger;
}

/** The memory of many sets: one growing buffer, cut into blocks of 2^k words, with a free list for each k. */
export class SetPool {
  /**
   * The elements of `set` are `words[set]`, `words[set + 1]`, … up to {@link END}.
   * Any call that may allocate can replace this array.
   */
  words: Int32Array;
  #top = 1;
  readonly #freeLists: number[] = [];
  readonly #grow: (words: Int32Array, length: number) => Int32Array;

  constructor({ capacity = 256, grow = doubled }: SetPoolOptions = {}) {
    this.#grow = grow;
    this.words = grow(new Int32Array(0), Math.max(Math.ceil(capacity), 1));
    this.words[EMPTY] = END;
  }

  /** A set of `size` elements, terminated, for the caller to fill in. */
  allocate(size: number): number {
    const sizeClass = Math.max(32 - Math.clz32(size + HEADER), SMALLEST_CLASS);
    while (this.#freeLists.length <= sizeClass) this.#freeLists.push(EMPTY);
    let set = this.#freeLists[sizeClass];
    if (set === EMPTY) set = this.#carve(sizeClass);
    else this.#freeLists[sizeClass] = this.words[set + SIZE];
    this.resize(set, size);
    return set;
  }

  /** A set of the given elements, in their order. */
  create(elements: ArrayLike<number> = []): number {
    for (let i = 0; i < elements.length; i++) checkElement(elements[i]);
    const set = this.allocate(elements.length);
    this.words.set(elements, set);
    return set;
  }

  /** Gives a set's block back. Its handle must not be used again. */
  free(set: number): void {
    if (set === EMPTY) return;
    const sizeClass = this.words[set + SIZE_CLASS];
    this.words[set + SIZE] = this.#freeLists[sizeClass];
    this.#freeLists[sizeClass] = set;
  }

  /** How many elements a set has. */
  size(set: number): number {
    return set === EMPTY ? 0 : this.words[set + SIZE];
  }

  /** How many elements the set's block holds. */
  capacity(set: number): number {
    return set === EMPTY ? 0 : (1 << this.words[set + SIZE_CLASS]) - HEADER - 1;
  }

  /** Moves the sentinel of an allocated set, within its capacity. */
  resize(set: number, size: number): void {
    this.words[set + SIZE] = size;
    this.words[set + size] = END;
  }

  /** A copy of a set's elements. */
  toArray(set: number): number[] {
    return Array.from(this.words.subarray(set, set + this.size(set)));
  }

  #carve(sizeClass: number): number {
    const set = this.#top + HEADER;
    const top = this.#top + ((1 << sizeClass) >>> 0);
    if (top > this.words.length) this.words = this.#grow(this.words, top);
    this.#top = top | 0;
    this.words[set + SIZE_CLASS] = sizeClass;
    return set;
  }
}
