import { EPSILON, pickPoints } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { SupportFinder } from '../query/support';
import { Cover, INSIDE } from './cover';
import { spareVertices } from './spare-vertices';
import type { Subsets } from './subsets';

/** Adds `retreat` to each gap, and returns the points that are then no longer known to be within the tolerance. */
function widenGaps(gaps: Float64Array, retreat: number, tolerance: number): number[] {
  const doubtful: number[] = [];
  for (let point = 0; point < gaps.length; point++) {
    if (gaps[point] === INSIDE) continue;
    gaps[point] = (gaps[point] + retreat) * (1 + 4 * EPSILON);
    if (gaps[point] > tolerance) doubtful.push(point);
  }
  return doubtful;
}

/**
 * Removes vertices that are within the tolerance of the others, as long as every point stays within it.
 *
 * @param gaps A bound on each point's distance from the hull. Distance from a hull is convex, so points marked `INSIDE`,
 * which lie among the others and the vertices, need no watching.
 */
export function prune(subsets: Subsets, start: Boundary, tolerance: number, gaps: Float64Array): Boundary {
  const { coordinates, dimension } = subsets.points;
  // The input indexes of vertices that must stay.
  const pinned = new Set<number>();

  /**
   * The hull without the vertices `leaving`, but for those that some of the `doubtful` points cannot do without. Those
   * are pinned. Every point is within the tolerance of `hull`, so the search ends when all have come back, if not before.
   */
  const shrink = (hull: Boundary, leaving: Set<number>, doubtful: readonly number[]): Boundary => {
    for (let outside = doubtful; leaving.size > 0; ) {
      const smaller = subsets.hullOf(hull.vertices.filter((vertex) => !leaving.has(vertex)));
      if (outside.length === 0) return smaller;
      const cover = new Cover(smaller, tolerance, outside.length);
      const vertices = Uint32Array.from(leaving);
      const left = new SupportFinder({ ...pickPoints(subsets.points, vertices), vertices });
      outside = outside.filter((point) => {
        const gap = cover.gapOf(coordinates, point * dimension);
        const isCovered = gap <= tolerance;
        // A point inside must still be watched, since the hull may shrink again.
        gaps[point] = Math.max(Number.MIN_VALUE, isCovered ? gap : tolerance);
        if (isCovered) return false;
        const needed = vertices[left.estimate(cover.outward)];
        leaving.delete(needed);
        pinned.add(needed);
        return true;
      });
      if (outside.length === 0) return smaller;
    }
    return hull;
  };

  let hull = start;
  while (hull.rank > 1) {
    const spares = spareVertices(hull, tolerance, pinned);
    if (spares.size === 0) break;
    // No point of the hull is further than this from what remains of it.
    const retreat = [...spares.values()].reduce((most, gap) => Math.max(most, gap));
    const doubtful = widenGaps(gaps, retreat, tolerance);
    for (const [point, gap] of spares) gaps[point] = gap;
    hull = shrink(hull, new Set(spares.keys()), doubtful);
  }
  return hull;
}
