import type { FlatPoints } from '@hull/geom';
import { findFlat, orientationOfRows, rowAt } from '@hull/geom/internal';

/** Places in the input, as shares of its length. They are uneven, so that in a grid they are seldom in line. */
const PLACES = [0, 0.618034, 0.236068, 0.854102];
/** With fewer points, the places are too close together to be a good guess. */
const FEWEST_POINTS = 16;

/**
 * Points that span the flat of all, and its axes. A chart triangulates anew on every frame, so in 2-d and 3-d one guess
 * is tried in doubles before `findFlat` turns to big integers.
 */
export function spanningSimplex(points: FlatPoints): { simplex: number[]; axes: number[] } {
  const { coordinates, dimension, count } = points;
  if (count >= FEWEST_POINTS && (dimension === 2 || dimension === 3)) {
    const simplex = PLACES.slice(0, dimension + 1).map((share) => Math.floor(share * count));
    const rows = simplex.map((point) => Array.from(rowAt(coordinates, dimension, point)));
    if (orientationOfRows(rows) !== 0) return { simplex, axes: dimension === 2 ? [0, 1] : [0, 1, 2] };
  }
  return findFlat(points);
}
