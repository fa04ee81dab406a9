/** The numbers from 0 up to `count`, which is left out. */
export function range(count: number): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) indexes.push(index);
  return indexes;
}

/** Numbered lists of indexes, which share one array and never change. */
export class Lists {
  /** List `i` lies in `#items` from `#starts[i]` up to `#starts[i + 1]`. */
  readonly #starts: Uint32Array;
  readonly #items: Uint32Array;

  /** `visit` is called twice, and must add the same items both times. */
  constructor(count: number, visit: (add: (list: number, item: number) => void) => void) {
    const starts = new Uint32Array(count + 1);
    visit((list) => starts[list + 1]++);
    for (let list = 0; list < count; list++) starts[list + 1] += starts[list];
    const items = new Uint32Array(starts[count]);
    const ends = starts.slice();
    visit((list, item) => {
      items[ends[list]++] = item;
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

/** The vertices of directed edges, in order around their loops. Each edge is a pair of vertices. */
export function alongEdges(edges: readonly number[][]): number[] {
  const next = new Map(edges.map(([from, to]) => [from, to]));
  const loop = new Set<number>();
  for (const start of next.keys()) {
    for (let vertex = start; !loop.has(vertex); vertex = next.get(vertex) ?? start) loop.add(vertex);
  }
  return [...loop];
}

/** Orders items whose neighbors link them into a ring or a path. A path starts at one end, and a gap is jumped. */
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
    if (value > top) {
      best = item;
      top = value;
    }
  }
  return best;
}
