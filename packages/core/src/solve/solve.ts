import { type FlatPoints, HullError } from '@hull/geom';
import {
  allFinite,
  checkFinite,
  copyOf,
  DoublePoints,
  type MemoryBudget,
  pickPoints,
  projectPoints,
  ScaledPoints,
  spanOf,
  withBudget,
} from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { cull } from '../cull/cull';
import { incrementalHull } from '../incremental/incremental';
import { NO_WORK, relabel, type Solution, walkAround } from '../mesh';
import { firstSet, STEP_OPTIONS, STOP_OPTIONS } from '../options';
import { planarHull } from '../planar/planar-hull';
import { outgrowsCache, quickhull } from '../quickhull/quickhull';
import { strategyFor } from '../variants/strategy';
import { flatTask } from './flat-task';
import { sectionOf, withEye } from './section';
import { type Outline, Solved } from './solved';
import type { Task } from './task';

function fewPoints(vertices: number[]): Solution {
  const ends = vertices.length === 2;
  return {
    vertices: Uint32Array.from(vertices).sort(),
    links: { corners: Uint32Array.from(ends ? [0, 1] : []), neighbors: Int32Array.from(ends ? [1, 0] : []) },
    stats: { ...NO_WORK, pointsProcessed: vertices.length, facetsCreated: ends ? 2 : 0 },
  };
}

function runAlgorithm(points: ScaledPoints, simplex: readonly number[], task: Task, budget: MemoryBudget): Solution {
  const { options, eye } = task;
  const { dimension, count, source } = points;
  if (dimension === 1) return fewPoints(points.extremes);
  if ((options.maxVertices ?? Infinity) <= dimension) {
    const advice = `a hull of rank ${dimension} has at least ${dimension + 1} vertices`;
    throw new HullError('INVALID_OPTION', `Option 'maxVertices' is ${options.maxVertices}, but ${advice}.`);
  }
  const incremental = options.algorithm === 'incremental';
  if (dimension === 2 && !incremental && !firstSet(options, STEP_OPTIONS) && !firstSet(options, STOP_OPTIONS)) {
    return planarHull(points, budget);
  }
  const solution = incremental
    ? incrementalHull(source, budget, task)
    : quickhull(eye ? withEye(source, eye) : points, simplex, budget, strategyFor(task, count));
  return dimension === 2 ? { ...solution, ...walkAround(solution) } : solution;
}

/** Finds the rank, and solves flat points on the axes of their flat. */
function solveByRank(points: FlatPoints, task: Task, budget: MemoryBudget, sort: boolean): Outline {
  const scaled = new ScaledPoints(new DoublePoints(points), budget, sort);
  const { axes, simplex } = spanOf(scaled);
  const span = { axes, simplex: simplex.map((point) => scaled.sourceIndex(point)) };
  if (axes.length === 0) return { ...fewPoints(span.simplex), axes, section: task.eye && new Uint32Array(0) };
  if (axes.length < points.dimension)
    return { ...solve(projectPoints(points, axes), flatTask(task, points, span), budget), axes };
  const solution = runAlgorithm(scaled, simplex, task, budget);
  const { vertices, links, stats } = solution;
  return { vertices, links, stats, axes, section: task.eye && sectionOf(points, solution, task.eye) };
}

/** The exact hull by the default strategy, as culling needs it of samples. */
export const solvePlainly = (points: FlatPoints): Outline =>
  withBudget(Infinity, (budget) => solve(points, { options: {}, total: points.count }, budget));

function solve(points: FlatPoints, task: Task, budget: MemoryBudget): Outline {
  const plain = task.options.algorithm !== 'incremental' && !firstSet(task.options, STEP_OPTIONS);
  if (!plain) return solveByRank(points, task, budget, false);
  const { survivors, kept } = cull(points, solvePlainly, budget);
  if (kept && !allFinite(survivors)) checkFinite(points.coordinates, points.dimension);
  // What little a sieve leaves is mostly discarded early, before sorting would have paid.
  const sort = outgrowsCache(survivors) && 8 * survivors.count > points.count;
  const outline = solveByRank(survivors, task, budget, sort);
  return kept ? { ...outline, vertices: relabel(outline.vertices, kept) } : outline;
}

/** The hull of points that have been checked for all but NaN and infinities. */
export function boundaryOf(points: FlatPoints, task: Task): Boundary {
  const outline = withBudget(task.options.memoryLimit, (budget) => solve(points, task, budget));
  const { vertices, axes } = outline;
  const isEveryPoint = axes.length > 2 && vertices.length === points.count;
  task.options.onProgress?.({ done: task.total, total: task.total });
  return new Solved(
    task.labels ? { ...outline, vertices: relabel(vertices, task.labels) } : outline,
    points,
    isEveryPoint ? copyOf(points.coordinates) : pickPoints(points, vertices).coordinates,
  );
}
