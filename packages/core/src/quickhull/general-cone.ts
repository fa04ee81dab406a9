import { heightAbove } from '@hull/geom/internal';
import { Cone } from './cone';
import { VISIBLE } from './facet-store';
import { keyOf, RidgeMatcher, SIDE } from './ridge-matcher';

/** The cone in any dimension, closed by matching its ridges. */
export class GeneralCone extends Cone {
  private readonly matcher = new RidgeMatcher(this.facets);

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
    const sides = matcher.sides.reserve(created.length * dimension * SIDE);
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
}
