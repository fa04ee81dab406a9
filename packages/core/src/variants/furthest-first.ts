import TinyQueue from 'tinyqueue';
import type { Engine } from '../quickhull/driver';
import { NONE } from '../quickhull/facet-store';
import type { IntList } from '../quickhull/int-list';
import type { Schedule } from '../quickhull/schedule';
import type { Ruler } from './ruler';

interface Candidate {
  readonly facet: number;
  readonly point: number;
  readonly distance: number;
}

/** The point that is furthest above its facet first, so that the hull is as good as it can be at every step. */
export class FurthestFirst implements Schedule {
  facet = NONE;
  readonly #engine: Engine;
  readonly #ruler: Ruler;
  readonly #heap = new TinyQueue<Candidate>([], (a, b) => b.distance - a.distance || a.point - b.point);
  /** The newest entry for each facet. Any other in the heap is stale. */
  readonly #current = new Map<number, Candidate>();

  constructor(engine: Engine, ruler: Ruler) {
    this.#engine = engine;
    this.#ruler = ruler;
  }

  offer(facets: IntList): void {
    for (const facet of facets.toArray()) {
      const point = this.#engine.outside.furthest(facet);
      const candidate = { facet, point, distance: this.#ruler.distance(facet, point) };
      this.#current.set(facet, candidate);
      this.#heap.push(candidate);
    }
  }

  next(): number {
    for (let top = this.#heap.pop(); top; top = this.#heap.pop()) {
      this.facet = top.facet;
      if (this.#current.get(top.facet) === top && this.#engine.facets.hasOutside(top.facet)) return top.point;
    }
    return NONE;
  }
}
