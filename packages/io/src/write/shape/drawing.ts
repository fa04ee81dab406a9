import type { RegionLike } from '../results';
import type { Frame } from './frame';

/** One thing in the plane. */
export interface Feature {
  readonly properties: Readonly<Record<string, unknown>>;
  /** The input point that it belongs to. */
  readonly site?: number;
  /**
   * Pieces, each an outline (counter-clockwise) and then its holes, as flat coordinates that do not repeat the first
   * point. A lone ring of one or two points is a point or a segment.
   */
  readonly pieces: readonly (readonly ArrayLike<number>[])[];
  /** For a feature of one ring, the height of each of its points. */
  readonly heights?: ArrayLike<number>;
  /** In place of pieces, a region without end. */
  readonly open?: RegionLike;
}

/** What SVG and GeoJSON write. */
export interface Drawing {
  features(): Iterable<Feature>;
  /** Flat coordinates of the points to mark, and their indexes in the input. */
  readonly dots: ArrayLike<number>;
  readonly dotIndexes?: ArrayLike<number>;
  /** Flat coordinates that a picture must show besides the dots. */
  extent?(): Iterable<ArrayLike<number>>;
  /** What a picture shows, with this share as its margin, where it need not show all the dots. */
  frame?(margin: number): Frame;
}
