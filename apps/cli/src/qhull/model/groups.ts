export const NONE = -1;

/** Lists of numbers in one array. */
export class Lists {
  private readonly starts: Uint32Array;
  private readonly items: Uint32Array;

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
    this.starts = starts;
    this.items = items;
  }

  size(list: number): number {
    return this.starts[list + 1] - this.starts[list];
  }

  first(list: number): number {
    return this.items[this.starts[list]];
  }

  at(list: number): number[] {
    const items: number[] = [];
    for (let i = this.starts[list]; i < this.starts[list + 1]; i++) items.push(this.items[i]);
    return items;
  }
}

/** Items gathered into numbered groups. A group takes its plane from its seed. */
export interface Grouping {
  /** `NONE` for an item that is left out. */
  readonly groupOf: Int32Array;
  readonly seeds: readonly number[];
}

interface Flood {
  readonly count: number;
  /** The items that may gather others, best first. */
  readonly seeds: Iterable<number>;
  readonly neighbors: (item: number) => Iterable<number>;
  /** Each item is compared with the seed and not with its neighbor, so a group cannot drift. */
  readonly joins: (seed: number, item: number) => boolean;
  readonly isLeftOut?: (item: number) => boolean;
}

/** Grows a connected group from each seed that is still free. Every other item is a group of its own. */
export function flood({ count, seeds, neighbors, joins, isLeftOut }: Flood): Grouping {
  const seedOf = new Int32Array(count).fill(NONE);
  for (const seed of seeds) {
    if (seedOf[seed] !== NONE) continue;
    seedOf[seed] = seed;
    const queue = [seed];
    for (const item of queue) {
      for (const next of neighbors(item)) {
        if (next === NONE || seedOf[next] !== NONE || isLeftOut?.(next) || !joins(seed, next)) continue;
        seedOf[next] = seed;
        queue.push(next);
      }
    }
  }
  const groupOf = new Int32Array(count).fill(NONE);
  const used: number[] = [];
  for (let item = 0; item < count; item++) {
    if (isLeftOut?.(item)) continue;
    const seed = seedOf[item] === NONE ? item : seedOf[item];
    if (groupOf[seed] === NONE) groupOf[seed] = used.push(seed) - 1;
    groupOf[item] = groupOf[seed];
  }
  return { groupOf, seeds: used };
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

/** A value that is computed when it is first asked for. */
export function lazy<T>(compute: () => T): () => T {
  let cache: { value: T } | undefined;
  return () => {
    cache ??= { value: compute() };
    return cache.value;
  };
}
