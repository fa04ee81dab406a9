import { NONE } from '../quickhull/facet-store';
import type { OutsideSets } from '../quickhull/outside-sets';
import type { Schedule, Selection } from '../quickhull/schedule';

/** The numbers below `count` in random order, by Fisher and Yates's shuffle. */
export function shuffled(count: number, random: () => number): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const j = Math.floor(random() * (i + 1));
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}

export function randomInSet(outside: OutsideSets, random: () => number): Selection {
  return {
    pick(facet) {
      const set = outside.setOf(facet);
      return outside.pool.words[set + Math.floor(random() * outside.pool.size(set))];
    },
  };
}

/** Every outside point is as likely as any other to be next: the randomized incremental algorithm. */
export class RandomOrder implements Schedule {
  facet = NONE;
  readonly #owners: Int32Array;
  readonly #order: Uint32Array;
  #position = 0;

  constructor(outside: OutsideSets, random: () => number) {
    this.#owners = outside.trackOwners();
    this.#order = shuffled(this.#owners.length, random);
  }

  /** The order was drawn in advance, so new facets change nothing. */
  offer(): void {}

  next(): number {
    while (this.#position < this.#order.length) {
      const point = this.#order[this.#position++];
      this.facet = this.#owners[point];
      if (this.facet !== NONE) return point;
    }
    return NONE;
  }
}
