// A closed, oriented surface bounds a convex body if every facet faces away from one center, one ray from that center
// meets it once, and it is convex at each ridge: Mehlhorn et al., "Checking geometric programs or verification of
// geometric structures", 1999.

import { ExactSpan, exactPlane } from '@hull/geom/internal';
import type { Claim } from './claim';
import type { Faults } from './faults';
import type { Space } from './space';

/** A closed surface, and a site that should lie within it. */
export interface Shell extends Claim {
  readonly space: Space;
  readonly center: number;
  /** The orientation of each facet as seen from within: 1, or -1 if the hull is flat and its axes mirror it. */
  readonly inward: number;
}

/** Whether the site lies beyond the wall that joins the center to the ridge opposite `slot`. */
export function isBeyondWall(shell: Shell, facet: number, slot: number, site: number): boolean {
  return shell.space.orientation(shell.center, shell.facets, facet * shell.rank, slot, site) === -shell.inward;
}

/** 1 if the site lies above the facet, 0 if in its plane, and -1 if below. */
export function sideOf(shell: Shell, facet: number, site: number): number {
  return -shell.inward * shell.space.orientation(site, shell.facets, facet * shell.rank);
}

function normalOf({ space, facets, rank }: Shell, facet: number): readonly bigint[] {
  const corners = Array.from(facets.subarray(facet * rank, (facet + 1) * rank));
  return exactPlane(corners.map((corner) => space.exact(corner).slice(1))).normal;
}

/** Checks that each facet has the center strictly below it. */
export function checkFacing(shell: Shell, faults: Faults): void {
  for (let facet = 0; facet < shell.facetCount; facet++) {
    if (sideOf(shell, facet, shell.center) < 0) continue;
    if (normalOf(shell, facet).every((x) => x === 0n)) {
      faults.add('facets without extent', `Facet ${facet} has no extent.`);
    } else {
      const sentence = `Facet ${facet} does not face outward: it is flipped, or lies in a dent.`;
      faults.add('facets that do not face outward', sentence);
    }
  }
}

/** Checks that the ray from the center through the middle of facet 0 meets no other facet. */
export function checkCover(shell: Shell, faults: Faults): void {
  const probe = shell.space.addMean(Array.from(shell.facets.subarray(0, shell.rank)));
  for (let facet = 1; facet < shell.facetCount; facet++) {
    let slot = 0;
    while (slot < shell.rank && !isBeyondWall(shell, facet, slot, probe)) slot++;
    if (slot < shell.rank) continue;
    faults.add('overlaps', `Facets 0 and ${facet} overlap: the surface wraps the hull more than once.`);
  }
}

/** Checks that no ridge is concave. Returns a mark for each slot of each facet: 1 where the neighbor is in its plane. */
export function checkBends(shell: Shell, farCorners: Uint32Array, faults: Faults): Uint8Array {
  const { rank, neighbors } = shell;
  const level = new Uint8Array(neighbors.length);
  for (let at = 0; at < neighbors.length; at++) {
    const facet = Math.floor(at / rank);
    const neighbor = neighbors[at];
    if (neighbor < facet) continue;
    const side = sideOf(shell, facet, farCorners[at]);
    if (side > 0) faults.add('concave ridges', `The ridge between facets ${facet} and ${neighbor} is concave.`);
    if (side === 0) level[at] = level[neighbors.indexOf(facet, neighbor * rank)] = 1;
  }
  return level;
}

/** A vertex of a convex surface is extreme when the planes around it meet in it alone. */
export function checkExtreme(shell: Shell, level: Uint8Array, faults: Faults): void {
  const { rank, facets, facetCount } = shell;
  const doubtful = new Set(shell.vertices);
  // A facet that bends at all its ridges through a corner settles that corner without arithmetic.
  for (let start = 0; start < facetCount * rank; start += rank) {
    let levelRidges = 0;
    for (let at = start; at < start + rank; at++) levelRidges += level[at];
    for (let at = start; at < start + rank; at++) if (levelRidges === level[at]) doubtful.delete(facets[at]);
  }
  const normals = new Map(Array.from(doubtful, (vertex) => [vertex, new ExactSpan()]));
  for (let at = 0; at < facets.length && normals.size > 0; at++) {
    const span = normals.get(facets[at]);
    if (span?.add(normalOf(shell, Math.floor(at / rank))) && span.rank === rank) normals.delete(facets[at]);
  }
  for (const vertex of normals.keys()) {
    faults.add('vertices that are not extreme', `Vertex ${vertex} is not extreme: it lies within an edge or a face.`);
  }
}
