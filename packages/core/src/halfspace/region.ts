import type { JobOptions } from '@hull/geom';
import { type MemoryBudget, pickPoints } from '@hull/geom/internal';
import { extremeRays } from './cone/extreme-rays';
import { doublesFrom, wordsFrom } from './cone/lists';
import type { Rays } from './cone/rays';
import { counterClockwise, lexicographicOrder } from './order';
import { Rounder } from './rounding';
import { type Rows, WEIGHT_ROW } from './rows';

/** The exact answer. Its generators are its vertices and then its rays, each of which is a ray of the cone. */
export interface Region {
  readonly rows: Rows;
  /** What is left of `memoryLimit`. */
  readonly budget: MemoryBudget;
  readonly rays: Rays;
  readonly rank: number;
  /** The ray of the cone for each generator, in their public order. None if the region is empty. */
  readonly generators: Int32Array;
  readonly vertexCount: number;
  /** Each vertex, and each ray at unit length, rounded. */
  readonly coordinates: Float64Array;
}

const isVertex = (rays: Rays, ray: number): boolean => rays.side(ray, WEIGHT_ROW) < 0;

/** The dimension of the region whose cone has these rays, -1 if it is empty. */
export function rankOf(rays: Rays, all: Int32Array = rays.list()): number {
  if (!all.some((ray) => isVertex(rays, ray))) return -1;
  return rays.system.rows.width - 1 - rays.system.spanOf(rays.commonRows(all)).rank;
}

/** Vertices and then rays, each by their coordinates; in the plane, counter-clockwise instead. */
function publicOrder({ rows, rays, generators, vertexCount, coordinates, budget }: Region): Int32Array {
  const dimension = rows.width - 1;
  const order = wordsFrom(budget, generators.length);
  order.set(lexicographicOrder(coordinates, dimension, 0, vertexCount));
  order.set(lexicographicOrder(coordinates, dimension, vertexCount, generators.length), vertexCount);
  if (dimension !== 2 || generators.length < 3) return order;
  const positions = positionsOf(rays, generators, budget);
  const neighborsOf = (corner: number): Int32Array =>
    rays.neighbors.view(generators[corner]).map((ray) => positions[ray]);
  order.set(
    counterClockwise({ vertexCount, neighborsOf, exact: (corner) => rays.whole(generators[corner]) }, order[0]),
  );
  return order;
}

/** For each ray of the cone, its position among the generators. */
export function positionsOf(rays: Rays, generators: Int32Array, budget: MemoryBudget): Int32Array {
  const positions = wordsFrom(budget, rays.end);
  for (let i = 0; i < generators.length; i++) positions[generators[i]] = i;
  return positions;
}

export function solveRegion(rows: Rows, budget: MemoryBudget, onProgress?: JobOptions['onProgress']): Region {
  const dimension = rows.width - 1;
  const rays = extremeRays(rows, budget, onProgress);
  const all = rays.list();
  const rank = rankOf(rays, all);
  const generators = wordsFrom(budget, rank < 0 ? 0 : all.length);
  let vertexCount = 0;
  for (let i = 0, end = generators.length; i < generators.length; i++) {
    generators[isVertex(rays, all[i]) ? vertexCount++ : --end] = all[i];
  }
  const coordinates = doublesFrom(budget, generators.length * dimension);
  const rounder = new Rounder(rays);
  for (let i = 0; i < generators.length; i++) rounder.write(generators[i], i < vertexCount, coordinates, i * dimension);

  const unsorted = { rows, budget, rays, rank, generators, vertexCount, coordinates };
  const order = publicOrder(unsorted);
  // The sorted copy, and the one that the caller gets.
  budget.reserve(2 * coordinates.byteLength, 'the vertices of the region');
  return {
    ...unsorted,
    generators: order.map((position) => generators[position]),
    coordinates: pickPoints({ coordinates, dimension, count: order.length }, order).coordinates,
  };
}
