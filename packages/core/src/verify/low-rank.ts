import type { Claim } from './claim';
import type { Faults } from './faults';
import type { Space } from './space';

/** The extreme points of a hull of rank 1 or less, each by its lowest index. */
function endsOf(space: Space, pointCount: number): number[] {
  if (space.rank === 0) return pointCount > 0 ? [0] : [];
  let low = 0;
  let high = 0;
  for (let point = 1; point < pointCount; point++) {
    if (space.coordinate(point, 0) < space.coordinate(low, 0)) low = point;
    if (space.coordinate(point, 0) > space.coordinate(high, 0)) high = point;
  }
  return [Math.min(low, high), Math.max(low, high)];
}

/** Checks the hull of nothing, of a point or of a segment against its only right answer. */
export function checkLowRank(claim: Claim, space: Space, pointCount: number, faults: Faults): void {
  const expect = (name: string, found: Uint32Array, wanted: number[]): void => {
    if (found.length === wanted.length && wanted.every((index, i) => index === found[i])) return;
    const shown = found.length > 4 ? `${found.length} entries` : `[${found.join(', ')}]`;
    faults.add('wrong arrays', `'${name}' should hold [${wanted.join(', ')}], but holds ${shown}.`);
  };
  const ends = endsOf(space, pointCount);
  expect('vertices', claim.vertices, ends);
  expect('facets', claim.facets.toSorted(), claim.rank === 1 ? ends : []);
  expect('neighbors', claim.neighbors, claim.rank === 1 ? [1, 0] : []);
}
