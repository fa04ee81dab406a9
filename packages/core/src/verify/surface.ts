import type { FlatPoints } from '@hull/geom';
import type { Claim } from './claim';
import { checkCorners, checkOrder, checkRidges } from './connections';
import { checkBends, checkCover, checkExtreme, checkFacing, type Shell } from './convexity';
import type { Faults } from './faults';
import { flatOf } from './flat';
import type { Space } from './space';

/** Each stage relies on those before it. Returns the surface if it is closed and convex. */
export function checkSurface(claim: Claim, space: Space, input: FlatPoints, faults: Faults): Shell | undefined {
  checkCorners(claim, input.count, faults);
  const farCorners = checkRidges(claim, faults);
  const { basis } = flatOf(input, claim.vertices);
  if (basis.length <= claim.rank) faults.add('ranks', `The vertices have rank ${basis.length - 1}, not ${claim.rank}.`);
  if (faults.any) return undefined;

  const center = space.addMean(basis);
  const isMirrored = claim.rank < input.dimension && space.orientation(center, claim.facets, 0) < 0;
  const shell: Shell = { ...claim, space, center, inward: isMirrored ? -1 : 1 };
  checkFacing(shell, faults);
  if (faults.any) return undefined;

  checkCover(shell, faults);
  const level = checkBends(shell, farCorners, faults);
  if (faults.any) return undefined;

  checkExtreme(shell, level, faults);
  checkOrder(claim, input.dimension, faults);
  return shell;
}
