/** The numbers from 0 up to `count`, which is left out. */
export function range(count: number): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) indexes.push(index);
  return indexes;
}

/** Lists of numbers in one array. */
export class Lists {
  readonly #starts: Uint32Array;
  readonly #items: Uint32Array;

  /** `visit` is called twice, and must add the same items both times. */
  constructor(count: number, visit: (add: (list: number, item: number) => void) => void) {
    // The two spare slots let one array count the lists and then serve as their cursors.
    const starts = new Uint32Array(count + 2);
    visit((list) => starts[list + 2]++);
    for (let list = 2; list < starts.length; list++) starts[list] += starts[list - 1];
    const items = new Uint32Array(starts[count + 1]);
    visit((list, item) => {
      items[starts[list + 1]++] = item;
    });
    this.#starts = starts;
    this.#items = items;
  }

  size(list: number): number {
    return this.#starts[list + 1] - this.#starts[list];
  }

  first(list: number): number {
    return this.#items[this.#starts[list]];
  }

  at(list: number): number[] {
    const items: number[] = [];
    for (let i = this.#starts[list]; i < this.#starts[list + 1]; i++) items.push(this.#items[i]);
    return items;
  }
}

/** Items that form a ring or a path, in that order. */
export function inChain(items: readonly number[], neighbors: (item: number) => number[]): number[] {
  const left = new Set(items);
  const chain: number[] = [];
  const end = items.find((item) => neighbors(item).filter((next) => left.has(next)).length < 2);
  for (let item: number | undefined = end ?? items[0]; item !== undefined; ) {
    chain.push(item);
    left.delete(item);
    item = neighbors(item).find((next) => left.has(next)) ?? left.values().next().value;
  }
  return chain;
}

/** The first of the items with the greatest score. */
export function highest(items: readonly number[], score: (item: number) => number): number {
  let best = items[0];
  let top = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > top) [best, top] = [item, value];
  }
  return best;
}
