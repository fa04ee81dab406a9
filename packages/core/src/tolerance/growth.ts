import { dot } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import type { ConeWalker } from '../query/cone-walker';
import { Cover, INSIDE } from './cover';
import type { Subsets } from './subsets';

/** A hull's vertices multiply in each round, so only points that defy proof can outlast this many. */
const MOST_ROUNDS = 32;
/** Among points equally far above a facet, this much of their squared distance from the center picks a corner. */
const TIE_BREAKER = 1e-4;

/** The ascending indexes of `all` that are not among `some`, which ascend too. */
function without(all: Uint32Array, some: Uint32Array): Uint32Array {
  const rest = new Uint32Array(all.length - some.length);
  for (let i = 0, skipped = 0; i < all.length; i++) {
    if (skipped < some.length && all[i] === some[skipped]) skipped++;
    else rest[i - skipped] = all[i];
  }
  return rest;
}

/**
 * Quickhull in rounds, with the exact engine for each round's hull. The furthest point over each facet joins the hull,
 * and a point that is within the tolerance of it is never looked at again.
 */
export class Growth {
  hull: Boundary;
  /** How many points were let go because they are near the hull, and not surely inside it. */
  ties = 0;
  /** For each such point, a bound on its distance from the hull; `INSIDE` for the others. */
  readonly gaps: Float64Array;
  readonly #subsets: Subsets;
  readonly #tolerance: number;
  #pending: Uint32Array;
  #rounds = 0;

  /** Starts from a hull of full rank, and will cover the ascending `pending` points. That array is overwritten. */
  constructor(subsets: Subsets, tolerance: number, hull: Boundary, pending: Uint32Array) {
    this.#subsets = subsets;
    this.#tolerance = tolerance;
    this.hull = hull;
    this.#pending = pending;
    this.gaps = new Float64Array(subsets.points.count);
  }

  get isDone(): boolean {
    return this.#pending.length === 0;
  }

  advance(): void {
    const { vertices } = this.hull;
    const furthest = this.#sift();
    const pending = this.#pending;
    if (pending.length === 0) return;
    const isLast = ++this.#rounds === MOST_ROUNDS || pending.length <= vertices.length;
    const joining = isLast ? pending : furthest.filter((point) => point >= 0);
    this.#pending = without(pending, new Uint32Array(joining).sort());
    this.hull = this.#subsets.hullOf([...vertices, ...joining]);
  }

  /** Keeps the pending points that are outside, and returns the furthest over each facet, or -1. */
  #sift(): Int32Array {
    const { coordinates, dimension } = this.#subsets.points;
    const pending = this.#pending;
    const cover = new Cover(this.hull, this.#tolerance, pending.length);
    const walker = cover.walker as ConeWalker;
    const furthest = new Int32Array(this.hull.corners.length / dimension).fill(-1);
    const scores = new Float64Array(furthest.length);
    let kept = 0;
    for (let i = 0; i < pending.length; i++) {
      const point = pending[i];
      const gap = cover.gapOf(coordinates, point * dimension);
      if (gap <= this.#tolerance) {
        this.gaps[point] = gap;
        if (gap !== INSIDE) this.ties++;
        continue;
      }
      pending[kept++] = point;
      const score = walker.total + TIE_BREAKER * dot(walker.spoke, walker.spoke);
      if (furthest[walker.facet] >= 0 && !(score > scores[walker.facet])) continue;
      furthest[walker.facet] = point;
      scores[walker.facet] = score;
    }
    this.#pending = pending.subarray(0, kept);
    return furthest;
  }
}
