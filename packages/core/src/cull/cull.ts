// Thins out a large input by cheaper means than Quickhull's own, the cheapest first. Of equal points the first stays.
// Points with NaN or an infinity stay too, to be reported later.
import type { ExactRows, PointSource } from '@hull/geom/internal';
import type { Cloud, Engine, Kernel, PointList } from '../engine/engine';
import { forEachChunk, loadPoints, loadSample } from '../engine/load';
import { PILOT, type Solver, thinAxisFaces } from './axis-faces';
import { dropRepeats } from './repeats';
import { countVertices, type KernelSieve, newSieve, sieveInside } from './sieve';

/** Below this many points, sampling costs more than it saves. */
const FEWEST = 4000;
/** A fitted sieve costs more to make and to use. */
const FEWEST_TO_FIT = 50_000;
/** Another round follows one that keeps less than this share, so all rounds together take linear time. */
const PROGRESS = 0.75;

/** A second ball pays if the first lets through this many times the points of its sample. */
const CROWDED = 6;

/** Points that can be sampled and sifted, whether or not they are in the engine's memory. */
interface Crowd {
  readonly count: number;
  readonly dimension: number;
  readonly rows: ExactRows;
  sample(size: number): PointList;
  sift(sieve: KernelSieve, kept: PointList): void;
}

const hasColumns = (dimension: number): boolean => dimension === 2 || dimension === 3;

/** Above this dimension, a sample's hull costs more than all the tests that it could save. */
const LAST_SIEVED = 6;

/** The size of the sample for a sieve, or 0 for none. It balances the cost of its hull against the points let through. */
function sampleSize(count: number, dimension: number): number {
  if (hasColumns(dimension)) return Math.min(Math.ceil((dimension === 2 ? 1 / 3 : 1.5) * count ** (2 / 3)), 2 ** 17);
  const size = Math.floor(Math.min(count / 32, 2 * count ** (2 / 3)));
  // A ball inside the hull of fewer points holds too little.
  return dimension > 3 && dimension <= LAST_SIEVED && size >= 2 ** (dimension + 4) ? size : 0;
}

/** The filters in their order. Sieves cull their own samples, so this is recursive. */
export class Culler {
  readonly #engine: Engine;
  readonly #kernel: Kernel;
  readonly #solve: Solver;

  constructor(engine: Engine, solve: Solver) {
    this.#engine = engine;
    this.#kernel = engine.kernel;
    this.#solve = solve;
  }

  /** Loads those points of a source that may be vertices. */
  load(source: PointSource, rows: ExactRows): Cloud {
    const engine = this.#engine;
    const { count, dimension, stride } = source;
    if (count < FEWEST) return { list: loadPoints(engine, source), dimension, rows };
    const sample = (size: number): PointList => loadSample(engine, source, size);
    const sift = (sieve: KernelSieve, kept: PointList): void =>
      forEachChunk(engine, source, (chunk, taken, first) =>
        engine.kernel.siftPoints(sieve, chunk, stride, taken, first, kept),
      );
    const list = this.#sift({ count, dimension, rows, sample, sift }, false) ?? loadPoints(engine, source);
    return this.#thinFurther({ list, dimension, rows }, count);
  }

  /** Those points of a cloud that may be vertices. The cloud is used up. */
  thin(cloud: Cloud): Cloud {
    const count = this.#kernel.countOf(cloud.list);
    return count < FEWEST ? cloud : this.#thinFurther(this.#siftCloud(cloud, false), count);
  }

  /** The filters that follow an even sieve, which took `count` points. */
  #thinFurther(sifted: Cloud, count: number): Cloud {
    const kernel = this.#kernel;
    let cloud = sifted;
    if (kernel.countOf(cloud.list) >= FEWEST) dropRepeats(kernel, cloud.list);
    if (!hasColumns(cloud.dimension)) return cloud;
    if (kernel.countOf(cloud.list) >= FEWEST) thinAxisFaces(this.#engine, cloud, this.#solve);
    // An even sieve leaves fewer than this of evenly spread points, and those are too near the boundary for another.
    const few = Math.max(FEWEST_TO_FIT, 12 * count ** (2 / 3));
    for (let before = Infinity; kernel.countOf(cloud.list) < PROGRESS * before; ) {
      before = kernel.countOf(cloud.list);
      if (before >= few) cloud = this.#siftCloud(cloud, true);
    }
    return cloud;
  }

  #siftCloud(cloud: Cloud, fitted: boolean): Cloud {
    const kernel = this.#kernel;
    const { list, dimension, rows } = cloud;
    const sample = (size: number): PointList => kernel.sampleList(list, size, 1);
    const sift = (sieve: KernelSieve, kept: PointList): void => kernel.siftList(sieve, list, kept);
    const kept = this.#sift({ count: kernel.countOf(list), dimension, rows, sample, sift }, fitted);
    if (!kept) return cloud;
    kernel.freePointList(list);
    return { list: kept, dimension, rows };
  }

  /**
   * The points that are not provably inside the hull of a sample; or nothing if too few would go. Even cells are found
   * by arithmetic, which is the quickest. Fitted cells take a search, but reach into tight clusters and crowded corners.
   */
  #sift({ count, dimension, rows, sample, sift }: Crowd, fitted: boolean): PointList | undefined {
    const engine = this.#engine;
    const kernel = this.#kernel;
    const size = sampleSize(count, dimension);
    if (size === 0) return undefined;
    if (hasColumns(dimension)) {
      const pilot = sample(PILOT);
      const extreme = countVertices(engine, { list: pilot, dimension, rows });
      kernel.freePointList(pilot);
      if (extreme === undefined || extreme > 0.8 * PILOT) return undefined;
    }

    const sieve = newSieve(kernel, dimension, count, fitted);
    kernel.openScope();
    const chosen = sample(size);
    const passed = kernel.newPointList(dimension, size);
    const thinned = this.thin({ list: kernel.sampleList(chosen, size, 1), dimension, rows });
    const isSound = sieveInside(engine, thinned, sieve, chosen);
    if (isSound) kernel.siftList(sieve, chosen, passed);
    const share = isSound ? kernel.countOf(passed) / size : 1;
    kernel.closeScope();
    if (share >= (fitted ? 0.7 : 0.5)) return undefined;
    const kept = kernel.newPointList(dimension, Math.ceil(1.2 * share * count) + PILOT);
    sift(sieve, kept);
    const isCrowded = !hasColumns(dimension) && kernel.countOf(kept) > CROWDED * size;
    return isCrowded ? this.#siftAgain({ list: kept, dimension, rows }, sieve, size) : kept;
  }

  /**
   * The hull of a random sample misses the corners of a cloud, which keeps its ball small. The outermost of the points
   * that the ball let through make a far larger one. The cloud is used up.
   */
  #siftAgain({ list, dimension, rows }: Cloud, ball: KernelSieve, size: number): PointList {
    const kernel = this.#kernel;
    kernel.openScope();
    const outermost = kernel.outermostPoints(kernel.termsOf(ball), list, size >> 1);
    const isSound = sieveInside(
      this.#engine,
      { list: outermost, dimension, rows },
      ball,
      kernel.sampleList(list, size >> 2, 1),
    );
    kernel.closeScope();
    if (!isSound) return list;
    const kept = kernel.newPointList(dimension, size);
    kernel.siftList(ball, list, kept);
    kernel.freePointList(list);
    return kept;
  }
}
