import { type FlatPoints, flattenPoints, type Points } from '@hull/geom';
import { describe, MAX_DIMENSION } from '@hull/geom/internal';
import { type Claim, type HullData, readClaim } from './claim';
import { checkCorners, checkOrder, checkRidges } from './connections';
import { checkBends, checkCover, checkExtreme, checkFacing, type Shell } from './convexity';
import { checkPoints } from './enclosure';
import { Faults } from './faults';
import { flatOf } from './flat';
import { checkLowRank } from './low-rank';
import { Space } from './space';

/**
 * Checks a hull against its points in exact arithmetic, without the code that built it: its rank, that its vertices
 * are the extreme points in the promised order, and that its facets and neighbors form their closed, convex, outward
 * surface. Measures and equations are not checked.
 *
 * @param points The input of the hull. A flat array is read in the hull's dimension.
 * @param hull A `Hull`, its `toJSON()`, or any object with those fields. However corrupt, it causes no exception.
 * @returns A sentence for each fault, up to five of a kind; empty when the hull is right. A fault can hide others that
 * only a sound surface would show. An approximate hull is reported as such.
 * @throws `HullError` if the points themselves are not valid.
 */
export function verifyHull(points: Points, hull: HullData): string[] {
  if (typeof hull !== 'object' || hull === null) return [`The hull is ${describe(hull)}, not an object.`];
  const { dimension } = hull;
  const isFlatArray = typeof points?.[0] === 'number';
  const isDimension = Number.isInteger(dimension) && dimension >= 0 && dimension <= MAX_DIMENSION;
  const misfit = [`The dimension is ${describe(dimension)}, which does not fit the points.`];
  if (!isDimension || (isFlatArray && points.length % dimension !== 0)) return misfit;
  const input = flattenPoints(points, isFlatArray ? { dimension } : {});
  if (input.count > 0 && input.dimension !== dimension) return misfit;

  const { basis, axes } = flatOf(input);
  const rank = basis.length - 1;
  if (hull.rank !== rank) return [`The rank is ${describe(hull.rank)}, but the points have rank ${rank}.`];

  const faults = new Faults();
  const maxOutside = hull.stats?.maxOutside;
  const approximate = typeof maxOutside === 'number' && maxOutside > 0;
  const claim = readClaim(hull, input.count, faults);
  if (!faults.any) {
    const space = new Space(input, axes);
    if (rank < 2) checkLowRank(claim, space, input.count, faults);
    else checkSurface(claim, space, input, approximate, faults);
  }
  const notice = `The hull is approximate: by its own stats, points lie up to ${describe(maxOutside)} outside it.`;
  return approximate ? [notice, ...faults.list()] : faults.list();
}

/** Each stage relies on those before it. */
function checkSurface(claim: Claim, space: Space, input: FlatPoints, approximate: boolean, faults: Faults): void {
  checkCorners(claim, input.count, faults);
  const farCorners = checkRidges(claim, faults);
  const { basis } = flatOf(input, claim.vertices);
  if (basis.length <= claim.rank) faults.add('ranks', `The vertices have rank ${basis.length - 1}, not ${claim.rank}.`);
  if (faults.any) return;

  const center = space.addMean(basis);
  const isMirrored = claim.rank < input.dimension && space.orientation(center, claim.facets, 0) < 0;
  const shell: Shell = { ...claim, space, center, inward: isMirrored ? -1 : 1 };
  checkFacing(shell, faults);
  if (faults.any) return;

  checkCover(shell, faults);
  const level = checkBends(shell, farCorners, faults);
  if (faults.any) return;

  checkExtreme(shell, level, faults);
  checkOrder(claim, input.dimension, faults);
  checkPoints(shell, input.count, approximate, faults);
}
