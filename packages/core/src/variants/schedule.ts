import { shuffled } from '@hull/geom/internal';
import TinyQueue from 'tinyqueue';
import { NO_FACET } from '../engine/engine';
import type { Scaled } from '../engine/scaled';
import { facetsIn } from './facets';
import type { Ruler } from './ruler';

/** A point to add, and a facet that it is above. */
export interface Choice {
  readonly facet: number;
  readonly point: number;
}

/** Decides which point is added next. */
export interface Schedule {
  /** Learns of the facets that the last partition gave points to. */
  update?(): void;
  /** Gives nothing when it has no point left. */
  next(): Choice | undefined;
}

/** Takes the facets in the order of the kernel's agenda, and lets `pick` choose a point above each. */
export function byAgenda({ kernel }: Scaled, pick: (facet: number) => number): Schedule {
  return {
    update: () => kernel.scheduleFilled(),
    next() {
      const facet = kernel.nextFacet();
      return facet === NO_FACET ? undefined : { facet, point: pick(facet) };
    },
  };
}

/** Every outside point is as likely as any other to be next: the randomized incremental algorithm. */
export function inRandomOrder({ kernel }: Scaled, random: () => number): Schedule {
  kernel.trackOwners();
  const order = shuffled(kernel.scaledCount(), random);
  let position = 0;
  return {
    next() {
      while (position < order.length) {
        const point = order[position++];
        const facet = kernel.ownerOf(point);
        if (facet !== NO_FACET) return { facet, point };
      }
      return undefined;
    },
  };
}

/** The point that is furthest above its facet first, so that the hull is as good as it can be at every step. */
export function furthestFirst(run: Scaled, distanceOf: Ruler): Schedule {
  const { kernel } = run;
  const heap = new TinyQueue<Choice & { distance: number }>([], (a, b) => b.distance - a.distance || a.point - b.point);
  // The newest entry for each facet. Any other in the heap is stale.
  const newest = new Map<number, Choice>();
  return {
    update() {
      for (const facet of facetsIn(run, kernel.filledFacets())) {
        const point = kernel.outsideAt(facet, 0);
        const entry = { facet, point, distance: distanceOf(facet, point) };
        newest.set(facet, entry);
        heap.push(entry);
      }
    },
    next() {
      let top = heap.pop();
      while (top && !(newest.get(top.facet) === top && kernel.hasOutside(top.facet))) top = heap.pop();
      return top;
    },
  };
}
