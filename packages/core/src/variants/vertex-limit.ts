import type { Engine } from '../quickhull/driver';
import { NONE } from '../quickhull/facet-store';
import type { IntList } from '../quickhull/int-list';
import type { Schedule } from '../quickhull/schedule';

/** Ends another schedule when the hull has `limit` extreme vertices. */
export class VertexLimit implements Schedule {
  readonly #engine: Engine;
  readonly #inner: Schedule;
  readonly #limit: number;
  /** How many points can be added before the vertices, some of which a new point may cover, must be counted again. */
  #room = 0;

  constructor(engine: Engine, inner: Schedule, limit: number) {
    this.#engine = engine;
    this.#inner = inner;
    this.#limit = limit;
  }

  get facet(): number {
    return this.#inner.facet;
  }

  offer(facets: IntList): void {
    this.#inner.offer(facets);
  }

  next(): number {
    if (this.#room === 0) {
      const marks = this.#engine.log.markCorners();
      for (const vertex of this.#engine.log.buried) marks[vertex] = 0;
      this.#room = this.#limit - marks.reduce((sum, mark) => sum + mark, 0);
    }
    return this.#room-- > 0 ? this.#inner.next() : NONE;
  }
}
