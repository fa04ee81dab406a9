// Merges facets by Qhull's tests, of centrums and of angles. `Hull.faces` would not do here: it keeps every vertex
// near its face's plane, and so leaves about twice as many facets as the users of `Cn` expect.

import type { FlatPoints } from '@hull/geom';
import { dot } from '@hull/geom/internal';
import { Facets } from './facets';
import { highest, range } from './lists';
import type { Merging } from './merging';
import { NONE } from './mesh';
import { Patch } from './patch';
import type { Vector } from './points';

/** A ridge that a round's merges have made this much sharper waits for the next round, so that patches grow evenly. */
const DRIFT = 0.01;

interface Geometry {
  readonly points: FlatPoints;
  plane(facet: number): Vector;
  /** True for a hull, and false for the regions of a triangulation. */
  readonly isClosed: boolean;
}

function patchesOf(facets: Facets, { points, plane }: Geometry): Patch[] {
  const patches = range(facets.count).map((facet) => new Patch(facets, facet, points, plane(facet)));
  patches.forEach(({ borders, vertices }, facet) => {
    for (const ridge of facets.ridges(facet)) {
      for (const vertex of ridge.vertices) vertices.add(vertex);
      if (ridge.across !== NONE) borders.set(patches[ridge.across], 1 + (borders.get(patches[ridge.across]) ?? 0));
    }
  });
  return patches;
}

/** How sharp the ridge between two patches is, as a share of what is asked. Below 1 they are to be merged. */
function sharpness(a: Patch, b: Patch, { distance, cosine }: Merging): number {
  const depth = Math.min(a.depthOf(b.centrum), b.depthOf(a.centrum));
  return Math.min(
    distance > 0 ? depth / distance : Infinity,
    cosine < 1 ? (1 - a.cosineTo(b)) / (1 - cosine) : Infinity,
  );
}

/** Merges across the blunt ridges, the bluntest first, and says whether there were any. */
function mergeRound(patches: readonly Patch[], merging: Merging, width: number, isClosed: boolean): boolean {
  // A facet of a polytope has as many neighbors as there are axes. With fewer, it is a lens between the others.
  const isLens = ({ borders }: Patch): boolean => isClosed && borders.size < width;
  const ridges: { a: Patch; b: Patch; sharpness: number }[] = [];
  for (const a of patches) {
    for (const b of a.borders.keys()) {
      const measure = sharpness(a, b, merging);
      if (isLens(a) || (measure < 1 && a.facets[0] < b.facets[0])) ridges.push({ a, b, sharpness: measure });
    }
  }
  let merged = false;
  for (const { a, b, sharpness: before } of ridges.sort((p, q) => p.sharpness - q.sharpness)) {
    if (a.isGone || b.isGone) continue;
    const now = sharpness(a, b, merging);
    if (now > before + DRIFT || !(now < 1 || isLens(a))) continue;
    if (width === 3 && !a.touchesOnce(b)) continue;
    if (a.facets.length >= b.facets.length) a.absorb(b);
    else b.absorb(a);
    merged = true;
  }
  return merged;
}

/** A vertex is a corner of a hull if enough facets meet there, and no other vertex is on all of those and more. */
function cornerTest(facets: Facets, groupOf: Int32Array): (vertex: number) => boolean {
  const { width } = facets.mesh;
  const groupsAt = new Map<number, Set<number>>();
  for (let facet = 0; facet < facets.count; facet++) {
    for (const vertex of facets.vertices(facet)) {
      groupsAt.set(vertex, (groupsAt.get(vertex) ?? new Set<number>()).add(groupOf[facet]));
    }
  }
  const candidates = [...groupsAt].filter(([, groups]) => groups.size >= width);
  const candidatesOf = range(facets.count).map((): Set<number>[] => []);
  for (const [, groups] of candidates) for (const group of groups) candidatesOf[group].push(groups);
  // A vertex that is on all of these groups is a candidate of each, so the shortest list is searched.
  const isOutranked = (groups: number[]): boolean => {
    const smallest = highest(groups, (group) => -candidatesOf[group].length);
    return candidatesOf[smallest].some(
      (others) => others.size > groups.length && groups.every((group) => others.has(group)),
    );
  };
  const corners = new Set(candidates.filter(([, groups]) => !isOutranked([...groups])).map(([vertex]) => vertex));
  return (vertex) => corners.has(vertex);
}

/**
 * Merges neighbors until every ridge is as sharp as asked. A merged facet takes the plane of the member that is nearest
 * to their mean, so no point is above it that was not before.
 */
export function mergeFacets(facets: Facets, geometry: Geometry, merging: Merging): Facets {
  const { mesh, grouping } = facets;
  let patches = patchesOf(facets, geometry);
  while (mergeRound(patches, merging, mesh.width, geometry.isClosed)) patches = patches.filter(({ isGone }) => !isGone);
  if (patches.length === facets.count) return facets;

  const groupOf = new Int32Array(facets.count);
  const seeds = patches.map((patch, group) => {
    for (const facet of patch.facets) groupOf[facet] = group;
    return grouping.seeds[highest(patch.facets, (facet) => dot(patch.normal, geometry.plane(facet)))];
  });
  const merged = { groupOf: grouping.groupOf.map((facet) => groupOf[facet]), seeds };
  return new Facets(mesh, merged, geometry.isClosed ? cornerTest(facets, groupOf) : undefined);
}
