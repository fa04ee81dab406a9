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
import { nearRepeats } from './repeats';
import { thicknessOf } from './simplex';
import { mergedSurface, type Surface, simplicialSurface } from './surface';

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

/** The hull with one vertex for each cluster that only round-off tells apart. */
function withoutRepeats(points: FlatPoints, part: PartHull, roundOff = 0): PartHull {
  const repeats = nearRepeats(meshOf(points, part, roundOff));
  if (repeats.size === 0) return part;
  const distinct = part.restore(part.hull.vertices).filter((vertex) => !repeats.has(vertex));
  const inner = hullOf(points, distinct);
  return inner.hull.rank === points.dimension ? withoutRepeats(points, inner, roundOff) : part;
}

function surfaceOf(sites: FlatPoints, part: PartHull, roundOff: number | undefined): Surface {
  const mesh = meshOf(sites, part, roundOff ?? 0);
  return roundOff === undefined ? simplicialSurface(part.hull, mesh) : mergedSurface(part.hull, mesh, part.restore);
}

function mergeAsAsked(points: FlatPoints, { faces, plane }: Surface, merging: Merging): Surface {
  const merged = mergeFacets(faces, { points, plane, isClosed: true }, merging);
  return { faces: merged, plane: (face) => plane(faces.grouping.groupOf[merged.grouping.seeds[face]]) };
}

function isFlat({ hull, used }: PartHull, roundOff: number): boolean {
  if (hull.rank < hull.dimension) return true;
  // A hull no thicker than the round-off has less volume than this, which clears most without a look at the vertices.
  if (roundOff === 0 || hull.volume > hull.surface * roundOff) return false;
  return thicknessOf(used, hull.vertices, hull.dimension) <= roundOff;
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
  if (isFlat(whole, roundOff ?? 0)) return undefined;
  const distinct = withoutRepeats(points, whole, roundOff);
  let surface = surfaceOf(points, distinct, roundOff);
  if (merging) surface = mergeAsAsked(points, surface, merging);

  // A vertex that is no corner of a merged facet is a coplanar point to Qhull, so no simplex may use it.
  const { count, incidence } = surface.faces;
  const vertices = distinct.restore(distinct.hull.vertices);
  const corners =
    count === distinct.hull.facetCount ? vertices : vertices.filter((vertex) => incidence().size(vertex) > 0);
  if (corners.length < vertices.length && (request.triangulated || !merging)) {
    const inner = hullOf(points, corners);
    if (inner.hull.rank === points.dimension) surface = surfaceOf(points, inner, roundOff);
  }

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
