import type { Claim } from './claim';
import type { Faults } from './faults';
import type { Space } from './space';

/** The extreme points of a hull of rank 1 or less, each by its lowest index. */
function endsOf(space: Space, points: Uint32Array): number[] {
  if (space.rank === 0) return Array.from(points.subarray(0, 1));
  let low = points[0];
  let high = points[0];
  for (const point of points) {
    if (space.coordinate(point, 0) < space.coordinate(low, 0)) low = point;
    if (space.coordinate(point, 0) > space.coordinate(high, 0)) high = point;
  }
  return [Math.min(low, high), Math.max(low, high)];
}

/** Checks the hull of nothing, of a point or of a segment against the only right answer for some ascending `points`. */
export function checkLowRank(claim: Claim, space: Space, points: Uint32Array, faults: Faults): void {
  const expect = (name: string, found: Uint32Array, wanted: number[]): void => {
    if (found.length === wanted.length && wanted.every((index, i) => index === found[i])) return;
    const shown = found.length > 4 ? `${found.length} entries` : `[${found.join(', ')}]`;
    faults.add('wrong arrays', `'${name}' should hold [${wanted.join(', ')}], but holds ${shown}.`);
  };
  const ends = endsOf(space, points);
  expect('vertices', claim.vertices, ends);
  expect('facets', claim.facets.toSorted(), claim.rank === 1 ? ends : []);
  expect('neighbors', claim.neighbors, claim.rank === 1 ? [1, 0] : []);
}
