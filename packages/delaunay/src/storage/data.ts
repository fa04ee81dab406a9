import type { Precision } from '@hull/geom';
import type { Crossing } from '../constraints/constraints';
import type { Traits } from '../traits';
import type { Triangulation } from '../triangulation';

/** What `toData()` gives: a {@link Triangulation} without its methods and derived data. Each array has its own buffer. */
export interface TriangulationData {
  /** Coordinates per point. */
  dimension: number;
  /** The dimension of the flat that the points span. */
  rank: number;
  /** Flat coordinates. */
  points: Float64Array;
  /** The number type that the points came in. */
  precision: Precision;
  /** The distance that the option `tolerance` stood for. */
  tolerance: number;
  /** One weight a point; absent unless the option `weights` was given. */
  weights?: Float64Array;
  /** Present in a lower hull. */
  lower?: true;
  /** One height a point; only in a lower hull. */
  heights?: Float64Array;
  /** Whether this is the furthest-site triangulation. */
  furthest: boolean;
  /** The number of simplices. */
  simplexCount: number;
  /** `rank + 1` point indexes a simplex. */
  simplices: Uint32Array;
  /** `rank + 1` simplex numbers a simplex. */
  neighbors: Int32Array;
  /** With the option `edges`, two point indexes for each of those. */
  edges?: Uint32Array;
  /** With `edges`, two vertices for each edge of the mesh that runs along one of them. */
  constrainedEdges?: Uint32Array;
  /** With `edges`, the points that were added where they cross. */
  crossings?: Crossing[];
  /** With `edges`, whether they are the rings of polygons, and only the inside of those has triangles. */
  isPolygon?: boolean;
}

export function dataOf(triangulation: Triangulation, { constraints }: Traits): TriangulationData {
  const { dimension, rank, precision, tolerance, weights, heights, furthest, simplexCount } = triangulation;
  return {
    dimension,
    rank,
    points: triangulation.points.slice(),
    precision,
    tolerance,
    ...(weights && { weights: weights.slice() }),
    ...(heights && { lower: true, heights: heights.slice() }),
    furthest,
    simplexCount,
    simplices: triangulation.simplices.slice(),
    neighbors: triangulation.neighbors.slice(),
    ...(constraints && {
      edges: constraints.edges.slice(),
      constrainedEdges: constraints.constrainedEdges.slice(),
      crossings: constraints.crossings.map(({ point, edges }) => ({ point, edges: [...edges] })),
      isPolygon: constraints.isPolygon,
    }),
  };
}
