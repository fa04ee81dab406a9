import type { Face } from './faces/faces';

/** Counts of the work that a hull took. */
export interface HullStats {
  /** Points that became vertices at some time, those of the first simplex included. */
  readonly pointsProcessed: number;
  /** Facets made, those that were later replaced included. */
  readonly facetsCreated: number;
  /** Tests of a point against a facet. Points that culling discards take none. */
  readonly distanceTests: number;
  /** Those tests that floating point left in doubt. */
  readonly exactTests: number;
  /** The furthest that any point lies above any facet: 0 unless the hull is approximate or partial. */
  readonly maxOutside: number;
}

/**
 * What an algorithm hands to `Hull`. It owns its arrays and keeps nothing of the input but the vertices, so here a
 * vertex goes by its number: its position in `vertices`.
 */
export interface Boundary {
  readonly dimension: number;
  readonly rank: number;
  /** `rank` ascending axes onto which the flat projects one to one. On them, the facets face outward. */
  readonly axes: readonly number[];
  /** The input index of each vertex, in the order that `Hull.vertices` promises. */
  readonly vertices: Uint32Array;
  /** `dimension` input coordinates for each vertex. */
  readonly coordinates: Float64Array;
  /**
   * `rank` vertex numbers for each facet; none below rank 1. At rank 1 the facets are the two ends, in either order
   * along the axis. At rank 2, facet i runs from vertex i to the next.
   */
  readonly corners: Uint32Array;
  /** Slot k of a facet holds the facet across the ridge that omits its corner k. */
  readonly neighbors: Int32Array;
  readonly stats: HullStats;
  /** The facets visible from the option `visibleFrom`, if it was given. */
  readonly section?: Uint32Array;
  /**
   * Set if the fields above, but for the first two, are computed only when they are read. It says whether the hull
   * contains a point, or nothing if it cannot tell.
   */
  readonly shortcut?: (point: Float64Array) => boolean | undefined;
  /**
   * Set if the triangulation is computed only when it is read. It gives the exact faces without that, or nothing if it
   * cannot. Their `facets` come from the faces of the `triangulated` hull.
   */
  exactFaces?(triangulated: () => Face[]): Face[] | undefined;
}
