import type { FlatPoints } from '@hull/geom';
import { dot, seededRandom } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import type { ConeWalker } from '../query/cone-walker';
import { siftInBulk } from './bulk-cover';
import { Cover, INSIDE } from './cover';
import type { Subsets } from './subsets';

/** A hull's vertices multiply in each round, so only points that defy proof can outlast this many. */
const MOST_ROUNDS = 32;
/** Among points equally far above a facet, this much of their squared distance from the center picks a corner. */
const TIE_BREAKER = 1e-4;
/** A sample this large tells whether near ties are common. */
const SAMPLE = 1024;
/** With fewer ties than this in the sample, the exact engine meets too few to be slowed. */
const FEW_TIES = 8;

/** The indexes below `count` that are not vertices, ascending. */
function otherPoints(count: number, { vertices }: Boundary): Uint32Array {
  const others = new Uint32Array(count - vertices.length);
  let point = 0;
  let size = 0;
  for (const end of [...vertices.toSorted(), count]) {
    while (point < end) others[size++] = point++;
    point++;
  }
  return others;
}

/** Writes the gaps of the pending points that are covered, and returns the rest and the furthest over each facet. */
function sift(cover: Cover, { coordinates, dimension }: FlatPoints, pending: Uint32Array, gaps: Float64Array) {
  const walker = cover.walker as ConeWalker;
  const furthest = new Int32Array(cover.boundary.corners.length / dimension).fill(-1);
  const scores = new Float64Array(furthest.length);
  const outside = pending.filter((point) => {
    const gap = cover.gapOf(coordinates, point * dimension);
    if (gap <= cover.tolerance) {
      gaps[point] = gap;
      return false;
    }
    const score = walker.total + TIE_BREAKER * dot(walker.spoke, walker.spoke);
    if (furthest[walker.facet] < 0 || score > scores[walker.facet]) {
      furthest[walker.facet] = point;
      scores[walker.facet] = score;
    }
    return true;
  });
  return { outside, furthest: new Set(furthest.filter((point) => point >= 0)) };
}

/**
 * Quickhull in rounds, with the exact engine for each round's hull. The furthest point over each facet joins the hull,
 * and a point that is within the tolerance of it is never looked at again.
 *
 * @returns The hull, and for each point a bound on its distance from it or `INSIDE`. Undefined if the seeds are flat, or
 * if near ties are so rare that the exact hull of all points is the faster way.
 */
export function grow(
  subsets: Subsets,
  tolerance: number,
  seeds: readonly number[],
): { hull: Boundary; gaps: Float64Array } | undefined {
  const { points } = subsets;
  const start = subsets.hullOf(seeds);
  if (start.rank < points.dimension) return undefined;
  const others = otherPoints(points.count, start);
  const gaps = new Float64Array(points.count);
  const first = new Cover(start, tolerance, Math.min(SAMPLE, others.length));

  /** Grows from the seeds until it covers some ascending points, or until it `isEnough`. The array is used up. */
  const hullOver = (pending: Uint32Array, isEnough?: () => boolean): Boundary => {
    for (let round = 1, cover = first; ; round++) {
      const { outside, furthest } = sift(cover, points, siftInBulk(cover, points, pending, gaps), gaps);
      if (outside.length === 0 || isEnough?.()) return cover.boundary;
      const { vertices } = cover.boundary;
      const isLast = round === MOST_ROUNDS || outside.length <= vertices.length;
      const hull = subsets.hullOf([...vertices, ...(isLast ? outside : furthest)]);
      if (isLast) return hull;
      pending = outside.filter((point) => !furthest.has(point));
      cover = new Cover(hull, tolerance, pending.length);
    }
  };

  if (others.length > 4 * SAMPLE) {
    const random = seededRandom(1);
    const stride = Math.floor(others.length / SAMPLE);
    const sample = new Uint32Array(SAMPLE).map((_, i) => others[i * stride + Math.floor(random() * stride)]);
    const hasNearTies = (): boolean => sample.filter((point) => gaps[point] !== INSIDE).length >= FEW_TIES;
    // The extreme points of a sample are seldom corners, so its hull is not kept.
    hullOver(sample.slice(), hasNearTies);
    if (!hasNearTies()) return undefined;
  }
  return { hull: hullOver(others), gaps };
}
