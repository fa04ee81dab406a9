/** An {@link AlphaShape} as plain data. */
export interface AlphaShapeJSON {
  /** Coordinates per point. */
  dimension: number;
  /** The dimension of the flat that the points span: -1 for no point, 0 for one, 1 for a line. */
  rank: number;
  /** The largest circumradius that was kept. JSON text writes `Infinity` as `null`. */
  radius: number;
  /** The input, a row of coordinates a point. */
  points: number[][];
  /** The number of simplices. */
  simplexCount: number;
  /** A row of `rank + 1` point indexes a simplex, positively oriented. */
  simplices: number[][];
  /** The number of facets in `boundary`. */
  boundaryCount: number;
  /** A row of `rank` point indexes a facet, oriented like a hull's. */
  boundary: number[][];
  /** The area in 2-d, and 0 when the points are flat. */
  volume: number;
  /** In 2-d, each piece as rings of point indexes: its outline counter-clockwise, then its holes clockwise. */
  polygons: number[][][];
}
