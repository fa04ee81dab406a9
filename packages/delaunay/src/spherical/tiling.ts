import type { Lists } from '../query/adjacency';
import type { Slab } from '../voronoi/cell/slab';

/** The parts of one cell. Its `neighbors` are sites of the tiling, and not yet input indexes. */
export interface Tile {
  readonly vertices: Float64Array;
  readonly neighbors: Uint32Array;
  readonly area: number;
}

/** The least convex region of the sphere that holds the sites. */
export interface SphericalHull {
  /**
   * The corners, counter-clockwise from the lowest index. There are none if the sites fit in no hemisphere. A hull with
   * too few corners to be drawn by them lists all the sites of its edge. Sites on an arc of a great circle give its ends.
   */
  readonly vertices: Uint32Array;
  /** In steradians: 4π if the sites fit in no hemisphere, and 0 if they are on one great circle. */
  readonly area: number;
}

/** How distinct sites, numbered from 0, divide the sphere. */
export interface Tiling {
  tile(site: number, slab: Slab): Tile;
  triangles(): Uint32Array;
  hull(): SphericalHull;
  adjacency(): Lists;
}
