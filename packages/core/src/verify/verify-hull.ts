import { type FlatPoints, flattenPoints, type PointOptions, type Points } from '@hull/geom';
import { describe, isArrayLike, MAX_DIMENSION } from '@hull/geom/internal';
import { Hull } from '../result/hull';
import { type HullData, readClaim } from './claim';
import { checkPoints } from './enclosure';
import { Faults } from './faults';
import { flatOf } from './flat';
import { checkLowRank } from './low-rank';
import { readRounding } from './rounding';
import { Space } from './space';
import { checkSurface } from './surface';
import { checkWithin } from './within';

/**
 * Checks a hull against its points in exact arithmetic, without the code that built it: its rank, that its vertices
 * are the extreme points in the promised order, and that its facets and neighbors form their closed, convex, outward
 * surface. A hull with a `tolerance` must be the exact hull of its own vertices, with every point within that distance
 * and no vertex plainly to spare. Measures and equations are not checked.
 *
 * @param points The input of the hull. A flat array is read in the hull's dimension.
 * @param hull A `Hull`, its `toJSON()` or `toData()`, or any object with those fields. However corrupt, it causes no
 * exception.
 * @param options How to read the points.
 * @returns A sentence for each fault, up to five of a kind; empty when the hull is right. A fault can hide others that
 * only a sound surface would show. An approximate hull is reported as such.
 * @throws `HullError` if the points themselves are not valid.
 */
export function verifyHull(points: Points, hull: HullData, options: PointOptions = {}): string[] {
  if (typeof hull !== 'object' || hull === null) return [`The hull is ${describe(hull)}, not an object.`];
  const { dimension } = hull;
  const isFlatArray = isArrayLike(points) && typeof points[0] === 'number' && !options.accessor;
  const isDimension = Number.isInteger(dimension) && dimension >= 0 && dimension <= MAX_DIMENSION;
  const misfit = [`The dimension is ${describe(dimension)}, which does not fit the points.`];
  const isPacked = isFlatArray && !options.stride && !options.offset;
  if (!isDimension || (isPacked && points.length % dimension !== 0)) return misfit;
  const input = flattenPoints(points, isFlatArray ? { dimension, ...options } : options);
  if (input.count > 0 && input.dimension !== dimension) return misfit;

  const faults = new Faults();
  const maxOutside = hull.stats?.maxOutside;
  const approximate = typeof maxOutside === 'number' && maxOutside > 0;
  // A `Hull` shows its flat only in its plain data.
  const { tolerance, frame } = readRounding(hull instanceof Hull && hull.tolerance > 0 ? hull.toData() : hull, faults);
  if (faults.any) return faults.list();
  if (tolerance > 0 && input.count > 0) checkWithin(input, hull, { tolerance, frame, approximate }, faults);
  else checkExact(input, hull, approximate, faults);
  const notice = `The hull is approximate: by its own stats, points lie up to ${describe(maxOutside)} outside it.`;
  return approximate ? [notice, ...faults.list()] : faults.list();
}

function checkExact(input: FlatPoints, hull: HullData, approximate: boolean, faults: Faults): void {
  const { basis, axes } = flatOf(input);
  const rank = basis.length - 1;
  if (hull.rank !== rank) {
    faults.add('ranks', `The rank is ${describe(hull.rank)}, but the points have rank ${rank}.`);
    return;
  }
  const claim = readClaim(hull, input.count, faults);
  if (faults.any) return;
  const space = new Space(input, axes);
  if (rank < 2) {
    const all = new Uint32Array(input.count).map((_, point) => point);
    checkLowRank(claim, space, all, faults);
    return;
  }
  const shell = checkSurface(claim, space, input, faults);
  if (!shell) return;
  checkPoints(shell, input.count, faults, (point, facet) => {
    if (!approximate) faults.add('points outside', `Point ${point} lies outside, above facet ${facet}.`);
  });
}
