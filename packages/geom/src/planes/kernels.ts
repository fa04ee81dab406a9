import { UNROLLED } from '../generated/unrolled';
import { Elimination } from './elimination';

/**
 * The loops over planes and scaled points. A facet is a record at an even offset in a buffer that is seen both as
 * `planes` and as `words`: first its normal and offset, d + 1 doubles, then the indexes of its d corners.
 *
 * A plane is stored divided by its own error bound. So a height above 1 or below -1 has the true sign.
 */
export interface PlaneKernels {
  /** Sets the planes of the first `count` facets from their corners, and returns the widest error bound. */
  fit(
    planes: Float64Array,
    words: Int32Array,
    facets: Int32Array,
    count: number,
    coordinates: Float64Array,
    slack: number,
  ): number;
  /** Moves the points that may be above the facet to `above`, in order, with their heights. Returns how many. */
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

/** Where a facet's corners start, in words from its record. */
export const cornersOffset = (dimension: number): number => 2 * (dimension + 1);

/** The height of a point above a facet, in units of the facet's error bound. */
export function heightAbove(
  planes: Float64Array,
  facet: number,
  coordinates: Float64Array,
  point: number,
  dimension: number,
): number {
  const at = facet >> 1;
  const start = Math.imul(point, dimension);
  let height = planes[at + dimension];
  for (let k = 0; k < dimension; k++) height += planes[at + k] * coordinates[start + k];
  return height;
}

function loopedKernels(dimension: number): PlaneKernels {
  const elimination = new Elimination(dimension);
  return {
    fit(planes, words, facets, count, coordinates, slack) {
      let widest = 0;
      for (let i = 0; i < count; i++) {
        const corners = facets[i] + cornersOffset(dimension);
        widest = Math.max(widest, elimination.fit(planes, facets[i] >> 1, words, corners, coordinates, slack));
      }
      return widest;
    },
    split(planes, facet, coordinates, points, count, above, heights) {
      let taken = 0;
      for (let i = 0; i < count; i++) {
        heights[taken] = heightAbove(planes, facet, coordinates, points[i], dimension);
        if (heights[taken] >= -1) above[taken++] = points[i];
        else points[i - taken] = points[i];
      }
      return taken;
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

/** Cross products in 2-d and 3-d, minors up to 7-d, and elimination beyond. */
export const kernelsFor = (dimension: number): PlaneKernels => UNROLLED[dimension] ?? loopedKernels(dimension);
