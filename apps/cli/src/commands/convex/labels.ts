import type { Batch } from '../../input/batch';

/** Pruning needs the hull so far. Fewer labels than this take too little memory to be worth computing it. */
const LEAST_PRUNED = 2 ** 17;
/** Each pruning waits for this many times the labels that the last one kept, so the total work stays linear. */
const GROWTH = 4;

/** The labels of streamed points that may still be vertices. */
export class HeldLabels {
  #indexes: number[] = [];
  #texts: string[] = [];
  #pruneAt = LEAST_PRUNED;

  /** Whether so many have gathered that it is time to {@link keepOnly} some. */
  get needsPruning(): boolean {
    return this.#texts.length >= this.#pruneAt;
  }

  /** Takes the labels, if any, of a batch that starts at the index `first`. */
  add({ labels = [], culled }: Batch, first: number): void {
    for (let i = 0; i < labels.length; i++) {
      this.#indexes.push(first + (culled ? culled.offsets[i] : i));
      this.#texts.push(labels[i]);
    }
  }

  /** Lets go of all but the labels of the hull so far. No other point can become a vertex again. */
  keepOnly(vertices: Uint32Array): void {
    const kept = new Set(vertices);
    this.#texts = this.#texts.filter((_, i) => kept.has(this.#indexes[i]));
    this.#indexes = this.#indexes.filter((index) => kept.has(index));
    this.#pruneAt = Math.max(LEAST_PRUNED, GROWTH * vertices.length);
  }

  byIndex(): Record<number, string> {
    return Object.fromEntries(this.#indexes.map((index, i) => [index, this.#texts[i]]));
  }
}
