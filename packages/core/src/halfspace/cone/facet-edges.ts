// A simple ray is on no more rows than it takes to define it. It has a neighbor for each row that is left out, so two
// simple rays are paired by hashing. Other rays are degenerate.

import type { MemoryBudget } from '@hull/geom/internal';
import { DegenerateEdges } from './degenerate-edges';
import { NONE, wordsFrom } from './lists';
import type { Rays } from './rays';

const WORD_BITS = 32;

function scramble(row: number): number {
  const word = Math.imul(row + 1, 0x9e3779b1);
  const mixed = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/** Finds the edges among the rays of a new facet. */
export class FacetEdges {
  readonly #rays: Rays;
  readonly #budget: MemoryBudget;
  /** How many rows a simple ray is on. */
  #simpleSize: number;
  /** A hash table: a key and then a ray in each slot. */
  #table: Int32Array = new Int32Array(0);
  /** A key is the sum of the codes of some rows. Where each row can have a bit to itself, no two keys collide. */
  readonly #codes: Int32Array;
  readonly #degenerate: DegenerateEdges;

  constructor(rays: Rays, budget: MemoryBudget) {
    this.#rays = rays;
    this.#budget = budget;
    this.#simpleSize = rays.width - 1;
    const { count } = rays.system.rows;
    this.#codes = wordsFrom(budget, count);
    for (let row = 0; row < count; row++) this.#codes[row] = count <= WORD_BITS ? 1 << row : scramble(row);
    this.#degenerate = new DegenerateEdges(rays, budget);
  }

  /** Notes that only these rays are left. The rows that are tight on them all depend on each other. */
  flattenTo(remaining: readonly number[]): void {
    if (remaining.length === 0) return;
    const rays = this.#rays;
    const common = rays.commonRows(remaining);
    this.#simpleSize = rays.width - 1 + common.length - rays.system.spanOf(common).rank;
  }

  /** Makes the new edges among the rays on the plane of `row`, which has cut off the rays `removed`. */
  link(facet: readonly number[], row: number, removed: readonly number[]): void {
    const { tight } = this.#rays;
    const simple: number[] = [];
    const degenerate: number[] = [];
    for (const ray of facet) (tight.length(ray) === this.#simpleSize ? simple : degenerate).push(ray);
    this.#linkSimple(simple, row);
    if (degenerate.length === 0) return;
    this.#degenerate.link(degenerate.concat(simple), degenerate.length, removed, this.#simpleSize - 2);
  }

  #linkSimple(simple: readonly number[], row: number): void {
    const rays = this.#rays;
    const { tight } = rays;
    const { items } = tight;
    const codes = this.#codes;
    const areKeysExact = codes.length <= WORD_BITS;
    const shift = Math.clz32((simple.length * this.#simpleSize) | 1);
    const slots = 1 << (WORD_BITS - shift);
    if (this.#table.length < 2 * slots) this.#table = wordsFrom(this.#budget, 2 * slots);
    const table = this.#table.fill(NONE, 0, 2 * slots);
    for (const ray of simple) {
      const start = tight.start(ray);
      const end = tight.end(ray);
      let sum = 0;
      for (let at = start; at < end; at++) sum = (sum + codes[items[at]]) | 0;
      for (let at = start; at < end; at++) {
        if (items[at] === row) continue;
        const key = (sum - codes[items[at]]) | 0;
        for (let slot = Math.imul(key, 0x9e3779b1) >>> shift; ; slot = (slot + 1) & (slots - 1)) {
          const other = table[2 * slot + 1];
          if (other === NONE) {
            table[2 * slot] = key;
            table[2 * slot + 1] = ray;
            break;
          }
          if (table[2 * slot] === key && other !== ray && (areKeysExact || this.#sharesAllBut(ray, at, other))) {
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
}
