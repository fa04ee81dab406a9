import { UNROLLED } from '../generated/unrolled';
import { Elimination } from './elimination';
import { Pencil } from './pencil';
import { cornersOffset, heightAbove } from './record';

/** The loops over scaled points and the facet records of record.ts. */
export interface PlaneKernels {
  /**
   * Sets the planes of the first `count` facets from their corners, and returns the greatest of `widest` and their
   * error bounds. For a cone, `horizon` has a pair for each facet: the visible facet that it was made from, and the
   * slot of the apex.
   */
  fit(
    planes: Float64Array,
    words: Int32Array,
    facets: Int32Array,
    count: number,
    coordinates: Float64Array,
    slack: number,
    widest: number,
    horizon?: Int32Array,
  ): number;
  /**
   * Moves the points that may be above the facet to `above`, in order, with their heights. Returns how many; or, if any
   * of them is in doubt, that number's complement, which is negative.
   */
  split(
    planes: Float64Array,
    facet: number,
    coordinates: Float64Array,
    points: Int32Array,
    count: number,
    above: Int32Array,
    heights: Float64Array,
  ): number;
  /** The highest of the points that are surely above the facet, or -1. */
  highest(planes: Float64Array, facet: number, coordinates: Float64Array, points: Int32Array, count: number): number;
}

function loopedKernels(dimension: number): PlaneKernels {
  const elimination = new Elimination(dimension);
  const pencil = new Pencil(dimension);
  return {
    fit(planes, words, facets, count, coordinates, slack, before, horizon) {
      let widest = before;
      for (let i = 0; i < count; i++) {
        const corners = facets[i] + cornersOffset(dimension);
        let margin = Number.NaN;
        if (horizon && slack === 0)
          margin = pencil.fit(planes, words, facets[i], horizon[2 * i], horizon[2 * i + 1], coordinates);
        if (Number.isNaN(margin)) margin = elimination.fit(planes, facets[i] >> 1, words, corners, coordinates, slack);
        widest = Math.max(widest, margin);
      }
      return widest;
    },
    split(planes, facet, coordinates, points, count, above, heights) {
      let taken = 0;
      let sure = true;
      for (let i = 0; i < count; i++) {
        heights[taken] = heightAbove(planes, facet, coordinates, points[i], dimension);
        if (Math.abs(heights[taken]) <= 1) sure = false;
        if (heights[taken] >= -1) above[taken++] = points[i];
        else points[i - taken] = points[i];
      }
      return sure ? taken : ~taken;
    },
    highest(planes, facet, coordinates, points, count) {
      let best = -1;
      for (let i = 0, top = 1; i < count; i++) {
        const height = heightAbove(planes, facet, coordinates, points[i], dimension);
        if (height > top) [best, top] = [points[i], height];
      }
      return best;
    },
  };
}

/** Cross products in 2-d and 3-d, minors up to 6-d, and beyond that the pencil or elimination. */
export const kernelsFor = (dimension: number): PlaneKernels => UNROLLED[dimension] ?? loopedKernels(dimension);
