// The cones from a point inside a hull over its facets fill space. Another point is in the hull exactly if it is not above
// the facet whose cone holds it.
import { dimension, exactCorners, heightAboveCorners } from '@hull/geom/kernel';
import { cornerOf, type Facet, NO_FACET, neighborOf } from '../../quickhull/kernel/facet';

/** The neighbor across a wall of a facet's cone that the point lies beyond, or `NO_FACET`. */
function stepFrom(facet: Facet, previous: Facet, center: i32, point: i32): Facet {
  const d = dimension;
  const wall = exactCorners();
  for (let slot = 0; slot < d; slot++) {
    if (neighborOf(facet, slot, d) === previous) continue;
    for (let k = 0; k < d; k++) wall[k] = k === slot ? center : cornerOf(facet, k, d);
    if (heightAboveCorners(point) < 0) return neighborOf(facet, slot, d);
  }
  return NO_FACET;
}

/** Walks from any facet to the one whose cone holds a point. Since the hull is convex, the walk never returns to a facet. */
export function facetToward(start: Facet, center: i32, point: i32): Facet {
  let previous = NO_FACET;
  let facet = start;
  for (
    let next = stepFrom(facet, previous, center, point);
    next !== NO_FACET;
    next = stepFrom(facet, previous, center, point)
  ) {
    previous = facet;
    facet = next;
  }
  return facet;
}
