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

/** The paper's choice. */
export class FurthestInSet implements Selection {
  private readonly outside: OutsideSets;

  constructor(outside: OutsideSets) {
    this.outside = outside;
  }

  pick(facet: number): number {
    return this.outside.furthest(facet);
  }
}

/**
 * Works through the facets that have outside points. Depth first stays in one neighborhood of the hull, and so in the
 * cache. Breadth first grows the hull evenly, so that fewer points are added only to be covered later. With no order
 * given, it goes depth first while nearly all points seem to be extreme.
 */
export class Agenda implements Schedule {
  facet = NONE;
  private readonly facets: FacetStore;
  private readonly outside: OutsideSets;
  private readonly selection: Selection;
  private readonly depthFirst: boolean | undefined;
  /** From `head` on, pairs of a facet and its furthest point, which tells it from a later facet in the same record. */
  private readonly pairs: IntList;
  private head = 0;

  constructor(facets: FacetStore, outside: OutsideSets, selection: Selection, order?: 'depth-first' | 'breadth-first') {
    this.facets = facets;
    this.outside = outside;
    this.selection = selection;
    this.pairs = new IntList(facets.budget);
    this.depthFirst = order && order === 'depth-first';
  }

  offer({ items, length }: IntList): void {
    const { pairs } = this;
    if (this.head > pairs.length >> 1) {
      pairs.items.copyWithin(0, this.head, pairs.length);
      pairs.length -= this.head;
      this.head = 0;
    }
    const room = pairs.reserve(pairs.length + 2 * length);
    for (let i = 0; i < length; i++) {
      room[pairs.length++] = items[i];
      room[pairs.length++] = this.outside.furthest(items[i]);
    }
  }

  next(): number {
    const { pairs, outside } = this;
    const depthFirst = this.depthFirst ?? outside.seemsConvex;
    while (this.head < pairs.length) {
      if (depthFirst) pairs.length -= 2;
      else this.head += 2;
      const at = depthFirst ? pairs.length : this.head - 2;
      this.facet = pairs.items[at];
      if (this.facets.hasOutside(this.facet) && outside.furthest(this.facet) === pairs.items[at + 1]) {
        return this.selection.pick(this.facet);
      }
    }
    return NONE;
  }
}
