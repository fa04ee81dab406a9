/** A {@link Polyhedron} as plain data: the same fields, with nested arrays. */
export interface PolyhedronJSON {
  /** `'unbounded'` if the region has a ray or a line, and `'empty'` if no point satisfies every row. */
  status: 'bounded' | 'unbounded' | 'empty';
  /** The dimension of the space. */
  dimension: number;
  /** The dimension of the region itself; -1 if it is empty. */
  rank: number;
  /** The coordinates of each vertex: counter-clockwise in 2-d, and otherwise sorted by coordinates. */
  vertices: number[][];
  /** A unit vector for each extreme direction. */
  rays: number[][];
  /** Unit vectors that are a basis of the directions in which the region runs on both ways. */
  lines: number[][];
  /** Ascending indexes of rows that give the same region, none of which can be dropped. */
  active: number[];
  /** {@link Polyhedron.rowsAt} of each vertex. */
  rowsAt: number[][];
  /** 0 if empty or flat, and otherwise `Infinity` if unbounded, which `JSON.stringify` writes as `null`. */
  volume: number;
  /** The distance within which rows met and vertices were merged. It is left out if the result is exact. */
  tolerance?: number;
}
