import { type FlatPoints, HullError, type Point, type Points } from '@hull/geom';
import { allFinite, checkFinite, describe, packedSource, pickPoints, viewPoints } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { hullOf } from '../convex-hull';
import { type Sieve, sieveFor, sift } from '../cull/sieve';
import { relabel } from '../mesh';
import { checkHullOptions, type HullOptions } from '../options';
import { Hull } from '../result/hull';
import { boundaryOf } from '../solve/solve';
import { HeldPoints } from './held-points';

/** Points are held until there are this many. With half as many, a million points from a file take 30 ms longer. */
const BATCH = 2 ** 16;
/** Each reduction waits for this many times the points that the last one kept, so the total work stays linear. */
const PATIENCE = 4;
/** Up to this many new points are tested against the last hull before it is given up. */
const QUICK_LOOK = 64;
const MOST_POINTS = 2 ** 32 - 1;

const sieves = /* @__PURE__ */ new WeakMap<HullBuilder, Sieve | undefined>();

/** A region inside a builder's hull, if it has one. Other threads may use it to leave points out of `addIndexed`. */
export const sieveOf = (builder: HullBuilder): Sieve | undefined => sieves.get(builder);

/**
 * Builds a hull from points that arrive over time, and keeps only those that can still matter. Indexes run on across
 * batches. The result depends only on the points and their order, not on how they were batched.
 */
export class HullBuilder {
  readonly #options: HullOptions;
  #dimension: number | undefined;
  #count = 0;
  readonly #held: HeldPoints;
  #due = BATCH;
  /** The last result, while it may still stand, and how many points were held when it was made. */
  #last: { hull: Hull; held: number } | undefined;

  /** Takes the options of {@link convexHull}. Those that choose a variant apply to the last pass, in `hull()`. */
  constructor(options: HullOptions = {}) {
    checkHullOptions(options);
    this.#options = { ...options };
    this.#dimension = options.dimension;
    this.#held = new HeldPoints(options.memoryLimit);
  }

  /** How many points have been added, which is the index of the next. */
  get count(): number {
    return this.#count;
  }

  /**
   * Adds a batch in any form that {@link convexHull} takes, or one point. Plain numbers are one point unless the
   * dimension is known already. A batch with a fault adds nothing.
   */
  add(points: Points | Point): this {
    const batch = this.#read(points);
    return this.#take(batch, batch.count);
  }

  /**
   * Adds a batch of `count` points, of which only those at the ascending `offsets` are given because the others are
   * known not to be vertices. This is how hulls of parts, made elsewhere, combine with their true indexes.
   */
  addIndexed(points: Points, offsets: ArrayLike<number>, count: number): this {
    const batch = this.#read(points);
    if (!Number.isInteger(count) || count < 0 || offsets.length !== batch.count) {
      const given = `${batch.count} points, ${offsets.length} offsets and the count ${describe(count)}`;
      throw new HullError('INVALID_INPUT', `Give one offset for each point and a whole count, not ${given}.`);
    }
    for (let i = 0; i < offsets.length; i++) {
      if (Number.isInteger(offsets[i]) && offsets[i] > (offsets[i - 1] ?? -1) && offsets[i] < count) continue;
      throw new HullError(
        'INVALID_INPUT',
        `Offset ${i} is ${describe(offsets[i])}. Offsets must ascend from 0 to below ${count}.`,
      );
    }
    return this.#take(batch, count, new Uint32Array(offsets));
  }

  /** The hull of all points so far. More may be added afterwards. */
  hull(): Hull {
    if (this.#last && this.#lastStands(this.#last)) {
      this.#held.count = this.#last.held;
      return this.#last.hull;
    }
    const exact = this.#reduce();
    // A second pass over the extreme points alone makes the facets independent of which others were still held.
    const { dimension, stride, offset, accessor, memoryLimit, onProgress, ...variant } = this.#options;
    const plain = Object.values(variant).every((value) => value === undefined);
    const hull = plain && exact ? new Hull(exact) : hullOf(this.#points(), this.#options, this.#held.indexes.slice());
    if (plain) this.#last = { hull, held: this.#held.count };
    return hull;
  }

  #read(points: Points | Point): FlatPoints {
    const object = typeof points === 'object' && points !== null && 'x' in points;
    const row = this.#dimension === undefined && typeof (points as ArrayLike<number> | null)?.[0] === 'number';
    const options = { ...this.#options, dimension: this.#dimension };
    const isSingle = (object || row) && !options.accessor;
    return viewPoints((isSingle ? [points] : points) as Points, options, this.#count);
  }

  #take(batch: FlatPoints, count: number, offsets?: Uint32Array): this {
    if (this.#count + count > MOST_POINTS) {
      throw new HullError(
        'LIMIT_EXCEEDED',
        `Indexes end at ${MOST_POINTS} points. Combine the hulls of smaller parts.`,
      );
    }
    if (this.#held.count >= this.#due) this.#reduce();
    if (batch.count > 0) {
      this.#hold(batch, offsets);
      this.#dimension = batch.dimension;
    }
    this.#count += count;
    return this;
  }

  #hold(batch: FlatPoints, offsets: Uint32Array | undefined): void {
    const sieve = sieveOf(this);
    const sifted =
      sieve && batch.count >= 1024 ? sift(sieve, packedSource(batch.coordinates, batch.dimension)) : undefined;
    let kept = sifted?.indexes;
    let taken = sifted?.points ?? batch;
    if (!allFinite(taken)) checkFinite(batch.coordinates, batch.dimension, this.#count);
    if (taken.count >= 2 * this.#due) {
      // A large batch is reduced where it lies, so that only its vertices are copied.
      kept = this.#exactHull(taken, kept).vertices.sort();
      taken = pickPoints(batch, kept);
    }
    this.#held.append(taken, this.#count, kept && offsets ? relabel(kept, offsets) : (kept ?? offsets));
  }

  #points(): FlatPoints {
    return this.#held.points(this.#dimension ?? 0);
  }

  #exactHull(points: FlatPoints, labels?: Uint32Array): Boundary {
    const { memoryLimit, onProgress } = this.#options;
    return boundaryOf(points, { options: { memoryLimit, onProgress }, labels, total: points.count });
  }

  /** Lets go of all but the extreme points. If there were no others, returns their hull. */
  #reduce(): Boundary | undefined {
    const points = this.#points();
    const hull = this.#exactHull(points, this.#held.indexes);
    const kept = hull.vertices.toSorted();
    this.#held.keep(kept, points.dimension);
    this.#due = Math.max(BATCH, PATIENCE * kept.length);
    this.#last = undefined;
    const { coordinates, dimension, rank } = hull;
    if (rank === dimension && (rank === 2 || rank === 3) && points.count >= this.#due) {
      sieves.set(this, sieveFor({ coordinates, dimension, count: kept.length }, 4 * this.#count));
    }
    return kept.length === points.count ? hull : undefined;
  }

  #lastStands({ hull, held }: { hull: Hull; held: number }): boolean {
    const { coordinates, dimension, count } = this.#points();
    if (count - held > QUICK_LOOK || (held === 0 && count > 0)) return false;
    for (let i = held; i < count; i++)
      if (!hull.contains(coordinates.subarray(i * dimension, (i + 1) * dimension))) return false;
    return true;
  }
}
