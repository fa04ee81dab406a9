import { type MemoryBudget, seededRandom, shuffled } from '@hull/geom/internal';
import { lexicographicOrder } from '../order';
import { hasFewValues } from './first-rows';
import { doublesFrom, grown, NONE, wordsFrom } from './lists';
import type { Rays } from './rays';

/**
 * The rows that still cut the cone, each in the list of one ray that it cuts off. Rows of few distinct values are taken
 * in lexicographic order, which keeps the cones on the way as degenerate, and so as small, as the last. Of other rows,
 * the one that cuts a random ray deepest is taken, since it is likely to be needed in the end.
 */
export class WaitingRows {
  count: number;
  readonly #rays: Rays;
  readonly #budget: MemoryBudget;
  readonly #isOrdered: boolean;
  readonly #order: Int32Array;
  #position = 0;
  /** For each row: its ray or `NONE`, how deep it cuts there, and the next row in that ray's list. */
  readonly #rayOf: Int32Array;
  readonly #depths: Float64Array;
  readonly #nextRows: Int32Array;
  /** For each ray, the first row of its list plus 1, so that a fresh array holds empty lists. */
  #heads: Int32Array = new Int32Array(0);

  constructor(rays: Rays, first: readonly number[], budget: MemoryBudget) {
    const { pointed } = rays.system;
    this.count = pointed.count;
    this.#rays = rays;
    this.#budget = budget;
    this.#isOrdered = hasFewValues(pointed.entries);
    this.#order = this.#isOrdered
      ? lexicographicOrder(pointed.entries, pointed.width, 0, pointed.count)
      : new Int32Array(shuffled(pointed.count, seededRandom(1)).buffer);
    budget.reserve(this.#order.byteLength, 'the rows');
    this.#rayOf = wordsFrom(budget, pointed.count);
    this.#depths = doublesFrom(budget, pointed.count);
    this.#nextRows = wordsFrom(budget, pointed.count);
    this.#heads = grown(budget, this.#heads, rays.end);
    for (let row = 0; row < pointed.count; row++) this.#assign(row, first);
  }

  /** The row to cut by next, or `NONE`. */
  next(): number {
    const order = this.#order;
    while (this.#position < order.length && this.#rayOf[order[this.#position]] === NONE) this.#position++;
    if (this.#position === order.length) return NONE;
    let best = order[this.#position];
    if (this.#isOrdered) return best;
    for (let row = this.#heads[this.#rayOf[best]] - 1; row !== NONE; row = this.#nextRows[row]) {
      if (this.#depths[row] > this.#depths[best]) best = row;
    }
    return best;
  }

  rayOf(row: number): number {
    return this.#rayOf[row];
  }

  /** After a cut by the row `done`. A row that cut off a removed ray cuts off one of the new facet, or none at all. */
  reassign(done: number, removed: readonly number[], facet: readonly number[]): void {
    if (this.#heads.length < this.#rays.end) this.#heads = grown(this.#budget, this.#heads, this.#rays.end);
    for (const ray of removed) {
      for (let row = this.#heads[ray] - 1; row !== NONE; ) {
        const next = this.#nextRows[row];
        if (row === done) this.#settle(row);
        else this.#assign(row, facet);
        row = next;
      }
      this.#heads[ray] = 0;
    }
  }

  #assign(row: number, candidates: readonly number[]): void {
    const rays = this.#rays;
    for (let i = 0; i < candidates.length; i++) {
      const ray = candidates[i];
      if (rays.side(ray, row) <= 0) continue;
      this.#rayOf[row] = ray;
      this.#depths[row] = rays.vectors.height;
      this.#nextRows[row] = this.#heads[ray] - 1;
      this.#heads[ray] = row + 1;
      return;
    }
    this.#settle(row);
  }

  #settle(row: number): void {
    this.#rayOf[row] = NONE;
    this.count--;
  }
}
