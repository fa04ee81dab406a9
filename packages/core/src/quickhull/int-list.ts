/** A reusable list of 32-bit integers. Hot loops call `reserve` once and then write to `items` directly. */
export class IntList {
  items: Int32Array = new Int32Array(16);
  length = 0;

  /** Makes room for `capacity` items in all, and returns `items`, which may be a new array. */
  reserve(capacity: number): Int32Array {
    if (capacity > this.items.length) this.grow(capacity);
    return this.items;
  }

  push(item: number): void {
    this.reserve(this.length + 1)[this.length++] = item;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.length));
  }

  private grow(capacity: number): void {
    const items = new Int32Array(Math.max(capacity, 2 * this.items.length));
    items.set(this.items);
    this.items = items;
  }
}
