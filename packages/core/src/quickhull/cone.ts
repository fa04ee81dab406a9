import { COPLANAR, type FacetStore, LIVE, VISIBLE } from './facet-store';
import { IntList } from './int-list';

/** The facets that a point sees, and the new facets that join the point to their horizon. */
export abstract class Cone {
  readonly visible: IntList;
  /** Pairs of a visible facet and the slot of a neighbor that is not visible. */
  readonly horizon: IntList;
  /** The facets just beyond the horizon that the apex lies in the plane of. */
  readonly coplanar: IntList;
  /** One new facet for each pair of `horizon`, in the same order. */
  readonly created: IntList;
  protected readonly facets: FacetStore;

  constructor(facets: FacetStore) {
    this.facets = facets;
    this.visible = new IntList(facets.budget);
    this.horizon = new IntList(facets.budget);
    this.coplanar = new IntList(facets.budget);
    this.created = new IntList(facets.budget);
  }

  /** Spreads from one facet that is visible from the apex to all of them. */
  abstract findHorizon(start: number, apex: number): void;

  /** Makes a facet from each horizon ridge to the apex, links them and fits their planes. */
  abstract build(apex: number): void;

  /** Takes the marks of `findHorizon` off a list of facets that stay. */
  unmark({ items, length }: IntList): void {
    for (let i = 0; i < length; i++) this.facets.words[items[i] + this.facets.state] = LIVE;
  }

  /** The facet beyond horizon ridge number `ridge`. */
  beyond(ridge: number): number {
    const { items } = this.horizon;
    return this.facets.words[items[2 * ridge] + this.facets.neighbors + items[2 * ridge + 1]];
  }

  protected begin(start: number): void {
    this.facets.words[start + this.facets.state] = VISIBLE;
    this.visible.items[0] = start;
    this.visible.length = 1;
    this.coplanar.length = 0;
  }

  /** Decides a facet whose plane leaves the apex in doubt, and marks it if the two are coplanar. */
  protected isBarelyVisible(facet: number, apex: number): boolean {
    const { words, state } = this.facets;
    if (words[facet + state] === COPLANAR) return false;
    const height = this.facets.settle(facet, apex);
    if (height === 0) {
      words[facet + state] = COPLANAR;
      this.coplanar.push(facet);
    }
    return height > 0;
  }
}
