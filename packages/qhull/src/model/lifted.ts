import { delaunay, type Triangulation, verifyTriangulation } from '@hull/delaunay';
import type { FlatPoints } from '@hull/geom';
import { pickPoints, projectPoints } from '@hull/geom/internal';
import type { Command } from '../options/command';
import { Facets } from './facets';
import { lazy } from './lazy';
import { range } from './lists';
import { mergeFacets } from './merge';
import { mergingOf } from './merging';
import { type Mesh, NONE, simplexOf } from './mesh';
import { outerFacets } from './outer';
import { planeThrough, pointAt } from './points';
import type { Polytope } from './polytope';
import { cosphericalGroups } from './regions';
import { roundOffOf } from './round-off';
import { EdgeSolver } from './simplex';

interface Triangulated {
  readonly triangulation: Triangulation;
  readonly mesh: Mesh;
  /** For each site that is no vertex, the vertex at the same place up to round-off, if there is one. */
  readonly representatives: Map<number, number>;
}

function triangulate(sites: FlatPoints, subset: Uint32Array, command: Command): Triangulated | undefined {
  const { dimension } = sites;
  const furthest = command.has('Qu');
  const roundOff = command.exact ? 0 : roundOffOf(sites);
  const triangulation = delaunay(pickPoints(sites, subset).coordinates, { dimension, furthest, tolerance: roundOff });
  if (triangulation.rank < dimension) return undefined;
  const simplices = triangulation.simplices.map((index) => subset[index]);
  const { neighbors } = triangulation;
  const mesh = { sites, width: dimension + 1, simplices, neighbors, reversed: furthest, roundOff };
  const representatives = new Map<number, number>();
  for (const index of triangulation.omitted) {
    const vertex = triangulation.representatives[index];
    if (vertex !== NONE) representatives.set(subset[index], subset[vertex]);
  }
  return { triangulation, mesh, representatives };
}

/** The planes of the regions among the lifted points, facing out of their hull. */
function planesOf(points: FlatPoints, regions: Facets): (region: number) => number[] {
  const { sites, reversed } = regions.mesh;
  const solver = new EdgeSolver(sites);
  return (region) => {
    const corners = simplexOf(regions.mesh, regions.grouping.seeds[region]);
    const heights = Array.from(corners, (site) => pointAt(points, site)[sites.dimension]);
    const downward = [...solver.gradient(corners, heights), -1];
    return planeThrough(pointAt(points, corners[0]), reversed ? downward.map((x) => -x) : downward);
  };
}

function mergeAsAsked(points: FlatPoints, regions: Facets, command: Command): Facets {
  const merging = mergingOf(command);
  if (!merging) return regions;
  return mergeFacets(regions, { points, plane: planesOf(points, regions), isClosed: false }, merging);
}

/**
 * The Delaunay regions of `sites`, or undefined if they are flat. `points` are the same sites lifted and transformed:
 * as in Qhull, they give the measures but do not change what is joined to what.
 */
export function liftedPolytope(
  sites: FlatPoints,
  points: FlatPoints,
  subset: Uint32Array,
  command: Command,
): Polytope | undefined {
  const triangulated = triangulate(sites, subset, command);
  if (!triangulated) return undefined;
  const { triangulation, mesh, representatives } = triangulated;
  const isDistinct = (site: number): boolean => !representatives.has(site);
  const measured = { ...mesh, sites: projectPoints(points, range(sites.dimension)) };
  const faces = mergeAsAsked(points, new Facets(measured, cosphericalGroups(mesh)), command);
  return {
    points,
    faces,
    plane: planesOf(points, faces),
    outer: lazy(() => outerFacets(sites, faces, [...subset].filter(isDistinct), command)),
    place(point) {
      const site = representatives.get(point) ?? point;
      if (faces.incidence().size(site) > 0) return { face: faces.incidence().first(site), interior: false };
      // The site is inside a region that `Cn` or `An` merged, or on the lower side of a furthest-site polytope.
      const simplex = mesh.reversed ? NONE : triangulation.locate(pointAt(sites, point));
      return { face: simplex === NONE ? NONE : faces.grouping.groupOf[simplex], interior: false };
    },
    size: () => ({ area: range(faces.count).reduce((sum, face) => sum + faces.area(face), 0), volume: 0 }),
    verify: () => verifyTriangulation(pickPoints(sites, subset).coordinates, triangulation),
  };
}
