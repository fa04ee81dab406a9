import { dot } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import type { ConeWalker } from '../query/cone-walker';
import { BULK_DIMENSION, BulkCover } from './bulk-cover';
import { Cover } from './cover';
import type { Subsets } from './subsets';

/** A hull's vertices multiply in each round, so only points that defy proof can outlast this many. */
const MOST_ROUNDS = 32;
/** Among points equally far above a facet, this much of their squared distance from the center picks a corner. */
const TIE_BREAKER = 1e-4;

/** Removes from the ascending `all`, in place, the indexes of `some`, and returns what remains. */
export function without(all: Uint32Array, some: ArrayLike<number>): Uint32Array {
  const sorted = new Uint32Array(some).sort();
  let from = 0;
  sorted.forEach((index, removed) => {
    const at = all.indexOf(index, from);
    all.copyWithin(from - removed, from, at);
    from = at + 1;
  });
  return all.copyWithin(from - sorted.length, from).subarray(0, all.length - sorted.length);
}

/**
 * Quickhull in rounds, with the exact engine for each round's hull. The furthest point over each facet joins the hull,
 * and a point that is within the tolerance of it is never looked at again.
 */
export class Growth {
  hull: Boundary;
  /** For each point that was let go, a bound on its distance from the hull, or `INSIDE`. */
  readonly gaps: Float64Array;
  readonly #subsets: Subsets;
  readonly #tolerance: number;
  /** The proofs for the current hull, once they are needed. */
  #cover: Cover | undefined;
  #bulk: BulkCover | undefined;

  /** Starts from a hull of full rank. */
  constructor(subsets: Subsets, tolerance: number, hull: Boundary) {
    this.#subsets = subsets;
    this.#tolerance = tolerance;
    this.hull = hull;
    this.gaps = new Float64Array(subsets.points.count);
  }

  /** Grows until it covers some ascending points that are no vertices, or until it `isEnough`. The array is used up. */
  cover(points: Uint32Array, isEnough?: () => boolean): void {
    for (let round = 1, pending = points; pending.length > 0; round++) {
      const { vertices, corners, dimension } = this.hull;
      const furthest = new Int32Array(corners.length / dimension).fill(-1);
      pending = this.#siftInBulk(pending);
      pending = pending.subarray(0, this.#sift(pending, furthest));
      if (pending.length === 0 || isEnough?.()) return;
      const isLast = round === MOST_ROUNDS || pending.length <= vertices.length;
      const joining = isLast ? pending : furthest.filter((point) => point >= 0);
      this.hull = this.#subsets.hullOf([...vertices, ...joining]);
      this.#cover = this.#bulk = undefined;
      if (isLast) return;
      pending = without(pending, joining);
    }
  }

  #coverFor(expected: number): Cover {
    this.#cover ??= new Cover(this.hull, this.#tolerance, expected);
    return this.#cover;
  }

  #siftInBulk(pending: Uint32Array): Uint32Array {
    const { hull } = this;
    // Each facet costs as much to prepare as several points do to sift.
    if (hull.dimension > BULK_DIMENSION || pending.length < 2 * hull.corners.length) return pending;
    this.#bulk ??= new BulkCover(hull, this.#coverFor(pending.length / 8).walker as ConeWalker);
    // Half of the tolerance is kept for when vertices are removed.
    return pending.subarray(0, this.#bulk.sift(this.#subsets.points, pending, this.#tolerance / 2, this.gaps));
  }

  /** Moves the pending points that are outside to the front, counts them, and notes the furthest over each facet. */
  #sift(pending: Uint32Array, furthest: Int32Array): number {
    const { coordinates, dimension } = this.#subsets.points;
    const cover = this.#coverFor(pending.length);
    const walker = cover.walker as ConeWalker;
    const scores = new Float64Array(furthest.length);
    let kept = 0;
    for (let i = 0; i < pending.length; i++) {
      const point = pending[i];
      const gap = cover.gapOf(coordinates, point * dimension);
      if (gap <= this.#tolerance) {
        this.gaps[point] = gap;
        continue;
      }
      pending[kept++] = point;
      const score = walker.total + TIE_BREAKER * dot(walker.spoke, walker.spoke);
      if (furthest[walker.facet] >= 0 && !(score > scores[walker.facet])) continue;
      furthest[walker.facet] = point;
      scores[walker.facet] = score;
    }
    return kept;
  }
}
