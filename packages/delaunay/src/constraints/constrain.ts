import type { Connectivity, Sites } from '../mesh';
import { firstAtEachPosition } from '../repeats';
import type { Constraints } from './constraints';
import { Overlay, type OverlayOptions } from './overlay';

/** A constrained triangulation in its parts. */
export interface Constrained {
  /** The sites that were given, and then the crossings. */
  readonly sites: Sites;
  readonly connectivity: Connectivity;
  readonly constraints: Constraints;
}

/**
 * Turns the Delaunay triangulation of 2-d sites into the constrained one for some edges from `readEdges`, in place.
 * It must still cover the convex hull of its vertices: peel its rim afterwards, and never through a constrained side.
 */
export function constrain(
  sites: Sites,
  connectivity: Connectivity,
  edges: Uint32Array,
  options: OverlayOptions,
): Constrained {
  if (sites.rank < 2) {
    const representatives = options.representatives ?? firstAtEachPosition(sites.points);
    const constrainedEdges =
      sites.rank === 1 ? coveredSegments(connectivity, edges, representatives) : new Uint32Array(0);
    return { sites, connectivity, constraints: { edges, constrainedEdges, crossings: [], isPolygon: false } };
  }
  const overlay = new Overlay(sites, connectivity, edges, options);
  return {
    sites: { ...sites, ...overlay.sites },
    connectivity: overlay.connectivity(),
    constraints: {
      edges,
      constrainedEdges: overlay.constrainedEdges(),
      crossings: overlay.crossings(),
      isPolygon: false,
    },
  };
}

/** The segments of a line, which come in order, that lie under an edge. */
function coveredSegments({ simplices }: Connectivity, edges: Uint32Array, representatives: Int32Array): Uint32Array {
  const count = simplices.length / 2;
  const places = new Uint32Array(representatives.length);
  for (let segment = 0; segment < count; segment++) places[simplices[2 * segment + 1]] = segment + 1;
  // By place on the line, how many more edges begin than end.
  const changes = new Int32Array(count + 1);
  for (let at = 0; at < edges.length; at += 2) {
    const [a, b] = [places[representatives[edges[at]]], places[representatives[edges[at + 1]]]];
    changes[Math.min(a, b)]++;
    changes[Math.max(a, b)]--;
  }
  const pairs: number[] = [];
  for (let segment = 0, depth = 0; segment < count; segment++) {
    depth += changes[segment];
    const ends = simplices.subarray(2 * segment, 2 * segment + 2);
    if (depth > 0) pairs.push(Math.min(...ends), Math.max(...ends));
  }
  return Uint32Array.from(pairs);
}
