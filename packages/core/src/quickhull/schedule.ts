import { type FacetStore, NONE } from './facet-store';
import { IntList } from './int-list';
import type { OutsideSets } from './outside-sets';

/** Decides which point is added next. */
export interface Schedule {
  /** After `next`, a facet that the point is above. */
  readonly facet: number;
  /** Learns of facets that have just been given outside points. */
  offer(facets: IntList): void;
  /** The next point to add, or NONE when the hull is finished. */
  next(): number;
}

/** Chooses a point above a facet that has outside points. */
export interface Selection {
  pick(facet: number): number;
}

export function furthestInSet(outside: OutsideSets): Selection {
  return { pick: (facet) => outside.furthest(facet) };
}

/** The newest facet first, so that work stays in one neighborhood of the hull, and so in the cache. */
export class DepthFirst implements Schedule {
  facet = NONE;
  protected readonly facets: FacetStore;
  protected readonly selection: Selection;
  /** May hold facets that have since been replaced. */
  protected readonly agenda = new IntList();

  constructor(facets: FacetStore, selection: Selection) {
    this.facets = facets;
    this.selection = selection;
  }

  offer({ items, length }: IntList): void {
    for (let i = 0; i < length; i++) this.agenda.push(items[i]);
  }

  next(): number {
    const { agenda } = this;
    while (agenda.length > 0) {
      this.facet = agenda.items[--agenda.length];
      if (this.facets.hasOutside(this.facet)) return this.selection.pick(this.facet);
    }
    return NONE;
  }
}

/** The oldest facet first, so that the hull grows evenly and fewer points are added only to be covered later. */
export class BreadthFirst implements Schedule {
  facet = NONE;
  private readonly facets: FacetStore;
  private readonly outside: OutsideSets;
  private readonly selection: Selection;
  /** Pairs of a facet and its furthest point, which tells the facet from a later one in the same record. */
  private readonly queue = new IntList();
  private head = 0;

  constructor(facets: FacetStore, outside: OutsideSets, selection: Selection) {
    this.facets = facets;
    this.outside = outside;
    this.selection = selection;
  }

  offer({ items, length }: IntList): void {
    const { queue } = this;
    if (this.head > queue.length >> 1) {
      queue.items.copyWithin(0, this.head, queue.length);
      queue.length -= this.head;
      this.head = 0;
    }
    for (let i = 0; i < length; i++) {
      queue.push(items[i]);
      queue.push(this.outside.furthest(items[i]));
    }
  }

  next(): number {
    while (this.head < this.queue.length) {
      const facet = this.queue.items[this.head++];
      const furthest = this.queue.items[this.head++];
      this.facet = facet;
      if (this.facets.hasOutside(facet) && this.outside.furthest(facet) === furthest) return this.selection.pick(facet);
    }
    return NONE;
  }
}
