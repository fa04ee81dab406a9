import type { FlatPoints } from '@hull/geom';
import {
  allFinite,
  DoublePoints,
  MAX_COLUMNS,
  type MemoryBudget,
  pickPoints,
  ScaledPoints,
  type Sieve,
  seededRandom,
  sift,
} from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import type { Mesh } from '../mesh';
import { sieveInside } from './sieve';

/** Below this many points, the sample's hull costs more than it saves. */
const FEWEST = 4000;
/** A sample of this size shows whether most points are vertices, in which case there is nothing to cull. */
const PILOT = 192;

/** The hull of some points, or nothing if they are flat. */
type Solver = (points: FlatPoints) => Mesh | undefined;

/** One point from each of `size` equal stretches of the input, so that sorted input is sampled evenly. */
function sample(points: FlatPoints, size: number, budget: MemoryBudget): FlatPoints | undefined {
  const random = seededRandom(size);
  const indexes = new Uint32Array(size);
  for (let i = 0; i < size; i++) indexes[i] = Math.min(((i + random()) * points.count) / size, points.count - 1);
  const picked = pickPoints(points, indexes, budget);
  return allFinite(picked) ? picked : undefined;
}

/** Balances the cost of the grid against that of the points that it lets through. */
function cellsFor(count: number, dimension: number): number {
  const [wanted, most] =
    dimension === 2 ? [Math.sqrt(count), MAX_COLUMNS] : [1.5 * Math.cbrt(count), Math.sqrt(MAX_COLUMNS)];
  return Math.floor(Math.min(wanted, most - 2));
}

/** A sieve inside a 2-d or 3-d hull of full rank, as fine as suits `count` more points. */
export function sieveFor(
  { coordinates, dimension, rank, vertices, corners }: Boundary,
  count: number,
): Sieve | undefined {
  if (rank !== dimension || dimension < 2 || dimension > 3) return undefined;
  const scaled = new ScaledPoints(new DoublePoints({ coordinates, dimension, count: vertices.length }));
  return sieveInside(scaled, corners, cellsFor(count, dimension));
}

/**
 * The ascending indexes of the points that may be vertices, found by hulling a sample and dropping what is provably
 * inside it; or nothing if that would not pay. Points with NaN or an infinity are kept, to be reported later.
 */
export function cull(points: FlatPoints, solve: Solver, budget: MemoryBudget): Uint32Array | undefined {
  const { dimension, count } = points;
  if (count < FEWEST || dimension < 2 || dimension > 3) return undefined;
  const pilot = sample(points, PILOT, budget);
  if (!pilot || (solve(pilot)?.vertices.length ?? 0) > 0.8 * PILOT) return undefined;

  // This size balances the cost of the sample's hull against that of the points that it lets through.
  const chosen = sample(points, Math.min(Math.ceil(1.5 * count ** (2 / 3)), 2 ** 17), budget);
  const mesh = chosen && solve(chosen);
  if (!mesh) return undefined;
  const vertices = new ScaledPoints(new DoublePoints(pickPoints(chosen, mesh.vertices)));
  const sieve = sieveInside(vertices, mesh.links.corners, cellsFor(count, dimension));
  return sieve && sift(sieve, points, budget.borrow('the points', Uint32Array, count));
}
