import { heightAbove } from '@hull/geom/internal';
import { COPLANAR, type FacetStore, LIVE, VISIBLE } from './facet-store';
import { IntList } from './int-list';
import { keyOf, RidgeMatcher, SIDE } from './ridge-matcher';

/** The facets that a point sees, and the new facets that join the point to their horizon. */
export class Cone {
  readonly visible = new IntList();
  /** Pairs of a visible facet and the slot of a neighbor that is not visible. */
  readonly horizon = new IntList();
  /** The facets just beyond the horizon that the apex lies in the plane of. */
  readonly coplanar = new IntList();
  /** One new facet for each pair of `horizon`, in the same order. */
  readonly created = new IntList();
  protected readonly facets: FacetStore;
  private readonly matcher: RidgeMatcher;

  constructor(facets: FacetStore) {
    this.facets = facets;
    this.matcher = new RidgeMatcher(facets);
  }

  /** Spreads from one facet that is visible from the apex to all of them. */
  findHorizon(start: number, apex: number): void {
    const { facets, visible, horizon } = this;
    const { words, planes, dimension, neighbors, state } = facets;
    const { coordinates } = facets.points;
    let ridges = 0;
    let tests = 0;
    this.begin(start);
    for (let i = 0; i < visible.length; i++) {
      const facet = visible.items[i];
      const pairs = horizon.reserve(ridges + 2 * dimension);
      for (let slot = 0; slot < dimension; slot++) {
        const neighbor = words[facet + neighbors + slot];
        if (words[neighbor + state] === VISIBLE) continue;
        tests++;
        const height = heightAbove(planes, neighbor, coordinates, apex, dimension);
        if (height > 1 || (height >= -1 && this.isBarelyVisible(neighbor, apex))) {
          words[neighbor + state] = VISIBLE;
          visible.push(neighbor);
        } else {
          pairs[ridges++] = facet;
          pairs[ridges++] = slot;
        }
      }
    }
    horizon.length = ridges;
    facets.distanceTests += tests;
  }

  /** A new facet is its visible facet with the apex in place of the omitted corner, which keeps the orientation. */
  build(apex: number): void {
    const { facets, horizon, created, matcher } = this;
    facets.allocate(created, horizon.length >> 1);
    const { words, dimension, corners, neighbors } = facets;
    const sides = matcher.reserve(created.length * dimension);
    let end = 0;
    for (let i = 0; i < created.length; i++) {
      const facet = created.items[i];
      const old = horizon.items[2 * i];
      const slot = horizon.items[2 * i + 1];
      const beyond = words[old + neighbors + slot];
      let key = 0;
      let backSlot = 0;
      for (let k = 0; k < dimension; k++) {
        const corner = words[old + corners + k];
        words[facet + corners + k] = corner;
        key = (key + keyOf(corner)) | 0;
        backSlot |= k & -+(words[beyond + neighbors + k] === old);
      }
      key = (key - keyOf(words[old + corners + slot])) | 0;
      for (let k = 0; k < dimension; k++) {
        sides[end] = key - keyOf(words[old + corners + k]);
        sides[end + 1] = facet;
        sides[end + 2] = k;
        end += SIDE & -+(k !== slot);
      }
      words[facet + corners + slot] = apex;
      words[facet + neighbors + slot] = beyond;
      words[beyond + neighbors + backSlot] = facet;
    }
    matcher.sides.length = end;
    matcher.link();
    facets.fitPlanes(created, horizon);
  }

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
