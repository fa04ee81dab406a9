// Two rays are neighbors if no third is tight on all the rows that they share. A simple ray, which is on no more rows
// than it takes to define it, has a neighbor for each row that is left out, so two simple rays are paired by hashing.

import type { MemoryBudget } from '@hull/geom/internal';
import { grown, NONE, wordsFrom } from './lists';
import type { Rays } from './rays';

function scramble(row: number): number {
  const word = Math.imul(row + 1, 0x9e3779b1);
  const mixed = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Finds the edges among the rays of a new facet. */
export class FacetEdges {
  readonly #rays: Rays;
  readonly #budget: MemoryBudget;
  /** How many rows a simple ray is on. */
  #simpleSize: number;
  /** A hash table of keys and rays, or the sets of rows as bits. */
  #scratch: Int32Array = new Int32Array(0);
  /** The bit that stands for each row in those sets, or `NONE`. */
  readonly #bitOf: Int32Array;

  constructor(rays: Rays, budget: MemoryBudget) {
    this.#rays = rays;
    this.#budget = budget;
    this.#simpleSize = rays.width - 1;
    this.#bitOf = wordsFrom(budget, rays.system.rows.count).fill(NONE);
  }

  /** Notes that only these rays are left. The rows that are tight on them all depend on each other. */
  flattenTo(remaining: readonly number[]): void {
    if (remaining.length === 0) return;
    const rays = this.#rays;
    const common = rays.commonRows(remaining);
    this.#simpleSize = rays.width - 1 + common.length - rays.system.spanOf(common).rank;
  }

  /** Links the neighbors among rays that are all tight on `row`. */
  link(facet: readonly number[], row: number): void {
    const { tight } = this.#rays;
    const simple = facet.filter((ray) => tight.length(ray) === this.#simpleSize);
    this.#linkSimple(simple, row);
    if (simple.length === facet.length) return;
    const degenerate = facet.filter((ray) => tight.length(ray) !== this.#simpleSize);
    this.#linkDegenerate(degenerate.concat(simple), degenerate.length);
  }

  #scratchOf(length: number, value: number): Int32Array {
    if (this.#scratch.length < length) this.#scratch = grown(this.#budget, new Int32Array(0), length);
    return this.#scratch.fill(value, 0, length);
  }

  #linkSimple(simple: readonly number[], row: number): void {
    const rays = this.#rays;
    const { tight } = rays;
    const { items } = tight;
    const slots = 2 ** (32 - Math.clz32(simple.length * this.#simpleSize));
    const table = this.#scratchOf(2 * slots, NONE);
    for (const ray of simple) {
      const start = tight.start(ray);
      const end = tight.end(ray);
      let sum = 0;
      for (let at = start; at < end; at++) sum = (sum + scramble(items[at])) | 0;
      for (let at = start; at < end; at++) {
        if (items[at] === row) continue;
        const key = (sum - scramble(items[at])) | 0;
        for (let slot = key & (slots - 1); ; slot = (slot + 1) & (slots - 1)) {
          const other = table[2 * slot + 1];
          if (other === NONE) {
            table[2 * slot] = key;
            table[2 * slot + 1] = ray;
            break;
          }
          if (table[2 * slot] === key && other !== ray && this.#sharesAllBut(ray, at, other)) {
            rays.link(ray, other);
            break;
          }
        }
      }
    }
  }

  /** Whether the simple ray `other` is on all rows of `ray` but the one at the position `omitted`. */
  #sharesAllBut(ray: number, omitted: number, other: number): boolean {
    const { tight } = this.#rays;
    const { items } = tight;
    const otherEnd = tight.end(other);
    for (let at = tight.start(ray), end = tight.end(ray), match = tight.start(other); at < end; at++) {
      if (at === omitted) continue;
      while (match < otherEnd && items[match] < items[at]) match++;
      if (match === otherEnd || items[match++] !== items[at]) return false;
    }
    return true;
  }

  /** Writes the rows of each ray to the scratch array as a set of bits, and returns the words in one set. */
  #writeSets(facet: readonly number[]): number {
    const { tight } = this.#rays;
    const { items } = tight;
    const bitOf = this.#bitOf;
    const rows: number[] = [];
    for (const ray of facet) {
      for (let at = tight.start(ray), end = tight.end(ray); at < end; at++) {
        if (bitOf[items[at]] === NONE) bitOf[items[at]] = rows.push(items[at]) - 1;
      }
    }
    const words = Math.ceil(rows.length / 32);
    const sets = this.#scratchOf(facet.length * words, 0);
    facet.forEach((ray, position) => {
      for (let at = tight.start(ray), end = tight.end(ray); at < end; at++) {
        const bit = bitOf[items[at]];
        sets[position * words + (bit >>> 5)] |= 1 << (bit & 31);
      }
    });
    for (const row of rows) bitOf[row] = NONE;
    return words;
  }

  /** Links each of the first `degenerateCount` rays to its neighbors among the rays after it. */
  #linkDegenerate(facet: readonly number[], degenerateCount: number): void {
    const words = this.#writeSets(facet);
    const sets = this.#scratch;
    const count = facet.length;
    // The rays that share enough rows with the current one, each as `shared · count + position` so that they sort.
    const near = new Float64Array(count);
    const found: number[] = [];
    const ownWords: number[] = [];
    for (let own = 0; own < degenerateCount; own++) {
      ownWords.length = 0;
      for (let k = 0; k < words; k++) if (sets[own * words + k] !== 0) ownWords.push(k);
      let nearCount = 0;
      for (let other = 0; other < count; other++) {
        let shared = 0;
        for (const k of ownWords) shared += countBits(sets[own * words + k] & sets[other * words + k]);
        if (shared >= this.#simpleSize - 1 && other !== own) near[nearCount++] = shared * count + other;
      }
      // The rows of any face at this ray are among those of one of its edges, which share more and so come first.
      near.subarray(0, nearCount).sort();
      found.length = 0;
      for (let i = nearCount - 1; i >= 0; i--) {
        const other = near[i] % count;
        if (isCovered(sets, words, ownWords, own, other, found)) continue;
        found.push(other);
        if (other > own) this.#rays.link(facet[own], facet[other]);
      }
    }
  }
}

/** Whether one of the sets `thirds` holds all that the sets `own` and `other` share. */
function isCovered(sets: Int32Array, words: number, ownWords: number[], own: number, other: number, thirds: number[]): boolean {
  for (const third of thirds) {
    let missing = 0;
    for (let i = 0; i < ownWords.length && missing === 0; i++) {
      const k = ownWords[i];
      missing = sets[own * words + k] & sets[other * words + k] & ~sets[third * words + k];
    }
    if (missing === 0) return true;
  }
  return false;
}
