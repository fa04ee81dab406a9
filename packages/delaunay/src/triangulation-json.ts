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
  /** A row of coordinates a simplex: the centre of its sphere, or with weights its power centre. */
  circumcenters: number[][];
}
