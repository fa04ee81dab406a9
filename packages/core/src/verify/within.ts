import type { FlatPoints } from '@hull/geom';
import { allFinite, describe, roundOffOf } from '@hull/geom/internal';
import { Frame } from '../tolerance/frame';
import { nearFlat } from '../tolerance/near-flat';
import { type HullData, readClaim } from './claim';
import { checkPoints } from './enclosure';
import type { Faults } from './faults';
import { flatOf } from './flat';
import { checkLowRank } from './low-rank';
import { Nearness } from './nearness';
import { Space } from './space';
import { checkSurface } from './surface';

/** Checks a hull with a tolerance, in its flat if it has one. */
export function checkWithin(
  input: FlatPoints,
  hull: HullData,
  { tolerance, frame, approximate }: { tolerance: number; frame?: Frame; approximate: boolean },
  faults: Faults,
): void {
  const points = frame ? frame.projectAll(input).feet : input;
  if (!(Number.isInteger(hull.rank) && hull.rank >= 0 && hull.rank <= points.dimension && allFinite(points))) {
    faults.add('ranks', `The rank is ${describe(hull.rank)}, which does not fit the points and their flat.`);
    return;
  }
  const claim = readClaim(hull, input.count, faults);
  if (faults.any) return;
  const { basis, axes } = flatOf(points, claim.vertices);
  if (basis.length - 1 !== claim.rank) {
    faults.add('ranks', `The vertices have rank ${basis.length - 1}, not ${claim.rank}.`);
    return;
  }

  const space = new Space(points, axes);
  if (claim.rank < 2) checkLowRank(claim, space, claim.vertices.toSorted(), faults);
  const shell = claim.rank < 2 ? undefined : checkSurface(claim, space, points, faults);
  if (faults.any || approximate) return;

  const flat = nearFlat(points, [0], tolerance / 4);
  if (flat instanceof Frame && flat.rank < claim.rank && tolerance > roundOffOf(input)) {
    faults.add(
      'ranks',
      `The rank is ${claim.rank}, but the points are well within the tolerance of a flat of rank ${flat.rank}.`,
    );
    return;
  }

  const foot = new Float64Array(points.dimension);
  const heightOf = (point: number): number => frame?.project(input.coordinates, point * input.dimension, foot, 0) ?? 0;
  // Only a solid has an inside that spares its points a search.
  const isSolid = shell && claim.rank === input.dimension;
  const outside = isSolid ? [] : Array.from({ length: input.count }, (_, point) => point);
  if (isSolid) checkPoints(shell, input.count, faults, (point) => outside.push(point));
  new Nearness(points, claim, tolerance).check(outside, heightOf, faults);
}
