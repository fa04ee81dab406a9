import type { Mesh } from '../mesh';
import { next, previous } from './sides';

/** A point that was added where edges cross. */
export interface Crossing {
  /** Its index in `points`, after those of the input. */
  readonly point: number;
  /** The positions in `edges` of the two or more edges that run through it, ascending. */
  readonly edges: readonly number[];
}

/** What a constrained triangulation knows beside its triangles. None of it depends on how those are numbered. */
export interface Constraints {
  /** Two point indexes for each edge that was asked for. */
  readonly edges: Uint32Array;
  /** Two vertices, the lower first, for each edge of the mesh that runs along one of those. */
  readonly constrainedEdges: Uint32Array;
  /** In the order of their points. */
  readonly crossings: readonly Crossing[];
  /** Whether the edges are the rings of polygons, and the triangles outside those were dropped. */
  readonly isPolygon: boolean;
}

/** For each position in the `neighbors` of a 2-d mesh, 1 if that side is among the pairs. All 0 below rank 2. */
export function constrainedSides({ simplices, pointCount, rank }: Mesh, pairs: Uint32Array): Uint8Array {
  const flags = new Uint8Array(simplices.length);
  if (rank < 2) return flags;
  const keyOf = (a: number, b: number): number => Math.min(a, b) * pointCount + Math.max(a, b);
  const keys = new Set<number>();
  for (let at = 0; at < pairs.length; at += 2) keys.add(keyOf(pairs[at], pairs[at + 1]));
  for (let side = 0; side < flags.length; side++) {
    if (keys.has(keyOf(simplices[next(side)], simplices[previous(side)]))) flags[side] = 1;
  }
  return flags;
}
