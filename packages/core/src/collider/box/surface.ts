import { pickPoints } from '@hull/geom/internal';
import type { Hull } from '../../result/hull';
import { rowsOf } from '../corners';

/** A closed, convex surface, as in `Hull`, whose corners are rows of `points`. */
export interface Surface {
  readonly points: Float64Array;
  readonly corners: Uint32Array;
  readonly neighbors: Int32Array;
}

/** The surface of a hull that was taken of an affine image of some 3-d points, on the points themselves. */
export function surfaceOn(points: Float64Array, image: Hull): Surface {
  const { coordinates } = pickPoints({ coordinates: points, dimension: 3, count: points.length / 3 }, image.vertices);
  return { points: coordinates, corners: rowsOf(image)(image.facets), neighbors: image.neighbors };
}
