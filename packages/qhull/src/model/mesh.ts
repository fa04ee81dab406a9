import type { FlatPoints } from '@hull/geom';

/** In place of a simplex, a facet or a group. */
export const NONE = -1;

/** The simplices of a hull's boundary, or of a triangulation. */
export interface Mesh {
  /** The coordinates in which the simplices are measured. */
  readonly sites: FlatPoints;
  /** Vertices per simplex, which is the dimension of Qhull's polytope. */
  readonly width: number;
  readonly simplices: Uint32Array;
  /** Neighbor k lies opposite vertex k; `NONE` marks the boundary of a triangulation. */
  readonly neighbors: Int32Array;
  /** Whether Qhull's orientation is the opposite of that of `simplices`. */
  readonly reversed: boolean;
  readonly roundOff: number;
}

export const simplexOf = ({ simplices, width }: Mesh, simplex: number): Uint32Array =>
  simplices.subarray(simplex * width, (simplex + 1) * width);

export const neighborsOf = ({ neighbors, width }: Mesh, simplex: number): Int32Array =>
  neighbors.subarray(simplex * width, (simplex + 1) * width);
