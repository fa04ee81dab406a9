import { combine } from '@hull/geom/internal';
import { next, previous, triangleOf } from '../constraints/sides';
import type { Connectivity } from '../mesh';
import { preciseArea } from './area';
import { CENTER_ERROR } from './centers';
import type { Directions } from './directions';
import type { SphericalHull } from './tiling';

/**
 * Marks the triangles whose empty circles are less than a hemisphere. If the sites fit in a hemisphere, the other facets
 * of their hull in space are its underside: they give Voronoi vertices, but are no triangles of the sphere.
 */
export function frontTriangles(directions: Directions, { simplices }: Connectivity, centers: Float64Array): Uint8Array {
  const { coordinates } = directions;
  return new Uint8Array(simplices.length / 3).map((_, triangle) => {
    const at = 3 * triangle;
    let cosine = 0;
    for (let axis = 0; axis < 3; axis++) cosine += centers[at + axis] * coordinates[3 * simplices[at] + axis];
    const isSure = Math.abs(cosine) > 2 * CENTER_ERROR;
    return (isSure ? cosine : directions.turn(simplices[at], simplices[at + 1], simplices[at + 2])) > 0 ? 1 : 0;
  });
}

/** The region that the front triangles cover. */
export function hullOf(
  directions: Directions,
  { simplices, neighbors }: Connectivity,
  isFront: Uint8Array,
): SphericalHull {
  const following = new Map<number, number>();
  for (let slot = 0; slot < simplices.length; slot++) {
    if (!isFront[triangleOf(slot)] || isFront[neighbors[slot]]) continue;
    following.set(simplices[next(slot)], simplices[previous(slot)]);
  }
  if (following.size === 0) return { vertices: new Uint32Array(0), area: 4 * Math.PI };
  const [first] = following.keys();
  const rim = [first];
  while (rim.length < following.size) rim.push(following.get(rim[rim.length - 1]) as number);
  const at = 3 * isFront.indexOf(1);
  return regionWithin(directions, rim, simplices.subarray(at, at + 3));
}

/** The convex region inside a counter-clockwise ring of sites, given any triangle of it. */
export function regionWithin(
  directions: Directions,
  rim: readonly number[],
  triangle: Iterable<number>,
): SphericalHull {
  const inner = Array.from(triangle, (site) => directions.row(site)).reduce((sum, row) => combine(1n, sum, 1n, row));
  const area = preciseArea(
    inner,
    rim.map((site) => directions.row(site)),
    directions.bits,
  );
  const corners = rim.filter(
    (site, k) => directions.turn(rim.at(k - 1) as number, site, rim[(k + 1) % rim.length]) > 0,
  );
  return { vertices: Uint32Array.from(corners.length < 3 ? rim : corners), area };
}
