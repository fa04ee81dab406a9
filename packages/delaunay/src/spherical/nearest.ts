import { NONE } from '../mesh';
import type { Lists } from '../query/adjacency';
import { writeDirection } from './degrees';
import { DIRECTION_ERROR, type Directions } from './directions';

/** Bounds the error of the difference of two cosines, each a dot product of directions in doubles. */
const DOUBT = 16 * DIRECTION_ERROR;

/** The sites nearest to a canonical place: one, unless there is a tie. A site that no neighbor beats is the best. */
export function nearestSites(directions: Directions, { starts, items }: Lists, place: Float64Array): Set<number> {
  const { coordinates, count } = directions;
  const query = new Float64Array(3);
  writeDirection(place[0], place[1], query, 0);
  const cosineTo = (site: number): number =>
    coordinates[3 * site] * query[0] + coordinates[3 * site + 1] * query[1] + coordinates[3 * site + 2] * query[2];
  let row: bigint[] | undefined;
  const compare = (a: number, b: number): number => {
    const gain = cosineTo(b) - cosineTo(a);
    if (Math.abs(gain) > DOUBT) return Math.sign(gain);
    row ??= directions.rowOf(place[0], place[1]);
    return directions.compare(a, b, row);
  };

  // A sample of about the cube root of the sites balances its own cost against that of the walk.
  let best = 0;
  const stride = Math.ceil(count ** (2 / 3) / 4);
  for (let site = 0; site < count; site += stride) if (cosineTo(site) > cosineTo(best)) best = site;
  for (let from = NONE; from !== best; ) {
    from = best;
    for (let i = starts[from]; i < starts[from + 1]; i++) if (compare(best, items[i]) > 0) best = items[i];
  }

  const tied = new Set([best]);
  for (const site of tied) {
    for (let i = starts[site]; i < starts[site + 1]; i++) {
      if (!tied.has(items[i]) && compare(site, items[i]) === 0) tied.add(items[i]);
    }
  }
  return tied;
}
