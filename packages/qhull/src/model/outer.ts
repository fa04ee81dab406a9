import type { FlatPoints } from '@hull/geom';
import { boundsOf, difference, lengthOf } from '@hull/geom/internal';
import type { Command } from '../options/command';
import { convexPolytope } from './convex';
import type { Facets } from './facets';
import { range } from './lists';
import { NONE } from './mesh';
import { distance, meanOf, pointAt } from './points';
import { NO_OUTER_FACETS, type OuterFacets } from './polytope';
import { roundOffOf } from './round-off';
import { INFINITY_HEIGHT } from './transform';

/** A unit normal with no more than this in its last coordinate is horizontal. */
const LEVEL = 1e-11;

/**
 * Some of the sites, lifted about the mean of all and then scaled. That keeps the facets of their hull, and spares its
 * digits. The index after the last site is the point of `Qz`.
 */
function centeredLift(sites: FlatPoints, subset: readonly number[]): FlatPoints {
  const { count, dimension } = sites;
  const mean = meanOf(sites, range(count));
  const { min, max } = boundsOf(sites);
  const extent = distance(min, max);
  const height = (x: Float64Array): number => lengthOf(x) * (lengthOf(x) / extent);
  const coordinates = new Float64Array((count + 1) * (dimension + 1));
  for (const site of subset) {
    const x = site < count ? difference(pointAt(sites, site), mean) : mean.map(() => 0);
    const top = site < count ? 0 : range(count).reduce((most, i) => Math.max(most, height(pointAt(sites, i))), 0);
    coordinates.set([...x, site < count ? height(x) : INFINITY_HEIGHT * top - height(mean)], site * (dimension + 1));
  }
  return { coordinates, dimension: dimension + 1, count: count + 1 };
}

/**
 * The facets that close the regions into a polytope. Qhull counts them and lists them as negative neighbors, and that
 * is all they serve for, so they are found in floating point and only when asked for.
 */
export function outerFacets(sites: FlatPoints, regions: Facets, used: number[], command: Command): OuterFacets {
  const side = command.has('Qu') ? -1 : 1;
  // Only the boundary shows on the upper side. One more site gives the hull a volume when that is cospherical.
  const boundary = regions.boundarySites();
  const inner = used.find((site) => !boundary.has(site));
  const subset = used.filter((site) => side < 0 || site === inner || boundary.has(site));
  if (command.has('Qz')) subset.push(sites.count);
  const roundOff = command.exact ? undefined : roundOffOf(sites);
  const hull = convexPolytope(centeredLift(sites, subset), { subset: Uint32Array.from(subset), roundOff });
  if (!hull) return NO_OUTER_FACETS;

  const facets = command.has('Qt') ? hull.faces.split() : hull.faces;
  let count = 0;
  const numbers = facets.grouping.seeds.map((simplex) => {
    const normal = hull.plane(hull.faces.grouping.groupOf[simplex]);
    return side * normal[sites.dimension] > -LEVEL ? count++ : NONE;
  });
  const at = (point: number): number[] =>
    facets
      .incidence()
      .at(point)
      .map((facet) => numbers[facet]);
  return { count, at: (point) => at(point).filter((number) => number !== NONE) };
}
