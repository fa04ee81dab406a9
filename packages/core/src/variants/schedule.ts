import { type Kernel, NO_FACET, NO_POINT } from '../engine/engine';

/** Decides which point is added next. */
export interface Schedule {
  /** After `next`, a facet that the point is above. */
  readonly facet: number;
  /** Learns of the facets that the last partition gave points to. */
  update(): void;
  /** The next point to add, or `NO_POINT` when the hull is finished. */
  next(): number;
}

/** Takes the facets in the order of the kernel's agenda, and lets `pick` choose a point above each. */
export class Agenda implements Schedule {
  facet = NO_FACET;
  readonly #kernel: Kernel;
  readonly #pick: (facet: number) => number;

  constructor(kernel: Kernel, pick: (facet: number) => number) {
    this.#kernel = kernel;
    this.#pick = pick;
  }

  update(): void {
    this.#kernel.scheduleFilled();
  }

  next(): number {
    this.facet = this.#kernel.nextFacet();
    return this.facet === NO_FACET ? NO_POINT : this.#pick(this.facet);
  }
}
