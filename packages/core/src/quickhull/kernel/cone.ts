import {
  dimension,
  fitByPencil,
  fitPlane,
  fitTriangle,
  fitTwoPlanes,
  LAST_BY_MINORS,
  NO_FIT,
  noteMargin,
  noteSamePlane,
  pointCount,
  slack,
} from '@hull/geom/kernel';
import { bit, choose, freeWords, List, newWords, noWords, smaller, type Words } from '@hull/set/kernel';
import {
  COPLANAR,
  cornerOf,
  cornersOf,
  createFacets,
  type Facet,
  neighborOf,
  planeOf,
  setCorner,
  setNeighbor,
  stateOf,
} from './facet';
import { beyondRidge, coplanar, horizon, unmark } from './horizon';
import { linkRidges, resetRidges } from './ridges';

/** The new facets: one for each pair of `horizon`, in the same order. */
export const cone = new List();

/** In 3-d, for a vertex on the horizon, the new facet whose horizon edge starts there. */
let startingAt: Words = noWords();

export function resetCone(): void {
  cone.reset();
  resetRidges();
  startingAt = dimension === 3 ? newWords(pointCount) : noWords();
}

export function closeCone(): void {
  freeWords(startingAt);
}

/**
 * The slot after `slot`, going round a triangle: 1, 2, 0. A remainder would be slower.
 * @inline
 */
function following(slot: i32): i32 {
  return (1 << slot) & 3;
}

/** In 3-d the horizon is one loop of edges. A new facet's corners are the ends of its edge, and then the apex. */
function buildTriangles(apex: i32): void {
  const pairs = horizon.items;
  const facets = cone.items;
  const count = cone.length;
  const starts = startingAt;
  for (let i = 0; i < count; i++) {
    const facet = facets[i];
    const old = pairs[2 * i];
    const slot = pairs[2 * i + 1];
    const from = cornerOf(old, following(slot), 3);
    const beyond = neighborOf(old, slot, 3);
    setCorner(facet, 0, 3, from);
    setCorner(facet, 1, 3, cornerOf(old, following(following(slot)), 3));
    setCorner(facet, 2, 3, apex);
    setNeighbor(facet, 2, 3, beyond);
    const backSlot = bit(neighborOf(beyond, 1, 3) === old) + 2 * bit(neighborOf(beyond, 2, 3) === old);
    setNeighbor(beyond, backSlot, 3, facet);
    starts[from] = facet;
  }
  for (let i = 0; i < count; i++) {
    const facet = facets[i];
    const next = starts[cornerOf(facet, 1, 3)];
    setNeighbor(facet, 0, 3, next);
    setNeighbor(next, 1, 3, facet);
    fitTriangle(planeOf(facet), cornersOf(facet, 3));
  }
}

/** Tries the plane from the two at the horizon ridge, and says whether that was good enough. */
function fitFromNeighbors(facet: Facet, old: Facet, slot: i32): bool {
  const d = dimension;
  const beyond = planeOf(neighborOf(facet, slot, d));
  const margin = fitByPencil(planeOf(facet), cornersOf(facet, d), slot, cornerOf(old, slot, d), planeOf(old), beyond);
  noteMargin(margin);
  return margin !== NO_FIT;
}

/** With an odd count, the last facet is paired with itself. */
function fitInPairs(): void {
  const d = dimension;
  for (let i = 0; i < cone.length; i += 2) {
    const first = cone.items[i];
    const second = cone.items[smaller(i + 1, cone.length - 1)];
    fitTwoPlanes(planeOf(first), cornersOf(first, d), planeOf(second), cornersOf(second, d));
  }
}

/** A new facet is its visible facet with the apex in place of the omitted corner, which keeps the orientation. */
function buildSimplices(apex: i32): void {
  const d = dimension;
  const pairs = horizon.items;
  for (let i = 0; i < cone.length; i++) {
    const facet = cone.items[i];
    const old = pairs[2 * i];
    const slot = pairs[2 * i + 1];
    const beyond = neighborOf(old, slot, d);
    let backSlot = 0;
    for (let k = 0; k < d; k++) {
      setCorner(facet, k, d, cornerOf(old, k, d));
      backSlot = choose(neighborOf(beyond, k, d) === old, k, backSlot);
    }
    setCorner(facet, slot, d, apex);
    setNeighbor(facet, slot, d, beyond);
    setNeighbor(beyond, backSlot, d, facet);
    if (d > LAST_BY_MINORS && (slack > 0 || !fitFromNeighbors(facet, old, slot))) {
      fitPlane(planeOf(facet), cornersOf(facet, d));
    }
  }
  if (d <= LAST_BY_MINORS) fitInPairs();
  linkRidges(cone, pairs);
}

/** Makes a facet from each horizon ridge to the apex, links them and fits their planes. */
export function buildCone(apex: i32): void {
  createFacets(cone, horizon.length >> 1);
  if (dimension === 3) buildTriangles(apex);
  else buildSimplices(apex);
}

/** A new facet lies in the plane of a coplanar neighbor, so it needs no exact plane of its own. This ends their marks. */
export function shareCoplanarPlanes(): void {
  for (let ridge = 0; ridge < cone.length; ridge++) {
    const beyond = beyondRidge(ridge);
    if (stateOf(beyond) === COPLANAR)
      noteSamePlane(cornersOf(beyond, dimension), cornersOf(cone.items[ridge], dimension));
  }
  unmark(coplanar);
}
