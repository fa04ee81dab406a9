import { type Kernel, NO_POINT } from '../engine/engine';
import type { Schedule } from './schedule';

/** Ends another schedule when the hull has `limit` extreme vertices. */
export class VertexLimit implements Schedule {
  readonly #kernel: Kernel;
  readonly #inner: Schedule;
  readonly #limit: number;
  /** How many points can be added before the vertices, some of which a new point may cover, must be counted again. */
  #room = 0;

  constructor(kernel: Kernel, inner: Schedule, limit: number) {
    this.#kernel = kernel;
    this.#inner = inner;
    this.#limit = limit;
  }

  get facet(): number {
    return this.#inner.facet;
  }

  update(): void {
    this.#inner.update();
  }

  next(): number {
    if (this.#room === 0) this.#room = this.#limit - this.#kernel.countVertices();
    return this.#room-- > 0 ? this.#inner.next() : NO_POINT;
  }
}
