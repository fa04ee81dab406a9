import type { FlatPoints } from '@hull/geom';
import { DoublePoints, MemoryBudget, type PointSource } from '@hull/geom/internal';
import { type Cloud, type Engine, type Kernel, type PointList, withEngine } from '../engine/engine';
import { forEachChunk, loadCloud } from '../engine/load';
import { Scaled } from '../engine/scaled';
import { addAllPoints } from '../quickhull/quickhull';
import { guessSimplex } from '../quickhull/span';

const MOST_COLUMNS = 2 ** 15;
const MOST_FITTED_SIDE = 256;

/** A sieve in the engine's memory. */
export type KernelSieve = ReturnType<Kernel['newSieve']>;

/** A region inside a hull, as plain data that can be sent to another thread. Only {@link sift} reads it. */
export interface Sieve {
  readonly dimension: number;
  readonly side: number;
  readonly terms: Float64Array;
  readonly limits: Float64Array;
}

/** These sizes balance the cost of the grid against that of the points that it lets through. */
function sideFor(dimension: number, count: number): number {
  const wanted = dimension === 2 ? Math.sqrt(count) : 1.5 * Math.cbrt(count);
  return Math.floor(Math.min(wanted + 2, dimension === 2 ? MOST_COLUMNS : Math.sqrt(MOST_COLUMNS)));
}

/** An empty sieve, as fine as suits `count` points. */
export function newSieve(kernel: Kernel, dimension: number, count: number, fitted: boolean): KernelSieve {
  if (dimension > 3) return kernel.newSieve(dimension, 0, false);
  const side = sideFor(dimension, count);
  const powerOfTwo = 1 << (31 - Math.clz32(side));
  return kernel.newSieve(dimension, fitted ? Math.min(powerOfTwo, MOST_FITTED_SIDE) : side, fitted);
}

/** Builds a cloud's hull and leaves it in the kernel. Returns how many vertices it has, unless it seems to be flat. */
function buildInKernel(engine: Engine, cloud: Cloud): number | undefined {
  const { kernel } = engine;
  const points = new Scaled(engine, cloud);
  if (!guessSimplex(points)) return undefined;
  kernel.resetQuickhull();
  addAllPoints(points);
  return kernel.finishHull();
}

/** How many vertices a cloud's hull has, unless it seems to be flat. */
export function countVertices(engine: Engine, cloud: Cloud): number | undefined {
  engine.kernel.openScope();
  const count = buildInKernel(engine, cloud);
  engine.kernel.closeScope();
  return count;
}

/** Lays a sieve inside a cloud's hull, or returns false. The columns of a fitted one follow the `crowd`. */
export function sieveInside(engine: Engine, cloud: Cloud, sieve: KernelSieve, crowd: PointList): boolean {
  const vertexCount = buildInKernel(engine, cloud);
  return vertexCount !== undefined && Boolean(engine.kernel.fillSieve(sieve, vertexCount, crowd));
}

/** An even sieve inside the hull of some 2-d or 3-d points, as fine as suits `count` more; unless it is too thin. */
export function sieveFor(points: FlatPoints, count: number, memoryLimit?: number): Sieve | undefined {
  const { dimension } = points;
  return withEngine(new MemoryBudget(memoryLimit), (engine) => {
    const { kernel } = engine;
    const cloud = loadCloud(engine, new DoublePoints(points));
    const sieve = newSieve(kernel, dimension, count, false);
    if (!sieveInside(engine, cloud, sieve, cloud.list)) return undefined;
    const terms = engine.doubles(kernel.termsOf(sieve), kernel.termCount(sieve)).slice();
    const limits = engine.doubles(kernel.limitsOf(sieve), kernel.limitCount(sieve)).slice();
    return { dimension, side: sideFor(dimension, count), terms, limits };
  });
}

/** The points that are not inside a sieve, and their ascending indexes. NaN never is inside. */
export function sift(
  sieve: Sieve,
  source: PointSource,
  memoryLimit?: number,
): { points: FlatPoints; indexes: Uint32Array } {
  const { dimension, side, terms, limits } = sieve;
  return withEngine(new MemoryBudget(memoryLimit), (engine) => {
    const { kernel } = engine;
    const loaded = kernel.newSieve(dimension, side, false);
    engine.doubles(kernel.termsOf(loaded), terms.length).set(terms);
    engine.doubles(kernel.limitsOf(loaded), limits.length).set(limits);
    const kept = kernel.newPointList(dimension, 1);
    forEachChunk(engine, source, (chunk, taken, first) =>
      kernel.siftPoints(loaded, chunk, source.stride, taken, first, kept),
    );
    const count = kernel.countOf(kept);
    const coordinates = engine.doubles(kernel.coordinatesOf(kept), count * dimension).slice();
    return {
      points: { coordinates, dimension, count },
      indexes: engine.indexes(kernel.indexesOf(kept), count).slice(),
    };
  });
}
