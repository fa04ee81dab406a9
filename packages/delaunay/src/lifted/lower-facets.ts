import { type Connectivity, NONE, type Sites } from '../mesh';
import { orientationTest } from '../simplex/orientation';

/** The states of a facet, beside NONE for one that does not face down. */
const UNSEEN = 0;
const LOWER = 1;
/** Two bits for each of this many axes fit in a word. */
const MOST_WALL_AXES = 16;

/** Seen from above, a facet that faces down is positive when the rank is odd, and negative when it is even. */
export const lowerSignOf = (rank: number): number => (rank % 2 === 1 ? 1 : -1);

/** For each site, a bit for each wall of the sites' bounding box that it lies on. */
function wallsOf({ points, pointCount, dimension, axes }: Sites): Int32Array {
  const walls = new Int32Array(pointCount);
  for (const [k, axis] of axes.slice(0, MOST_WALL_AXES).entries()) {
    let low = Infinity;
    let high = -Infinity;
    for (let at = axis; at < points.length; at += dimension) {
      low = Math.min(low, points[at]);
      high = Math.max(high, points[at]);
    }
    for (let site = 0; site < pointCount; site++) {
      if (points[site * dimension + axis] === low) walls[site] |= 1 << (2 * k);
      if (points[site * dimension + axis] === high) walls[site] |= 2 << (2 * k);
    }
  }
  return walls;
}

/** Whether the facet whose vertices begin at `start` faces down. One on a wall is vertical, and needs no arithmetic. */
function lowerTest(sites: Sites, facets: Uint32Array): (start: number) => boolean {
  const { rank, pointCount: apex } = sites;
  const walls = wallsOf(sites);
  const orientationAt = orientationTest(sites);
  return (start) => {
    let sharedWalls = ~0;
    for (let at = start; at <= start + rank; at++) {
      if (facets[at] === apex) return false;
      sharedWalls &= walls[facets[at]];
    }
    return sharedWalls === 0 && orientationAt(facets, start) === lowerSignOf(rank);
  };
}

/**
 * Numbers the facets of the lifted hull that face down, in `numbers`, and returns their count. The others get NONE.
 *
 * Those others are what cannot be seen from far below, so they are connected, and the apex is among their vertices. A
 * flood from the apex finds them all, and no facet has to be tested that the flood does not touch.
 */
export function numberLowerFacets(sites: Sites, { simplices, neighbors }: Connectivity, numbers: Int32Array): number {
  const width = sites.rank + 1;
  const isLower = lowerTest(sites, simplices);
  const pending = [Math.floor(simplices.indexOf(sites.pointCount) / width)];
  numbers.fill(UNSEEN);
  numbers[pending[0]] = NONE;
  for (let facet = pending.pop(); facet !== undefined; facet = pending.pop()) {
    for (let at = facet * width; at < (facet + 1) * width; at++) {
      const next = neighbors[at];
      if (numbers[next] !== UNSEEN) continue;
      numbers[next] = isLower(next * width) ? LOWER : NONE;
      if (numbers[next] === NONE) pending.push(next);
    }
  }
  let count = 0;
  for (let facet = 0; facet < numbers.length; facet++) if (numbers[facet] !== NONE) numbers[facet] = count++;
  return count;
}
