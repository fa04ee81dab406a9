import { type FlatPoints, HullError, type Point, type Points, type Precision } from '@hull/geom';
import { allFinite, checkFinite, describe, packedSource, pickPoints, viewPoints } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { hullOf } from '../convex-hull';
import { type Sieve, sieveFor, sift } from '../cull/sieve';
import { relabel } from '../mesh';
import { checkHullOptions, type HullOptions } from '../options';
import { Hull } from '../result/hull';
import { boundaryOf } from '../solve/solve';
import { Follower } from './follower';
import { HeldPoints, type Labeled } from './held-points';

/** Points are held until there are this many. With half as many, a million points from a file take 30 ms longer. */
const BATCH = 2 ** 16;
/** Each reduction waits for this many times the points that the last one kept, so the total work stays linear. */
const PATIENCE = 4;
/** A smaller batch is held unsifted, since the sieve would first have to be copied into the engine. */
const FEWEST_TO_SIFT = 1024;
/** A hull with fewer facets than this is computed again in about the time that it takes to follow it. */
const FEWEST_TO_FOLLOW = 512;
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
  /** The next reduction comes when this many points are held. */
  #due = BATCH;
  #precision: Precision | undefined;
  /** Set while the last hull that was handed out can be brought up to date. */
  #follower: Follower | undefined;
  /** Set during a computation. What `onProgress` adds meanwhile waits here until that ends. */
  #waiting: (() => void)[] | undefined;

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

  /**
   * The hull of all points so far. More may be added afterwards. If only a few have come since the last call, `contains`
   * answers without a new hull being computed; anything else that is read computes it then.
   */
  hull(): Hull {
    const follower = this.#follower;
    this.#follower = undefined;
    const followed = follower?.catchUp();
    if (!followed) return this.#computing(() => this.#wholeHull());
    this.#follower = follower;
    return new Hull(followed, { precision: this.#precision });
  }

  #wholeHull(): Hull {
    const exact = this.#reduce();
    const precision = this.#precision;
    const { dimension, stride, offset, accessor, memoryLimit, onProgress, ...variant } = this.#options;
    const isPlain = Object.values(variant).every((value) => value === undefined);
    const points = { ...this.#points(), precision };
    // A second pass over the extreme points alone makes the facets independent of which others were still held.
    const hull =
      isPlain && exact ? new Hull(exact, { precision }) : hullOf(points, this.#options, points.labels.slice());
    if (isPlain && hull.rank === hull.dimension && hull.facetCount >= FEWEST_TO_FOLLOW) {
      this.#follower = new Follower(this.#held, memoryLimit);
    }
    return hull;
  }

  /** Runs a job during which `onProgress` may be called, and then appends the batches that were added meanwhile. */
  #computing<Result>(job: () => Result): Result {
    if (this.#waiting) return job();
    const waiting: (() => void)[] = [];
    this.#waiting = waiting;
    try {
      return job();
    } finally {
      this.#waiting = undefined;
      for (const append of waiting) append();
    }
  }

  #read(points: Points | Point): FlatPoints {
    const isObject = typeof points === 'object' && points !== null && 'x' in points;
    const isRow = this.#dimension === undefined && typeof (points as ArrayLike<number> | null)?.[0] === 'number';
    const options = { ...this.#options, dimension: this.#dimension };
    const isSingle = (isObject || isRow) && !options.accessor;
    return viewPoints((isSingle ? [points] : points) as Points, options, this.#count);
  }

  #take(batch: FlatPoints, count: number, offsets?: Uint32Array): this {
    if (this.#count + count > MOST_POINTS) {
      throw new HullError(
        'LIMIT_EXCEEDED',
        `Indexes end at ${MOST_POINTS} points. Combine the hulls of smaller parts.`,
      );
    }
    if (this.#waiting) {
      checkFinite(batch.coordinates, batch.dimension, this.#count);
      const copy = { ...batch, coordinates: batch.coordinates.slice() };
      this.#waiting.push(() => this.#append(copy, count, offsets));
      return this;
    }
    this.#computing(() => {
      if (this.#held.count >= this.#due) this.#reduce();
      const { points, kept } = this.#thin(batch);
      const keptOffsets = kept && offsets ? relabel(kept, offsets) : (kept ?? offsets);
      this.#append({ ...points, precision: batch.precision }, count, keptOffsets);
    });
    return this;
  }

  /** The points of a batch that are worth holding, and their positions unless they are all of it. */
  #thin(batch: FlatPoints): { points: FlatPoints; kept?: Uint32Array } {
    const { coordinates, dimension, count } = batch;
    const sieve = count >= FEWEST_TO_SIFT ? sieveOf(this) : undefined;
    const sifted = sieve ? sift(sieve, packedSource(coordinates, dimension), this.#options.memoryLimit) : undefined;
    const points = sifted?.points ?? batch;
    // The sieve keeps every point that is not finite. Only the whole batch can tell such a point's index.
    if (!allFinite(points)) checkFinite(coordinates, dimension, this.#count);
    if (points.count < 2 * this.#due) return { points, kept: sifted?.indexes };
    // A large batch is reduced where it lies, so that only its vertices are copied.
    this.#dimension = dimension;
    const kept = this.#exactHull(points, sifted?.indexes).vertices.sort();
    return { points: pickPoints(batch, kept), kept };
  }

  /** Holds some points of a batch of `count`. */
  #append(points: FlatPoints, count: number, offsets: Uint32Array | undefined): void {
    if (points.count > 0) {
      this.#held.append(points, this.#count, offsets);
      this.#dimension = points.dimension;
    }
    if (points.precision === 'float32') this.#precision = 'float32';
    this.#count += count;
  }

  #points(): Labeled {
    return { ...this.#held.view(), dimension: this.#dimension ?? 0 };
  }

  #exactHull(points: FlatPoints, labels?: Uint32Array): Boundary {
    const { memoryLimit, onProgress } = this.#options;
    return boundaryOf(points, { options: { memoryLimit, onProgress }, labels, total: points.count });
  }

  /** Lets go of all but the extreme points. If there were no others, returns their hull. */
  #reduce(): Boundary | undefined {
    const points = this.#points();
    const hull = this.#exactHull(points, points.labels);
    const kept = hull.vertices.toSorted();
    this.#held.keep(kept);
    this.#due = Math.max(BATCH, PATIENCE * kept.length);
    this.#follower = undefined;
    const { coordinates, dimension, rank } = hull;
    if (rank === dimension && (rank === 2 || rank === 3) && points.count >= this.#due) {
      sieves.set(
        this,
        sieveFor({ coordinates, dimension, count: kept.length }, 4 * this.#count, this.#options.memoryLimit),
      );
    }
    return kept.length === points.count ? hull : undefined;
  }
}
