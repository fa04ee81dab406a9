// The cones from a point inside a hull over its facets fill space. Another point is in the hull exactly if it is not above
// the facet whose cone holds it.
import { coordinates, dimension, exactCorners, heightAboveCorners } from '@hull/geom/kernel';
import { isFree, recordIn, slabCount } from '@hull/set/kernel';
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

/** The cosine of the angle at the center between a facet's first corner and a point, times a common factor. */
function alignmentOf(facet: Facet, center: i32, point: i32): f64 {
  const d = dimension;
  const corner = cornerOf(facet, 0, d);
  let along: f64 = 0;
  let square: f64 = 0;
  for (let k = 0; k < d; k++) {
    const spoke = coordinates[corner * d + k] - coordinates[center * d + k];
    along += spoke * (coordinates[point * d + k] - coordinates[center * d + k]);
    square += spoke * spoke;
  }
  return along / Math.sqrt(square);
}

/** Of a given facet and one from each slab, the one that lies most nearly toward a point. */
function bestStart(given: Facet, center: i32, point: i32): Facet {
  let best = given;
  let top = alignmentOf(given, center, point);
  for (let slab = 0; slab < slabCount(); slab++) {
    const facet = recordIn(slab, 0);
    const alignment = isFree(facet) ? top : alignmentOf(facet, center, point);
    if (!(alignment > top)) continue;
    best = facet;
    top = alignment;
  }
  return best;
}

/** Walks from any facet to the one whose cone holds a point. Since the hull is convex, the walk never returns to a facet. */
export function facetToward(start: Facet, center: i32, point: i32): Facet {
  let previous = NO_FACET;
  let facet = bestStart(start, center, point);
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
