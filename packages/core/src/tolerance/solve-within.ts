import type { FlatPoints } from '@hull/geom';
import { boundsOf, checkFinite, MemoryBudget, pickPoints, toleranceFor } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { relabel } from '../mesh';
import { firstSet, STEP_OPTIONS, STOP_OPTIONS } from '../options';
import type { Rounding } from '../result/rounding';
import { boundaryOf } from '../solve/solve';
import type { Task } from '../task';
import { type Corners, findCorners } from './find-corners';
import { addWork } from './subsets';

/** Besides the hulls, a point needs a gap and an index, and may need a scaled and a projected copy. */
const bytesPerPoint = (dimension: number): number => 13 + 16 * dimension;

/** The hull of the corners in the input's own scale. Options that choose a variant apply to this pass. */
function lastPass(points: FlatPoints, { hull, frame }: Corners, task: Task): Boundary {
  const inFrame = (some: FlatPoints): FlatPoints => (frame ? frame.projectAll(some).feet : some);
  const corners = hull.vertices.toSorted();
  const eye = task.eye && inFrame({ coordinates: task.eye, dimension: points.dimension, count: 1 }).coordinates;
  const labels = task.labels ? relabel(corners, task.labels) : corners;
  return boundaryOf(inFrame(pickPoints(points, corners)), { ...task, eye, labels });
}

/** The hull for the option `tolerance`: the exact hull of the points that count as corners. */
export function solveWithin(points: FlatPoints, task: Task): Rounding & { boundary: Boundary } {
  const { options, labels, total } = task;
  const bounds = boundsOf(points);
  if (bounds.min.some(Number.isNaN)) checkFinite(points.coordinates, points.dimension);
  // Two corners of the box have the round-off of all the points, and spare a pass over them.
  const extremes =
    points.count > 0 ? { ...points, coordinates: Float64Array.of(...bounds.min, ...bounds.max), count: 2 } : points;
  const tolerance = toleranceFor(extremes, options.tolerance);
  new MemoryBudget(options.memoryLimit).reserve(points.count * bytesPerPoint(points.dimension), 'the points');
  const found = points.count > 0 ? findCorners(points, bounds, tolerance, task) : undefined;
  if (!found) return { boundary: boundaryOf(points, task), tolerance };

  const { hull, frame, isScaled } = found;
  const isFinal = !isScaled && !labels && !firstSet(options, ['algorithm', ...STEP_OPTIONS, ...STOP_OPTIONS]);
  if (isFinal) options.onProgress?.({ done: total, total });
  const last = isFinal ? hull : lastPass(points, found, task);
  const stats = isFinal ? found.stats : addWork(found.stats, last.stats);
  const { dimension, rank, axes, vertices, coordinates, corners, neighbors, section } = last;
  const boundary = { dimension, rank, axes, vertices, coordinates, corners, neighbors, section, stats };
  if (!frame) return { boundary, tolerance };

  const positions = new Map(Array.from(hull.vertices, (position) => [labels?.[position] ?? position, position]));
  const own = pickPoints(
    points,
    vertices.map((vertex) => positions.get(vertex) as number),
  );
  return { boundary, tolerance, flat: { frame, points: own.coordinates } };
}
