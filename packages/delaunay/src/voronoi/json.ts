/** A {@link VoronoiFace} as plain data. */
export interface VoronoiFaceJSON {
  /** The site beyond the face, or -1 where the region ends. */
  neighbor: number;
  /** Positions in the cell's `vertices`, counter-clockwise in 2-d and 3-d. */
  vertices: number[];
  /** Positions in the cell's `rays`. */
  rays: number[];
  /** The outward unit normal and then the offset. */
  equation: number[];
  /** The length in 2-d. It is `Infinity` for an open face, which JSON text writes as `null`. */
  area: number;
}

/** A {@link VoronoiCell} as plain data. */
export interface VoronoiCellJSON {
  /** The index of the cell's point. */
  site: number;
  /** Whether the cell has neither rays nor lines. */
  bounded: boolean;
  /** A row of coordinates a corner, counter-clockwise in 2-d. */
  vertices: number[][];
  /** A row for each unit direction in which the cell is open. */
  rays: number[][];
  /** A row for each of the orthonormal directions along which the cell is open both ways. */
  lines: number[][];
  /** The sides of the cell, which run round it in 2-d. */
  faces: VoronoiFaceJSON[];
  /** The sites that share a face with the cell, in the order of `faces`. */
  neighbors: number[];
  /** The area in 2-d. It is `Infinity` for an open cell, which JSON text writes as `null`. */
  volume: number;
  /** The center of mass; `null` for an open cell. */
  centroid: number[] | null;
}

/** A {@link VoronoiRidge} as plain data. */
export interface VoronoiRidgeJSON {
  /** The two sites, the lower index first. */
  sites: [number, number];
  /** Positions in the diagram's `vertices`. */
  vertices: number[];
  /** A row for each unit direction in which the ridge is open. */
  rays: number[][];
  /** False when the ridge has rays or the diagram has lines. */
  bounded: boolean;
}

/** A {@link Voronoi} diagram as plain data. Only its cells are clipped. */
export interface VoronoiJSON {
  /** Coordinates per point. */
  dimension: number;
  /** The dimension of the flat that the points span: -1 for no point, 0 for one, 1 for a line. */
  rank: number;
  /** The input, a row of coordinates a point. */
  points: number[][];
  /** The number of vertices. */
  vertexCount: number;
  /** A row of coordinates for each distinct circumcenter. */
  vertices: number[][];
  /** A row for each of the orthonormal directions at right angles to flat sites; none at full rank. */
  lines: number[][];
  /** One for each pair of sites whose cells share a face, ordered by those sites. */
  ridges: VoronoiRidgeJSON[];
  /** Entry `i` belongs to point `i`; `null` for a repeated point and for an empty cell. */
  cells: (VoronoiCellJSON | null)[];
  /** The distance that the option `tolerance` stood for; absent for 0. */
  tolerance?: number;
}
