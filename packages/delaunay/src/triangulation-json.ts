import type { Precision } from '@hull/geom';
import { toRows } from '@hull/geom/internal';
import type { Crossing } from './constraints/constraints';
import type { Traits } from './traits';
import type { Triangulation } from './triangulation';

/** A {@link Triangulation} as plain data. */
export interface TriangulationJSON {
  /** Coordinates per point. */
  dimension: number;
  /** The dimension of the flat that the points span: -1 for no point, 0 for one, 1 for a line. */
  rank: number;
  /** The input, a row of coordinates a point. */
  points: number[][];
  /** One weight a point; absent unless the option `weights` was given. */
  weights?: number[];
  /** Whether this is the furthest-site triangulation. */
  furthest: boolean;
  /** The number of simplices. */
  simplexCount: number;
  /** A row of `rank + 1` point indexes a simplex, positively oriented. */
  simplices: number[][];
  /** A row of `rank + 1` simplex numbers a simplex. Neighbor `k` lies opposite vertex `k`; -1 marks the boundary. */
  neighbors: number[][];
  /** The points that are no vertex, ascending. */
  omitted: number[];
  /** A row of coordinates a simplex: the center of its sphere, or with weights its power center. */
  circumcenters: number[][];
  /** Present in a lower hull. */
  lower?: true;
  /** One height a point; only in a lower hull. */
  heights?: number[];
  /** The number type that the points came in; absent for `'float64'`. */
  precision?: Precision;
  /** The distance that the option `tolerance` stood for; absent for 0. */
  tolerance?: number;
  /** With the option `edges`, a row of two point indexes for each of those. */
  edges?: number[][];
  /** With `edges`, a row of two vertices for each edge of the mesh that runs along one of them. */
  constrainedEdges?: number[][];
  /** With `edges`, the points that were added where they cross. */
  crossings?: Crossing[];
  /** With `edges`, whether they are the rings of polygons, and only the inside of those has triangles. */
  isPolygon?: boolean;
}

export function jsonOf(triangulation: Triangulation, { constraints }: Traits): TriangulationJSON {
  const { dimension, rank, weights, heights, furthest, simplexCount, precision, tolerance } = triangulation;
  return {
    dimension,
    rank,
    points: toRows(triangulation.points, dimension),
    ...(weights && { weights: Array.from(weights) }),
    furthest,
    simplexCount,
    simplices: toRows(triangulation.simplices, rank + 1),
    neighbors: toRows(triangulation.neighbors, rank + 1),
    omitted: Array.from(triangulation.omitted),
    circumcenters: toRows(triangulation.circumcenters, dimension),
    ...(heights && { lower: true, heights: Array.from(heights) }),
    ...(precision !== 'float64' && { precision }),
    ...(tolerance > 0 && { tolerance }),
    ...(constraints && {
      edges: toRows(constraints.edges, 2),
      constrainedEdges: toRows(constraints.constrainedEdges, 2),
      crossings: constraints.crossings.map(({ point, edges }) => ({ point, edges: [...edges] })),
      isPolygon: constraints.isPolygon,
    }),
  };
}
