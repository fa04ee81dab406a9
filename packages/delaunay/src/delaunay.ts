import type { Points } from '@hull/geom';
import { checkOptions } from '@hull/geom/internal';
import { copyPoints } from './arguments';
import { build } from './build';
import { DELAUNAY_RULES, type DelaunayOptions } from './options';
import type { Triangulation } from './triangulation';

/**
 * The Delaunay triangulation of points in any dimension, exact for the coordinates given. Grids, repeated points and
 * points that span only a line or a plane need no preparation.
 *
 * @throws HullError when a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function delaunay(points: Points, options: DelaunayOptions = {}): Triangulation {
  checkOptions(options, DELAUNAY_RULES);
  return build(copyPoints(points, options), options).triangulation;
}
