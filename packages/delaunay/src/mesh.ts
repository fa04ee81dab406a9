import type { Precision } from '@hull/geom';

/** The neighbor across a boundary facet, and the answer of a search that finds nothing. */
export const NONE = -1;

/** The checked input of a triangulation. */
export interface Sites {
  /** Coordinate `k` of point `i` is `points[i * dimension + k]`. */
  readonly points: Float64Array;
  readonly pointCount: number;
  readonly dimension: number;
  /** The number type that the points came in; `'float64'` if left out. */
  readonly precision?: Precision;
  readonly weights: Float64Array | undefined;
  /** For a lower hull, what the points are lifted to in place of their squared lengths. */
  readonly heights?: Float64Array | undefined;
  readonly furthest: boolean;
  readonly rank: number;
  /** The `rank` coordinates, ascending, onto which the flat of the points projects one to one. */
  readonly axes: readonly number[];
}

/** Simplices that are positive on the sites' axes. Neighbor `k` lies opposite vertex `k`. */
export interface Connectivity {
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
}

/** What the geometry of this package reads. A `Triangulation` is one. */
export interface Mesh extends Sites, Connectivity {
  readonly simplexCount: number;
}

/** A plain mesh. All have one layout, which keeps the code that reads them fast. */
export function meshOf(sites: Sites, { simplices, neighbors }: Connectivity): Mesh {
  const { points, pointCount, dimension, precision, weights, heights, furthest, rank, axes } = sites;
  const simplexCount = rank < 0 ? 0 : simplices.length / (rank + 1);
  return {
    points,
    pointCount,
    dimension,
    precision,
    weights,
    heights,
    furthest,
    rank,
    axes,
    simplices,
    neighbors,
    simplexCount,
  };
}

/** The input indexes of one simplex's vertices, as a view. */
export function verticesOf({ simplices, rank }: Mesh, simplex: number): Uint32Array {
  return simplices.subarray(simplex * (rank + 1), (simplex + 1) * (rank + 1));
}

/** The coordinates of one point, as a view. */
export function pointAt({ points, dimension }: Sites, index: number): Float64Array {
  return points.subarray(index * dimension, (index + 1) * dimension);
}

/** The position in `neighbors` at which the neighbor opposite vertex `k` of `simplex` points back. */
export function mirrorSlot({ neighbors, rank }: Mesh, simplex: number, k: number): number {
  let slot = neighbors[simplex * (rank + 1) + k] * (rank + 1);
  while (neighbors[slot] !== simplex) slot++;
  return slot;
}

/** The coordinates of one point on the axes of the sites' flat. */
export function projectSite({ points, dimension, axes }: Sites, index: number): number[] {
  return axes.map((k) => points[index * dimension + k]);
}
