import type { MemoryBudget } from '@hull/geom/internal';

const PURPOSE = 'the cone and the facets that wait their turn';
const NO_ITEMS = /* @__PURE__ */ new Int32Array(0);

/** A reusable list of 32-bit integers. Hot loops call `reserve` once and then write to `items` directly. */
export class IntList {
  items: Int32Array = NO_ITEMS;
  length = 0;
  readonly #budget: MemoryBudget;

  constructor(budget: MemoryBudget) {
    this.#budget = budget;
    // Growing once now tells the compiler that lists do. Learning it later would discard all the engine's compiled code.
    this.reserve(128);
  }

  /** Makes room for `capacity` items in all, and returns `items`. If that is a new array, the old one is void. */
  reserve(capacity: number): Int32Array {
    if (capacity > this.items.length) this.items = this.#budget.extend(PURPOSE, this.items, capacity);
    return this.items;
  }

  push(item: number): void {
    this.reserve(this.length + 1)[this.length++] = item;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.length));
  }
}
