// Two rays are neighbors if no third is tight on all the rows that they share. A new edge lies in a face that the cut
// went through, so its rows are among those of the rays that were cut off. Only those rows are compared, as sets of bits.

import type { MemoryBudget } from '@hull/geom/internal';
import { countBits } from '../../zero-one/integer-planes';
import { grown, NONE, wordsFrom } from './lists';
import type { Rays } from './rays';

/** Finds the new edges at the degenerate rays of a new facet. Here a ray goes by its position in the facet. */
export class DegenerateEdges {
  readonly #rays: Rays;
  readonly #budget: MemoryBudget;
  /** The bit that stands for each row, or `NONE`. */
  readonly #bitOf: Int32Array;
  /** The rows of each ray, in `#words` words. */
  #sets: Int32Array = new Int32Array(0);
  #words = 0;
  /** The rays that share so many rows with the current one form a chain, from `#firstWith[shared]` along `#next`. */
  #firstWith: Int32Array = new Int32Array(0);
  #next: Int32Array = new Int32Array(0);
  /** The rays whose shared rows are within no larger such set, and whether no other ray shares just the same. */
  readonly #maximal: number[] = [];
  readonly #isAlone: boolean[] = [];

  constructor(rays: Rays, budget: MemoryBudget) {
    this.#rays = rays;
    this.#budget = budget;
    this.#bitOf = wordsFrom(budget, rays.system.rows.count).fill(NONE);
  }

  /**
   * Links each of the first `degenerateCount` rays to its neighbors among the rays after it. Beside the row of the cut,
   * neighbors share at least `leastShared` rows.
   */
  link(facet: readonly number[], degenerateCount: number, removed: readonly number[], leastShared: number): void {
    const rays = this.#rays;
    this.#writeSets(facet, removed);
    for (let own = 0; own < degenerateCount; own++) {
      this.#findMaximal(own, this.#chainByShared(own, facet.length, leastShared), leastShared);
      for (let i = 0; i < this.#maximal.length; i++) {
        const other = this.#maximal[i];
        if (other < own || !this.#isAlone[i] || rays.areLinked(facet[own], facet[other])) continue;
        rays.link(facet[own], facet[other]);
      }
    }
  }

  #writeSets(facet: readonly number[], removed: readonly number[]): void {
    const { tight } = this.#rays;
    const { items } = tight;
    const bitOf = this.#bitOf;
    const rows: number[] = [];
    for (const ray of removed) {
      for (let at = tight.start(ray), end = tight.end(ray); at < end; at++) {
        if (bitOf[items[at]] === NONE) bitOf[items[at]] = rows.push(items[at]) - 1;
      }
    }
    const words = Math.ceil(rows.length / 32);
    this.#words = words;
    if (this.#sets.length < facet.length * words) this.#sets = grown(this.#budget, this.#sets, facet.length * words);
    if (this.#next.length < facet.length) this.#next = grown(this.#budget, this.#next, facet.length);
    if (this.#firstWith.length <= rows.length) {
      this.#firstWith = grown(this.#budget, this.#firstWith, rows.length + 1).fill(NONE);
    }
    const sets = this.#sets.fill(0, 0, facet.length * words);
    for (let position = 0; position < facet.length; position++) {
      const ray = facet[position];
      // A ray on very many rows is searched, not read through.
      const isLong = tight.length(ray) > 16 * rows.length;
      const start = isLong ? 0 : tight.start(ray);
      const end = isLong ? rows.length : tight.end(ray);
      for (let at = start; at < end; at++) {
        const bit = !isLong ? bitOf[items[at]] : tight.has(ray, rows[at]) ? at : NONE;
        if (bit !== NONE) sets[position * words + (bit >>> 5)] |= 1 << (bit & 31);
      }
    }
    for (const row of rows) bitOf[row] = NONE;
  }

  /** Chains the rays that share enough rows with `own`, and returns the most that one shares. */
  #chainByShared(own: number, count: number, leastShared: number): number {
    const sets = this.#sets;
    const words = this.#words;
    let most = -1;
    for (let other = 0; other < count; other++) {
      let shared = 0;
      for (let k = 0; k < words; k++) shared += countBits(sets[own * words + k] & sets[other * words + k]);
      if (shared < leastShared || other === own) continue;
      this.#next[other] = this.#firstWith[shared];
      this.#firstWith[shared] = other;
      if (shared > most) most = shared;
    }
    return most;
  }

  /** Empties the chains, from the most rows shared to the fewest, so that a set comes after all that are larger. */
  #findMaximal(own: number, most: number, leastShared: number): void {
    const maximal = this.#maximal;
    maximal.length = 0;
    for (let shared = most; shared >= Math.max(0, leastShared); shared--) {
      const largerCount = maximal.length;
      for (let other = this.#firstWith[shared]; other !== NONE; other = this.#next[other]) {
        let cover = 0;
        while (cover < maximal.length && !this.#holdsShared(maximal[cover], own, other)) cover++;
        if (cover >= largerCount) this.#isAlone[cover] = cover === maximal.length;
        if (cover === maximal.length) maximal.push(other);
      }
      this.#firstWith[shared] = NONE;
    }
  }

  #holdsShared(third: number, a: number, b: number): boolean {
    const sets = this.#sets;
    const words = this.#words;
    for (let k = 0; k < words; k++) {
      if ((sets[a * words + k] & sets[b * words + k] & ~sets[third * words + k]) !== 0) return false;
    }
    return true;
  }
}
