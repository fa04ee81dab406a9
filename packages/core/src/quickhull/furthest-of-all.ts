import { type FacetStore, NONE } from './facet-store';
import type { OutsideSets } from './outside-sets';
import type { Selection } from './schedule';

/** A new facet takes about as long as looking at this many points. */
const POINTS_PER_FACET = 25;

/**
 * Picks the furthest of all points above a facet, whatever set it is in. That point is extreme, so no facet is built
 * on a point that is covered later, which is most of the waste in high dimension. The search is made only as often as
 * the other work pays for, and not while nearly all points seem to be extreme anyway.
 */
export class FurthestOfAll implements Selection {
  private readonly facets: FacetStore;
  private readonly outside: OutsideSets;
  private readonly owners: Int32Array;
  /** The first `count` include every point that is still outside. */
  private readonly candidates: Int32Array;
  private count: number;
  private spent = 0;

  constructor(facets: FacetStore, outside: OutsideSets) {
    this.facets = facets;
    this.outside = outside;
    this.owners = outside.trackOwners();
    this.candidates = this.owners.map((_, point) => point);
    this.count = this.candidates.length;
  }

  pick(facet: number): number {
    const { facets, outside } = this;
    const earned = POINTS_PER_FACET * facets.created + facets.distanceTests / 8;
    if (outside.seemsConvex || this.spent + outside.remaining > earned) return outside.furthest(facet);
    if (this.count > 1.1 * outside.remaining) this.#dropSettled();
    this.spent += this.count;
    const point = facets.kernels.highest(facets.planes, facet, facets.points.coordinates, this.candidates, this.count);
    return point === NONE || this.owners[point] === NONE ? outside.furthest(facet) : point;
  }

  #dropSettled(): void {
    const { candidates, owners } = this;
    let kept = 0;
    for (let i = 0; i < this.count; i++) if (owners[candidates[i]] !== NONE) candidates[kept++] = candidates[i];
    this.count = kept;
  }
}
