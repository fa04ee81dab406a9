import type { VoronoiCellJSON } from './json';

/** The side of a cell that it shares with one other site, or with the edge of the region. */
export interface VoronoiFace {
  /** The site beyond the face, or -1 where the region ends. */
  readonly neighbor: number;
  /** Positions in the cell's `vertices`. They run counter-clockwise round the cell in 2-d, and seen from outside in 3-d. */
  readonly vertices: Uint32Array;
  /** Positions in the cell's `rays`. Of two in 3-d, the first leaves the first vertex and the second the last. */
  readonly rays: Uint32Array;
  /** The outward unit normal and then the offset: `n·x + offset ≤ 0` inside the cell. */
  readonly equation: Float64Array;
  /** The length in 2-d, the area in 3-d, and so on; `Infinity` for an open face. */
  readonly area: number;
}

/**
 * The places that belong to one site: every weighted mean of `vertices`, plus any positive multiples of `rays`, plus
 * any multiples of `lines`.
 */
export interface VoronoiCell {
  /** The index of the cell's point. */
  readonly site: number;
  /** Whether the cell has neither rays nor lines. */
  readonly bounded: boolean;
  /** Flat coordinates of the corners: counter-clockwise in 2-d (y up), without repeating the first. */
  readonly vertices: Float64Array;
  /** Flat unit directions in which the cell is open. Of two in 2-d, the first leaves the first vertex and the second the last. */
  readonly rays: Float64Array;
  /** Flat orthonormal directions along which the cell is open both ways, as it is when the sites are flat. */
  readonly lines: Float64Array;
  /** Computed on first use. In 2-d they run round the cell: if it is bounded, face `k` starts at vertex `k`. */
  readonly faces: readonly VoronoiFace[];
  /** The sites that share a face with the cell, in the order of `faces`. The region's own faces add nothing. */
  readonly neighbors: Uint32Array;
  /** The area in 2-d; `Infinity` for an open cell. */
  readonly volume: number;
  /** The center of mass; `null` for an open cell. */
  readonly centroid: Float64Array | null;
  /** The same fields with nested arrays, for `JSON.stringify`. */
  toJSON(): VoronoiCellJSON;
}

/** The face between two sites' cells, before any clipping. */
export interface VoronoiRidge {
  /** The two sites, the lower index first. */
  readonly sites: readonly [number, number];
  /** Numbers of the diagram's `vertices`, ordered as in the face of the first site's cell. */
  readonly vertices: Uint32Array;
  /** Flat unit directions in which the ridge is open, ordered as in that face. */
  readonly rays: Float64Array;
  /** False when the ridge has rays or the diagram has lines. */
  readonly bounded: boolean;
}
