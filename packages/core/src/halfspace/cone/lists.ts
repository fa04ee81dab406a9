import type { MemoryBudget } from '@hull/geom/internal';

export const NONE = -1;
const PURPOSE = 'the vertices of the region';

/** A zeroed array that counts against the budget. */
export const wordsFrom = (budget: MemoryBudget, length: number): Int32Array =>
  new Int32Array(budget.allocate(PURPOSE, 4 * length), 0, length);

export const doublesFrom = (budget: MemoryBudget, length: number): Float64Array =>
  new Float64Array(budget.allocate(PURPOSE, 8 * length), 0, length);

/** A larger copy. The old array stays on the budget, since the process holds it until some later garbage collection. */
export function grown<Numbers extends Int32Array | Float64Array>(
  budget: MemoryBudget,
  array: Numbers,
  needed: number,
  factor = 2,
): Numbers {
  const size = array.BYTES_PER_ELEMENT;
  const least = Math.max(needed, 1.25 * array.length);
  const buffer = budget.allocate(PURPOSE, size * least, size * Math.max(least, factor * needed + 64));
  const larger = array instanceof Int32Array ? new Int32Array(buffer) : new Float64Array(buffer);
  larger.set(array);
  return larger as Numbers;
}

/** The words that describe one list. */
const HEADER = 3;
const LENGTH = 1;
const CAPACITY = 2;

/** Numbered lists of integers in one array, each empty at first. A list that outgrows its place moves to the end. */
export class Lists {
  /** List `i` lies from `start(i)` up to `end(i)`. Adding to any list may replace this array. */
  items: Int32Array = new Int32Array(0);
  #headers: Int32Array = new Int32Array(0);
  #used = 0;
  readonly #budget: MemoryBudget;
  readonly #firstCapacity: number;

  constructor(budget: MemoryBudget, firstCapacity: number) {
    this.#budget = budget;
    this.#firstCapacity = Math.max(1, firstCapacity);
  }

  /** Lists that take no more memory than they are known to need. */
  static withCapacities(budget: MemoryBudget, capacities: Int32Array): Lists {
    const lists = new Lists(budget, 1);
    lists.#headers = wordsFrom(budget, capacities.length * HEADER);
    capacities.forEach((capacity, list) => {
      lists.#headers[list * HEADER] = lists.#used;
      lists.#headers[list * HEADER + CAPACITY] = capacity;
      lists.#used += capacity;
    });
    lists.items = wordsFrom(budget, lists.#used);
    return lists;
  }

  /** Sets memory aside for this many short lists, which spares growing to it. */
  expect(count: number): void {
    this.#headers = grown(this.#budget, this.#headers, count * HEADER, 1);
    this.items = grown(this.#budget, this.items, count * this.#firstCapacity, 1);
  }

  /** Makes a list exist, with nothing in it. It keeps the place that it had. */
  clear(list: number): void {
    const needed = (list + 1) * HEADER;
    if (needed > this.#headers.length) this.#headers = grown(this.#budget, this.#headers, needed);
    this.#headers[list * HEADER + LENGTH] = 0;
  }

  start(list: number): number {
    return this.#headers[list * HEADER];
  }

  end(list: number): number {
    return this.#headers[list * HEADER] + this.#headers[list * HEADER + LENGTH];
  }

  length(list: number): number {
    return this.#headers[list * HEADER + LENGTH];
  }

  /** The items of a list, until something is added to any list. */
  view(list: number): Int32Array {
    return this.items.subarray(this.start(list), this.end(list));
  }

  push(list: number, item: number): void {
    const header = list * HEADER;
    if (this.#headers[header + LENGTH] === this.#headers[header + CAPACITY]) this.#move(list);
    this.items[this.#headers[header] + this.#headers[header + LENGTH]++] = item;
  }

  /** Adds an item to an ascending list, which stays so. */
  insert(list: number, item: number): void {
    this.push(list, item);
    const { items } = this;
    const start = this.start(list);
    let at = this.end(list) - 1;
    for (; at > start && items[at - 1] > item; at--) items[at] = items[at - 1];
    items[at] = item;
  }

  /** Whether an ascending list holds an item. */
  has(list: number, item: number): boolean {
    let low = this.start(list);
    for (let high = this.end(list); low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.items[middle] < item) low = middle + 1;
      else high = middle;
    }
    return low < this.end(list) && this.items[low] === item;
  }

  /** The first item of one ascending list that another lacks. There must be one. */
  firstNotIn(list: number, other: number): number {
    const { items } = this;
    const end = this.end(other);
    for (let at = this.start(list), match = this.start(other); ; at++) {
      while (match < end && items[match] < items[at]) match++;
      if (match === end || items[match] !== items[at]) return items[at];
    }
  }

  replace(list: number, item: number, replacement: number): void {
    let at = this.start(list);
    while (this.items[at] !== item) at++;
    this.items[at] = replacement;
  }

  /** Sorts a list, and leaves each item in it once. */
  dropRepeats(list: number): void {
    const items = this.view(list).sort();
    let length = 0;
    for (const item of items) if (length === 0 || item !== items[length - 1]) items[length++] = item;
    this.truncate(list, length);
  }

  /** Drops all but the first `length` items. */
  truncate(list: number, length: number): void {
    this.#headers[list * HEADER + LENGTH] = length;
  }

  #move(list: number): void {
    const capacity = 2 * this.length(list) || this.#firstCapacity;
    if (this.#used + capacity > this.items.length) this.items = grown(this.#budget, this.items, this.#used + capacity);
    if (this.length(list) > 0) this.items.copyWithin(this.#used, this.start(list), this.end(list));
    this.#headers[list * HEADER] = this.#used;
    this.#headers[list * HEADER + CAPACITY] = capacity;
    this.#used += capacity;
  }
}

/** For each of `itemCount` items, the ascending positions in `owners` of the lists that hold it. */
export function transpose(lists: Lists, owners: ArrayLike<number>, itemCount: number, budget: MemoryBudget): Lists {
  const counts = wordsFrom(budget, itemCount);
  for (let position = 0; position < owners.length; position++) {
    const owner = owners[position];
    for (let at = lists.start(owner); at < lists.end(owner); at++) counts[lists.items[at]]++;
  }
  const holders = Lists.withCapacities(budget, counts);
  for (let position = 0; position < owners.length; position++) {
    const owner = owners[position];
    for (let at = lists.start(owner); at < lists.end(owner); at++) holders.push(lists.items[at], position);
  }
  return holders;
}
