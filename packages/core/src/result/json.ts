import type { HullStats } from '../boundary';

/** A {@link Hull} as plain data: the same fields, with nested arrays. */
export interface HullJSON {
  /** Coordinates per point. */
  dimension: number;
  /** The dimension of the flat that the points span; -1 for no points. */
  rank: number;
  /** The input indexes of the extreme points: ascending, except around the polygon at rank 2. */
  vertices: number[];
  /** The coordinates of each vertex, in the order of `vertices`. */
  points: number[][];
  /** The length of `facets`, `neighbors` and `equations`. */
  facetCount: number;
  /** `rank` input indexes for each facet; counter-clockwise from outside in 3-d. */
  facets: number[][];
  /** `rank` facet numbers for each facet. Neighbor `k` lies opposite the facet's vertex `k`. */
  neighbors: number[][];
  /** For each facet, the outward unit normal and then the offset. */
  equations: number[][];
  /** The volume, which is the area in 2-d; 0 for a flat hull. */
  volume: number;
  /** The area of the boundary, which is the perimeter in 2-d. Both sides of a flat hull count. */
  surface: number;
  /** The content within the hull's own flat; 0 below rank 1. */
  measure: number;
  /** The center of mass of the solid; empty for no points. */
  centroid: number[];
  /** Counts of the work that the hull took. */
  stats: HullStats;
  /** The facets visible from the option `visibleFrom`; absent without it. */
  section?: number[];
  /** The distance that the option `tolerance` stood for; absent for an exact hull. */
  tolerance?: number;
  /** Present if the input was in single precision, which sets the default tolerance of `faces()`. */
  precision?: 'float32';
  /** The flat that the hull is measured in, if its points are only within the tolerance of one: unit axes from a point. */
  flat?: { origin: number[]; axes: number[][] };
}
