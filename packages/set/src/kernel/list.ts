import { copyWords, freeWords, newWords, noWords, type Words } from './memory';

/** A growing list of words. A hot loop calls `reserve` once and then writes to `items` directly. */
export class List {
  items: Words = noWords();
  length: i32 = 0;
  capacity: i32 = 0;

  /** Begins again with no memory. Call it before the first use in each scope. */
  reset(): void {
    this.items = noWords();
    this.length = 0;
    this.capacity = 0;
  }

  /**
   * Makes room for `capacity` items in all, and returns `items`. If that is a new array, the old one is void.
   * @inline
   */
  reserve(capacity: i32): Words {
    if (capacity > this.capacity) this.grow(capacity);
    return this.items;
  }

  /** @inline */
  push(item: i32): void {
    const length = this.length;
    this.reserve(length + 1)[length] = item;
    this.length = length + 1;
  }

  grow(needed: i32): void {
    const capacity = needed + (needed >> 1) + 64;
    const larger = newWords(capacity);
    copyWords(larger, this.items, 0, this.capacity);
    freeWords(this.items);
    this.items = larger;
    this.capacity = capacity;
  }
}
