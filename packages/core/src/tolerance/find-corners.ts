import type { Bounds, FlatPoints } from '@hull/geom';
import { boundsOf, difference, EPSILON, exponentAbove, lengthOf, powerOfTwo } from '@hull/geom/internal';
import type { Boundary, HullStats } from '../boundary';
import type { Task } from '../task';
import { hullOfCorners } from './corners';
import { Frame } from './frame';
import { nearFlat } from './near-flat';
import { seedsOf } from './seeds';
import { Subsets } from './subsets';

/** A tolerance below this share of the largest coordinate could be lost to underflow, and is not used. */
const FINEST = 1e-200;

/** The points that count as corners. */
export interface Corners {
  /** Their exact hull: in `frame` if there is one, and times a power of two if `isScaled`. */
  readonly hull: Boundary;
  readonly frame?: Frame;
  readonly isScaled: boolean;
  readonly stats: HullStats;
}

function cornersIn(points: FlatPoints, tolerance: number, seeds: readonly number[] | undefined, task: Task) {
  const subsets = new Subsets(points, task.options, task.total);
  return { hull: hullOfCorners(subsets, tolerance, seeds), stats: subsets.stats };
}

/** The corners of points whose squares and products are in range. `scale` is what they were multiplied by. */
function cornersInRange(points: FlatPoints, bounds: Bounds, tolerance: number, scale: number, task: Task) {
  const diagonal = lengthOf(difference(bounds.max, bounds.min));
  // Floating point can show next to nothing about a tolerance that is lost in the round-off of a difference.
  if (tolerance <= EPSILON * diagonal) return cornersIn(points, tolerance, undefined, task);
  const flat = nearFlat(points, seedsOf(points, bounds, tolerance), tolerance);
  if (!(flat instanceof Frame)) return cornersIn(points, tolerance, flat, task);
  // Coordinates within the flat could overflow.
  if (diagonal / scale === Infinity) return cornersIn(points, tolerance, undefined, task);

  const { feet, furthest } = flat.projectAll(points);
  const left = tolerance * Math.sqrt(1 - (furthest / tolerance) ** 2);
  const seeds = nearFlat(feet, seedsOf(feet, boundsOf(feet), left), 0);
  const frame = new Frame(
    flat.origin.map((x) => x / scale),
    flat.axes,
  );
  return { ...cornersIn(feet, left, seeds instanceof Frame ? undefined : seeds, task), frame };
}

/** The corners of one point or more, or undefined if the tolerance is too fine to make any difference. */
export function findCorners(points: FlatPoints, bounds: Bounds, tolerance: number, task: Task): Corners | undefined {
  const largest = Math.max(...bounds.max, ...bounds.min.map((low) => -low));
  if (!(tolerance > FINEST * largest)) return undefined;
  const isScaled = largest < 1e-50 || largest > 1e50;
  const scale = isScaled ? powerOfTwo(-Math.min(1022, exponentAbove(largest))) : 1;
  const scaled = isScaled ? { ...points, coordinates: points.coordinates.map((x) => x * scale) } : points;
  const reach = Math.min(tolerance * scale, 1e100);
  return { ...cornersInRange(scaled, isScaled ? boundsOf(scaled) : bounds, reach, scale, task), isScaled };
}
