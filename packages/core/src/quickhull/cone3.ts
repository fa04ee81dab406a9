import { Cone } from './cone';
import { type FacetStore, VISIBLE } from './facet-store';

// The layout of `FacetStore` in 3-d, as constants that the compiler can fold.
const CORNERS = 8;
const NEIGHBORS = 11;
const STATE = 15;

/** The slot after `slot`, going round a triangle. */
const following = (slot: number): number => (1 << slot) & 3;

/** The cone in 3-d, where the horizon is one loop of edges and a table by vertex closes it. */
export class Cone3 extends Cone {
  /** For a vertex on the horizon, the new facet whose horizon edge starts there. */
  private readonly startingAt: Int32Array;

  constructor(facets: FacetStore) {
    super(facets);
    this.startingAt = facets.budget.borrow('the cone', Int32Array, facets.points.count);
  }

  findHorizon(start: number, apex: number): void {
    const { facets, visible, horizon } = this;
    const { words, planes } = facets;
    const { coordinates } = facets.points;
    const x = coordinates[3 * apex];
    const y = coordinates[3 * apex + 1];
    const z = coordinates[3 * apex + 2];
    let ridges = 0;
    this.begin(start);
    let seen = 1;
    let { items } = visible;
    let pairs = horizon.items;
    for (let i = 0; i < seen; i++) {
      if (seen + 3 > items.length) items = visible.reserve(seen + 3);
      if (ridges + 6 > pairs.length) pairs = horizon.reserve(ridges + 6);
      const facet = items[i];
      for (let slot = 0; slot < 3; slot++) {
        const neighbor = words[facet + NEIGHBORS + slot];
        if (words[neighbor + STATE] === VISIBLE) continue;
        const at = neighbor >> 1;
        const height = planes[at] * x + planes[at + 1] * y + planes[at + 2] * z + planes[at + 3];
        // Whether a neighbor is visible is a coin toss, so it goes on both lists and one of them moves on.
        const sees = +(Math.abs(height) > 1 ? height > 0 : this.isBarelyVisible(neighbor, apex));
        words[neighbor + STATE] |= VISIBLE * sees;
        items[seen] = neighbor;
        pairs[ridges] = facet;
        pairs[ridges + 1] = slot;
        seen += sees;
        ridges += 2 - 2 * sees;
      }
    }
    visible.length = seen;
    horizon.length = ridges;
    facets.distanceTests += (ridges >> 1) + seen - 1;
  }

  /** A new facet's corners are the two ends of its horizon edge and then the apex. */
  build(apex: number): void {
    const { facets, startingAt } = this;
    const count = this.horizon.length >> 1;
    facets.allocate(this.created, count);
    const { words } = facets;
    const pairs = this.horizon.items;
    const created = this.created.items;
    for (let i = 0; i < count; i++) {
      const facet = created[i];
      const old = pairs[2 * i];
      const slot = pairs[2 * i + 1];
      const from = words[old + CORNERS + following(slot)];
      const beyond = words[old + NEIGHBORS + slot];
      words[facet + CORNERS] = from;
      words[facet + CORNERS + 1] = words[old + CORNERS + following(following(slot))];
      words[facet + CORNERS + 2] = apex;
      words[facet + NEIGHBORS + 2] = beyond;
      const backSlot = +(words[beyond + NEIGHBORS + 1] === old) + 2 * +(words[beyond + NEIGHBORS + 2] === old);
      words[beyond + NEIGHBORS + backSlot] = facet;
      startingAt[from] = facet;
    }
    for (let i = 0; i < count; i++) {
      const facet = created[i];
      const next = startingAt[words[facet + CORNERS + 1]];
      words[facet + NEIGHBORS] = next;
      words[next + NEIGHBORS + 1] = facet;
    }
    facets.fitPlanes(this.created);
  }
}
