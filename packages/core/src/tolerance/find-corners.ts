import type { Bounds, FlatPoints } from '@hull/geom';
import { boundsOf, difference, EPSILON, exponentAbove, lengthOf, powerOfTwo } from '@hull/geom/internal';
import type { Boundary, HullStats } from '../boundary';
import type { Task } from '../task';
import { lowestDuplicates } from './duplicates';
import { Frame } from './frame';
import { grow } from './growth';
import { nearFlat } from './near-flat';
import { prune } from './prune';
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

/** The exact hull of some of the points, with all the others within the tolerance of it and no vertex to spare. */
function hullOfCorners(subsets: Subsets, tolerance: number, seeds: readonly number[] | undefined): Boundary {
  const { points } = subsets;
  const grown = seeds && points.dimension > 1 ? grow(subsets, tolerance, seeds) : undefined;
  if (!grown) return prune(subsets, subsets.hullOf(), tolerance, new Float64Array(points.count));
  const hull = prune(subsets, grown.hull, tolerance, grown.gaps);
  if (hull.vertices.every((vertex) => seeds?.includes(vertex))) return hull;
  const lowest = lowestDuplicates(points, hull.vertices, grown.gaps);
  return lowest.every((point, i) => point === hull.vertices[i]) ? hull : subsets.hullOf(lowest);
}

/** Points whose squares and products are in range, and what to find their corners with. */
interface Search {
  readonly points: FlatPoints;
  readonly tolerance: number;
  readonly seeds?: readonly number[];
  /** Set if the points are the feet of the input in a flat. */
  readonly frame?: Frame;
}

/** `scale` is what the points were multiplied by to bring them into range. */
function searchFor(points: FlatPoints, bounds: Bounds, tolerance: number, scale: number): Search {
  const diagonal = lengthOf(difference(bounds.max, bounds.min));
  // Floating point can show next to nothing about a tolerance that is lost in the round-off of a difference.
  if (tolerance <= EPSILON * diagonal) return { points, tolerance };
  const flat = nearFlat(points, seedsOf(points, bounds, tolerance), tolerance);
  if (!(flat instanceof Frame)) return { points, tolerance, seeds: flat };
  // Coordinates within the flat could overflow.
  if (diagonal / scale === Infinity) return { points, tolerance };

  const { feet, furthest } = flat.projectAll(points);
  const left = tolerance * Math.sqrt(1 - (furthest / tolerance) ** 2);
  const seeds = nearFlat(feet, seedsOf(feet, boundsOf(feet), left), 0);
  const origin = flat.origin.map((x) => x / scale);
  return {
    points: feet,
    tolerance: left,
    seeds: seeds instanceof Frame ? undefined : seeds,
    frame: new Frame(origin, flat.axes),
  };
}

/** The corners of one point or more, or undefined if the tolerance is too fine to make any difference. */
export function findCorners(points: FlatPoints, bounds: Bounds, tolerance: number, task: Task): Corners | undefined {
  const largest = Math.max(...bounds.max, ...bounds.min.map((low) => -low));
  if (!(tolerance > FINEST * largest)) return undefined;
  const isScaled = largest < 1e-50 || largest > 1e50;
  const scale = isScaled ? powerOfTwo(-Math.min(1022, exponentAbove(largest))) : 1;
  const scaled = isScaled ? { ...points, coordinates: points.coordinates.map((x) => x * scale) } : points;
  const reach = Math.min(tolerance * scale, 1e100);
  const search = searchFor(scaled, isScaled ? boundsOf(scaled) : bounds, reach, scale);
  const subsets = new Subsets(search.points, task.options, task.total);
  const hull = hullOfCorners(subsets, search.tolerance, search.seeds);
  return { hull, frame: search.frame, isScaled, stats: subsets.stats };
}
