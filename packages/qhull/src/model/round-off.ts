import type { FlatPoints } from '@hull/geom';
import { boundsOf, difference, toleranceFor } from '@hull/geom/internal';

/** Points far from the origin keep their shape: round-off is never taken for more than this share of their extent. */
const MOST_OF_EXTENT = 2 ** -20;

/**
 * How far the points may lie from where they were meant to be. It is √d times the library's `tolerance: 'auto'`, since
 * each program of a pipeline rounds to 16 digits, and the dual points of halfspaces magnify that.
 */
export function roundOffOf(points: FlatPoints): number {
  const { min, max } = boundsOf(points);
  // Two corners of the box have the same largest coordinate as the points, which spares a second pass over them.
  const corners = { coordinates: Float64Array.of(...min, ...max), dimension: points.dimension, count: 2 };
  const roundOff = Math.sqrt(points.dimension) * toleranceFor(corners, 'auto');
  return Math.min(roundOff, MOST_OF_EXTENT * Math.max(...difference(max, min)));
}
