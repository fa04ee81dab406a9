import { range } from './lists';
import { NONE } from './mesh';

/** Items gathered into numbered groups. A group takes its plane from its seed. */
export interface Grouping {
  /** For each item, its group. */
  readonly groupOf: Int32Array;
  /** For each group, the item that stands for it. */
  readonly seeds: readonly number[];
}

/** A group for each item. */
export function ungrouped(count: number): Grouping {
  const seeds = range(count);
  return { groupOf: Int32Array.from(seeds), seeds };
}

interface Flood {
  readonly count: number;
  /** The items that may gather others, best first. */
  readonly seeds: Iterable<number>;
  readonly neighbors: (item: number) => Iterable<number>;
  /** Each item is compared with the seed and not with its neighbor, so a group cannot drift. */
  readonly joins: (seed: number, item: number) => boolean;
}

/** Grows a connected group from each seed that is still free. Every other item is a group of its own. */
export function flood({ count, seeds, neighbors, joins }: Flood): Grouping {
  const seedOf = new Int32Array(count).fill(NONE);
  for (const seed of seeds) {
    if (seedOf[seed] !== NONE) continue;
    seedOf[seed] = seed;
    const queue = [seed];
    for (const item of queue) {
      for (const next of neighbors(item)) {
        if (next === NONE || seedOf[next] !== NONE || !joins(seed, next)) continue;
        seedOf[next] = seed;
        queue.push(next);
      }
    }
  }
  return numberGroups(seedOf);
}

/** Numbers the groups in the order of their first items. An item without a seed is its own. */
function numberGroups(seedOf: Int32Array): Grouping {
  const groupOf = new Int32Array(seedOf.length).fill(NONE);
  const seeds: number[] = [];
  for (let item = 0; item < seedOf.length; item++) {
    const seed = seedOf[item] === NONE ? item : seedOf[item];
    if (groupOf[seed] === NONE) {
      groupOf[seed] = seeds.length;
      seeds.push(seed);
    }
    groupOf[item] = groupOf[seed];
  }
  return { groupOf, seeds };
}
