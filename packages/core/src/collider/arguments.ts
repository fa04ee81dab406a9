import { HullError } from '@hull/geom';
import { describe } from '@hull/geom/internal';
import type { Hull } from '../result/hull';

/** Throws unless `name` was given a hull of at most `most` dimensions. It may come from another copy of the package. */
export function checkHull(hull: Hull, name: string, most = Infinity): void {
  if (typeof hull?.faces !== 'function') {
    const advice = 'Give it the result of convexHull, or of restoreHull for stored data.';
    throw new HullError('INVALID_INPUT', `${name} takes a hull, but received ${describe(hull)}. ${advice}`);
  }
  if (hull.dimension > most) {
    const fault = `${name} works in up to ${most} dimensions, but the hull has ${hull.dimension}.`;
    throw new HullError('INVALID_INPUT', `${fault} Make the hull from ${most} of the coordinates.`);
  }
}
