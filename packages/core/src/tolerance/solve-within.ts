import type { FlatPoints } from '@hull/geom';
import {
  boundsOf,
  checkFinite,
  difference,
  EPSILON,
  exponentAbove,
  lengthOf,
  MemoryBudget,
  pickPoints,
  powerOfTwo,
  toleranceFor,
} from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { relabel } from '../mesh';
import { firstSet, STEP_OPTIONS, STOP_OPTIONS } from '../options';
import type { Rounding } from '../result/rounding';
import { boundaryOf } from '../solve/solve';
import type { Task } from '../solve/task';
import { hullOfCorners } from './corners';
import { Frame } from './frame';
import { nearFlat } from './near-flat';
import { seedsOf } from './seeds';
import { Subsets } from './subsets';

/** Besides the hulls, a point needs a gap and an index, and may need a scaled and a projected copy. */
const bytesPerPoint = (dimension: number): number => 13 + 16 * dimension;

/** The points times a power of two that keeps squares and products of their coordinates in range. */
function inRange(points: FlatPoints, largest: number): { scaled: FlatPoints; scale: number } {
  if (largest > 1e-50 && largest < 1e50) return { scaled: points, scale: 1 };
  const scale = powerOfTwo(-Math.min(1022, exponentAbove(largest)));
  return { scaled: { ...points, coordinates: points.coordinates.map((x) => x * scale) }, scale };
}

/** Chooses the corners. If the points are near a flat, they are chosen from their feet in its `frame`. */
function findCorners(points: FlatPoints, tolerance: number, { options, total }: Task) {
  const given = boundsOf(points);
  if (given.min.some(Number.isNaN)) checkFinite(points.coordinates, points.dimension);
  const { scaled, scale } = inRange(points, Math.max(...given.max, ...given.min.map((low) => -low)));
  const bounds = scale === 1 ? given : boundsOf(scaled);
  const diagonal = lengthOf(difference(bounds.max, bounds.min));
  let reach = Math.min(tolerance * scale, 1e100);
  let subsets = new Subsets(scaled, options, total);
  let seeds: readonly number[] | undefined;
  let frame: Frame | undefined;
  // Floating point can show next to nothing about a tolerance that is lost in the round-off of a difference.
  if (reach > EPSILON * diagonal) {
    const flat = nearFlat(scaled, seedsOf(scaled, bounds, reach), reach);
    if (!(flat instanceof Frame)) seeds = flat;
    else if (Number.isFinite(diagonal / scale)) {
      const { feet, furthest } = flat.projectAll(scaled);
      reach *= Math.sqrt(1 - (furthest / reach) ** 2);
      const feetBounds = boundsOf(feet);
      const within = nearFlat(feet, seedsOf(feet, feetBounds, reach), 0);
      seeds = within instanceof Frame ? undefined : within;
      subsets = new Subsets(feet, options, total);
      frame = new Frame(
        flat.origin.map((x) => x / scale),
        flat.axes,
      );
    }
  }
  const hull = hullOfCorners(subsets, reach, seeds);
  return { hull, subsets, frame, isScaled: scale !== 1 };
}

/** The hull for the option `tolerance`: the exact hull of the points that count as corners. */
export function solveWithin(points: FlatPoints, task: Task): Rounding & { boundary: Boundary } {
  const { options, labels, total } = task;
  const tolerance = toleranceFor(points, options.tolerance);
  if (points.count === 0 || tolerance === 0) return { boundary: boundaryOf(points, task), tolerance };
  new MemoryBudget(options.memoryLimit).reserve(points.count * bytesPerPoint(points.dimension), 'the points');
  const { hull, subsets, frame, isScaled } = findCorners(points, tolerance, task);

  let boundary = hull;
  let { stats } = subsets;
  const corners = hull.vertices.toSorted();
  if (isScaled || firstSet(options, ['algorithm', ...STEP_OPTIONS, ...STOP_OPTIONS])) {
    // Options that choose a variant apply to one more pass, over the corners alone.
    const picked = pickPoints(points, corners);
    const eye =
      frame && task.eye ? frame.projectAll({ ...picked, coordinates: task.eye, count: 1 }).feet.coordinates : task.eye;
    const last = { options, total, eye, labels: labels ? relabel(corners, labels) : corners };
    boundary = boundaryOf(frame ? frame.projectAll(picked).feet : picked, last);
    stats = subsets.withEarlierWork(boundary.stats);
  } else options.onProgress?.({ done: total, total });

  const vertices = labels && boundary === hull ? relabel(hull.vertices, labels) : boundary.vertices;
  const positions = labels && new Map(Array.from(corners, (corner) => [labels[corner], corner]));
  const own = positions ? vertices.map((vertex) => positions.get(vertex) as number) : vertices;
  const { dimension, rank, axes, coordinates, neighbors, section } = boundary;
  return {
    boundary: { dimension, rank, axes, coordinates, neighbors, section, corners: boundary.corners, vertices, stats },
    tolerance,
    flat: frame && { frame, points: pickPoints(points, own).coordinates },
  };
}
