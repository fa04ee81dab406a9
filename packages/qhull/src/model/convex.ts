import { convexHull, type Hull, type HullOptions, verifyHull } from '@hull/core';
import type { FlatPoints } from '@hull/geom';
import { pickPoints } from '@hull/geom/internal';
import { lazy } from './lazy';
import { mergeFacets } from './merge';
import type { Merging } from './merging';
import type { Mesh } from './mesh';
import { placeOnHull } from './place';
import { meanOf } from './points';
import { NO_OUTER_FACETS, type Polytope } from './polytope';
import { hasFlatRidge, mergedSurface, type Surface, simplicialSurface } from './surface';

interface ConvexRequest {
  /** The points to use, if not all of them. */
  readonly subset?: Uint32Array;
  /** Facets that are coplanar to within this are one. Without it, none are merged. */
  readonly roundOff?: number;
  readonly merging?: Merging;
  readonly triangulated?: boolean;
  readonly engine?: HullOptions;
}

/** A hull of some of the points, and the way back to their indexes among all. */
interface PartHull {
  readonly hull: Hull;
  readonly used: FlatPoints;
  readonly restore: (indexes: Uint32Array) => Uint32Array;
}

function hullOf(points: FlatPoints, subset: Uint32Array | undefined, engine?: HullOptions): PartHull {
  const used = subset ? pickPoints(points, subset) : points;
  const hull = convexHull(used.coordinates, { ...engine, dimension: used.dimension });
  return { hull, used, restore: (indexes) => (subset ? indexes.map((index) => subset[index]) : indexes) };
}

function meshOf(sites: FlatPoints, { hull, restore }: PartHull, roundOff: number): Mesh {
  const { dimension: width, neighbors } = hull;
  // Qhull's facets turn clockwise, seen from outside, in odd dimensions.
  return { sites, width, simplices: restore(hull.facets), neighbors, reversed: width % 2 === 1, roundOff };
}

/** The facets of a hull of full rank up to round-off, or undefined if it is flat up to round-off. */
function surfaceOf(points: FlatPoints, exact: PartHull, roundOff = 0): Surface | undefined {
  const mesh = meshOf(points, exact, roundOff);
  if (roundOff === 0 || !hasFlatRidge(exact.hull, mesh)) return simplicialSurface(exact.hull, mesh);
  // A vertex that only round-off makes extreme is a coplanar point to Qhull, so no simplex may use it.
  const rounded = hullOf(points, exact.restore(exact.hull.vertices), { tolerance: roundOff });
  if (rounded.hull.rank < points.dimension) return undefined;
  return mergedSurface(rounded.hull, meshOf(points, rounded, roundOff), rounded.restore);
}

/** The hull of a merged surface's corners, so that its simplices use no other vertices. */
function onCorners(points: FlatPoints, merged: Surface, vertices: Uint32Array, roundOff?: number): Surface {
  const incidence = merged.faces.incidence();
  const corners = vertices.filter((vertex) => incidence.size(vertex) > 0);
  const part = hullOf(points, corners);
  if (part.hull.rank < points.dimension) return merged;
  return surfaceOf(points, part, roundOff) ?? merged;
}

function mergeAsAsked(points: FlatPoints, { faces, plane }: Surface, merging: Merging): Surface {
  const merged = mergeFacets(faces, { points, plane, isClosed: true }, merging);
  return { faces: merged, plane: (face) => plane(faces.grouping.groupOf[merged.grouping.seeds[face]]) };
}

/** An approximate hull is checked as the hull of its own vertices. */
function verify({ hull, used }: PartHull): string[] {
  if (hull.stats.maxOutside === 0) return verifyHull(used.coordinates, hull);
  const numbers = new Map(Array.from(hull.vertices, (vertex, number) => [vertex, number]));
  const renumber = (indexes: Uint32Array): Uint32Array => indexes.map((index) => numbers.get(index) ?? 0);
  const { dimension, rank, neighbors } = hull;
  const own = { dimension, rank, neighbors, vertices: renumber(hull.vertices), facets: renumber(hull.facets) };
  return verifyHull(pickPoints(used, hull.vertices).coordinates, own);
}

/** The hull with its facets merged, or undefined if it is flat. */
export function convexPolytope(points: FlatPoints, request: ConvexRequest): Polytope | undefined {
  const { subset, roundOff, merging, engine } = request;
  const whole = hullOf(points, subset, engine);
  const { hull } = whole;
  const unmerged = hull.rank === points.dimension ? surfaceOf(points, whole, roundOff) : undefined;
  if (!unmerged) return undefined;
  const vertices = whole.restore(hull.vertices);
  let surface = merging ? mergeAsAsked(points, unmerged, merging) : unmerged;
  if (request.triangulated && surface.faces !== unmerged.faces)
    surface = onCorners(points, surface, vertices, roundOff);

  const place = lazy(() => placeOnHull(points, surface.faces, surface.plane, meanOf(points, [...vertices])));
  return {
    ...surface,
    points,
    stats: hull.stats,
    outer: () => NO_OUTER_FACETS,
    place: (point, keepInterior) => place()(point, keepInterior),
    size: () => ({ area: hull.surface, volume: hull.volume }),
    verify: () => verify(whole),
  };
}
