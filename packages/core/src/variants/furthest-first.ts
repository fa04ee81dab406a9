import TinyQueue from 'tinyqueue';
import { NO_FACET, NO_POINT } from '../engine/engine';
import type { Scaled } from '../engine/scaled';
import { facetsIn } from './facets';
import type { Ruler } from './ruler';
import type { Schedule } from './schedule';

interface Candidate {
  readonly facet: number;
  readonly point: number;
  readonly distance: number;
}

/** The point that is furthest above its facet first, so that the hull is as good as it can be at every step. */
export class FurthestFirst implements Schedule {
  facet = NO_FACET;
  readonly #run: Scaled;
  readonly #ruler: Ruler;
  readonly #heap = new TinyQueue<Candidate>([], (a, b) => b.distance - a.distance || a.point - b.point);
  /** The newest entry for each facet. Any other in the heap is stale. */
  readonly #current = new Map<number, Candidate>();

  constructor(run: Scaled, ruler: Ruler) {
    this.#run = run;
    this.#ruler = ruler;
  }

  update(): void {
    const { kernel } = this.#run;
    for (const facet of facetsIn(this.#run, kernel.filledFacets())) {
      const point = kernel.outsideAt(facet, 0);
      const candidate = { facet, point, distance: this.#ruler.distance(facet, point) };
      this.#current.set(facet, candidate);
      this.#heap.push(candidate);
    }
  }

  next(): number {
    for (let top = this.#heap.pop(); top; top = this.#heap.pop()) {
      this.facet = top.facet;
      if (this.#current.get(top.facet) === top && this.#run.kernel.hasOutside(top.facet)) return top.point;
    }
    return NO_POINT;
  }
}
