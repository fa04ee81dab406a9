import type { HullStats } from '../boundary';

/**
 * A {@link Hull} as plain data, which survives `postMessage` and `structuredClone`. Each array has a buffer of its own
 * that nothing else uses, so it may be transferred.
 */
export interface HullSnapshot {
  /** The version of this layout. */
  readonly version: 1;
  /** Coordinates per point. */
  readonly dimension: number;
  /** The dimension of the flat that the points span; -1 for no points. */
  readonly rank: number;
  /** The input indexes of the extreme points. */
  readonly vertices: Uint32Array;
  /** The coordinates of the vertices, `dimension` for each. */
  readonly points: Float64Array;
  /** `rank` input indexes for each facet. */
  readonly facets: Uint32Array;
  /** `rank` facet numbers for each facet. */
  readonly neighbors: Int32Array;
  /** Counts of the work that the hull took. */
  readonly stats: HullStats;
  /** The facets visible from the option `visibleFrom`; absent without it. */
  readonly section?: Uint32Array;
  /** The distance that the option `tolerance` stood for; absent for an exact hull. */
  readonly tolerance?: number;
  /** Present if the input was in single precision. */
  readonly precision?: 'float32';
  /** The flat that the hull is measured in, if its points are only within the tolerance of one. */
  readonly flat?: { readonly origin: number[]; readonly axes: number[][] };
  /** A hash of the geometry, by which `restoreHull` knows that nothing has changed. */
  readonly checksum: number;
}

type Geometry = Pick<HullSnapshot, 'dimension' | 'rank' | 'vertices' | 'points' | 'facets' | 'neighbors' | 'flat'>;

/** A hash of the arrays' bits. It is meant to catch accidents, not forgery. */
export function checksumOf({ dimension, rank, vertices, points, facets, neighbors, flat }: Geometry): number {
  // Adding 0 turns -0 into 0, as a trip through JSON would.
  const doubles = [points, Float64Array.from(flat ? [flat.origin, ...flat.axes].flat() : [])].map((list) =>
    list.map((x) => x + 0),
  );
  let hash = 65 * dimension + rank;
  for (const { buffer, byteOffset, byteLength } of [vertices, facets, neighbors, ...doubles]) {
    const words = new Int32Array(buffer, byteOffset, byteLength / 4);
    for (let i = 0; i < words.length; i++) {
      hash = Math.imul(hash ^ words[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
  }
  return hash >>> 0;
}
