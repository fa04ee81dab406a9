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

/** A facet is vertical if the last coordinate of its unit normal is no larger than this. */
const VERTICAL = 1e-11;

/**
 * Lifts some of the sites onto a paraboloid that is centered on the mean of all, and about as high as they are wide.
 * Their hull has the same facets as on Qhull's paraboloid, with less round-off. The index after the last site is the
 * point of `Qz`.
 */
function centeredLift(sites: FlatPoints, subset: readonly number[]): FlatPoints {
  const { count, dimension } = sites;
  const mean = meanOf(sites, range(count));
  const { min, max } = boundsOf(sites);
  const extent = distance(min, max);
  const height = (x: Float64Array): number => lengthOf(x) * (lengthOf(x) / extent);
  const coordinates = new Float64Array((count + 1) * (dimension + 1));
  for (const site of subset) {
    const start = site * (dimension + 1);
    if (site < count) {
      const x = difference(pointAt(sites, site), mean);
      coordinates.set([...x, height(x)], start);
    } else {
      const top = range(count).reduce((most, i) => Math.max(most, height(pointAt(sites, i))), 0);
      coordinates[start + dimension] = INFINITY_HEIGHT * top - height(mean);
    }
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
    return side * normal[sites.dimension] > -VERTICAL ? count++ : NONE;
  });
  const at = (point: number): number[] =>
    facets
      .incidence()
      .at(point)
      .map((facet) => numbers[facet])
      .filter((number) => number !== NONE);
  return { count, at };
}
