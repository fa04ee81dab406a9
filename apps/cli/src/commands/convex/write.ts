import { hasThinParts } from '@hull/core/internal';
import type { Tolerance } from '@hull/geom';
import { roundOffOf } from '@hull/geom/internal';
import type { Output } from '../../output/result';
import { note } from '../../system/terminal';
import { warnOfAntimeridian } from '../spaces/flags';
import { THIN_PARTS_ADVICE } from '../tolerance';
import type { Built } from './build';

/** A picture of more inner points than this is a blot, and too large to open. */
const MOST_DRAWN = 50_000;

interface HullFlags {
  readonly faces?: number | true;
  readonly tolerance?: Tolerance;
}

/** Says on standard error what the format has no place for. */
export function noteLimits({ hull, points }: Built, { format }: { format: string }): void {
  if (hull.section && format !== 'json') {
    const share = `${hull.section.length} of ${hull.facetCount}`;
    note(`Only the facets that --visible-from sees are sure to be final: ${share}. --format json lists them.`);
  }
  if (hull.stats.maxOutside > 0 && !hull.section && points && format !== 'summary') {
    const furthest = hull.distanceEach(points).reduce((a, b) => Math.max(a, b));
    note(`The furthest point is ${Number(furthest.toPrecision(6))} outside this hull.`);
  }
}

/** The command holds all coordinates as doubles, so the hull itself does not know the round-off of a float32 file. */
export function facesFor({ hull, precision }: Built, { faces }: HullFlags): HullFlags['faces'] {
  if (faces !== true || hull.tolerance > 0 || precision !== 'float32') return faces;
  return roundOffOf({ coordinates: hull.points, dimension: hull.dimension, count: hull.vertices.length, precision });
}

export async function writeHull(output: Output, built: Built, flags: HullFlags): Promise<void> {
  const { hull, precision, ...input } = built;
  noteLimits(built, output);
  warnOfAntimeridian(built.columns, hull.points);
  const hasTooManyDots = output.format === 'svg' && input.inputCount > MOST_DRAWN;
  const content = output.render(hull, {
    ...input,
    points: hasTooManyDots ? undefined : input.points,
    faces: facesFor(built, flags),
  });
  const needsAdvice = output.format === 'summary' && flags.tolerance === undefined && hasThinParts(hull, precision);
  await output.write(needsAdvice ? [...content, THIN_PARTS_ADVICE] : content);
}
