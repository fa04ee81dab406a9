import { shuffled } from '@hull/geom/internal';
import { type Kernel, NO_FACET, NO_POINT } from '../engine/engine';
import type { Schedule } from './schedule';

/** Every outside point is as likely as any other to be next: the randomized incremental algorithm. */
export class RandomOrder implements Schedule {
  facet = NO_FACET;
  readonly #kernel: Kernel;
  readonly #order: Uint32Array;
  #position = 0;

  constructor(kernel: Kernel, random: () => number) {
    kernel.trackOwners();
    this.#kernel = kernel;
    this.#order = shuffled(kernel.scaledCount(), random);
  }

  /** The order was drawn in advance, so new facets change nothing. */
  update(): void {}

  next(): number {
    while (this.#position < this.#order.length) {
      const point = this.#order[this.#position++];
      this.facet = this.#kernel.ownerOf(point);
      if (this.facet !== NO_FACET) return point;
    }
    return NO_POINT;
  }
}
