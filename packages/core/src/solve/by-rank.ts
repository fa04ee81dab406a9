import { HullError } from '@hull/geom';
import { type MemoryBudget, rowAt, rowsOnAxes } from '@hull/geom/internal';
import { Culler } from '../cull/cull';
import { type Cloud, type Engine, wordsIn } from '../engine/engine';
import { Scaled } from '../engine/scaled';
import { incrementalHull } from '../incremental/incremental';
import { allAxes, type Mesh, NO_WORK, walkAround } from '../mesh';
import { firstSet, type HullOptions, STEP_OPTIONS, STOP_OPTIONS } from '../options';
import { planarHull } from '../planar/planar-hull';
import { addAllPoints, outgrowsCache, quickhull } from '../quickhull/quickhull';
import { guessSimplex, setSimplex, settleSpan, simplexOf } from '../quickhull/span';
import type { Task } from '../task';
import { steer } from '../variants/steer';
import { footAmong, metricOf } from './flat-basis';

/** Whether the options leave us free to cull and to sort the points. */
export const mayCull = (options: HullOptions): boolean =>
  options.algorithm !== 'incremental' && !firstSet(options, STEP_OPTIONS);

/** The hull of no point, of one, or of the two ends of a line. */
export function fewPoints(vertices: number[]): Mesh {
  const isLine = vertices.length === 2;
  return {
    axes: isLine ? [0] : [],
    vertices: Uint32Array.from(vertices).sort(),
    links: { corners: Uint32Array.from(isLine ? [0, 1] : []), neighbors: Int32Array.from(isLine ? [1, 0] : []) },
    stats: { ...NO_WORK, pointsProcessed: vertices.length, facetsCreated: isLine ? 2 : 0 },
  };
}

export function cullerOf(engine: Engine): Culler {
  const culler: Culler = new Culler(
    engine,
    (face) => solveByRank(engine, culler.thin(face), { options: {}, total: 0 }).vertices,
  );
  return culler;
}

function unscaledCoordinates({ engine, kernel, cloud, dimension }: Scaled): Float64Array {
  return engine.doubles(kernel.coordinatesOf(cloud.list), kernel.countOf(cloud.list) * dimension);
}

/** Scales the points again with the eye, which follows them in their list. They have not been sorted. */
function includeEye(points: Scaled): Scaled {
  const { engine, kernel, cloud } = points;
  const simplex = simplexOf(points);
  kernel.numberPoints(cloud.list, kernel.scaledCount() + 1);
  const withEye = new Scaled(engine, cloud);
  setSimplex(withEye, simplex);
  return withEye;
}

function solveFullRank(points: Scaled, task: Task): Mesh {
  const { engine, kernel, dimension } = points;
  const { options, total, eye, foot } = task;
  if ((options.maxVertices ?? Infinity) <= dimension) {
    const advice = `a hull of rank ${dimension} has at least ${dimension + 1} vertices`;
    throw new HullError('INVALID_OPTION', `Option 'maxVertices' is ${options.maxVertices}, but ${advice}.`);
  }
  if (mayCull(options) && !firstSet(options, STOP_OPTIONS)) {
    return dimension === 2
      ? planarHull(points)
      : quickhull(points, () => addAllPoints(points, total, options.onProgress));
  }
  const count = kernel.scaledCount();
  const mesh =
    options.algorithm === 'incremental'
      ? incrementalHull(
          { coordinates: unscaledCoordinates(points).slice(), dimension, count },
          engine.budget as MemoryBudget,
          task,
        )
      : quickhull(eye && !foot ? includeEye(points) : points, (scaled) => steer(scaled, task, count));
  return dimension === 2 ? walkAround(mesh) : mesh;
}

/** Solves flat points on axes onto which their flat projects one to one. */
function solveOnAxes({ engine, kernel, cloud }: Scaled, axes: readonly number[], task: Task): Mesh {
  const list = kernel.projectList(cloud.list, wordsIn(engine, axes), axes.length);
  kernel.freePointList(cloud.list);
  const projected = { list, dimension: axes.length, rows: rowsOnAxes(cloud.rows, axes) };
  const mesh = solveByRank(engine, mayCull(task.options) ? cullerOf(engine).thin(projected) : projected, task);
  return { ...mesh, axes: mesh.axes.map((axis) => axes[axis]) };
}

/** The hull of a cloud that has points, whatever its rank. The cloud is used up. */
export function solveByRank(engine: Engine, cloud: Cloud, task: Task): Mesh {
  const { kernel } = engine;
  const { dimension } = cloud;
  const count = kernel.countOf(cloud.list);
  // What little a sieve leaves is mostly discarded early, before sorting would have paid.
  const sort = outgrowsCache(count, dimension) && 8 * count > task.total && mayCull(task.options);
  const points = new Scaled(engine, cloud, sort);
  if (guessSimplex(points)) return solveFullRank(points, task);

  const varying = allAxes(dimension).filter((axis) => kernel.varies(axis));
  if (varying.length === 0) return fewPoints([points.inputIndex(kernel.extremeOf(0))]);
  if (dimension === 1) return fewPoints([0, 1].map((end) => points.inputIndex(kernel.extremeOf(end))));
  if (varying.length < dimension) {
    const foot = task.eye && { numerators: rowsOnAxes(cloud.rows, varying).row(count), denominator: 1n };
    return solveOnAxes(points, varying, { ...task, foot });
  }
  const { simplex, axes } = settleSpan(points, varying);
  if (axes.length === dimension) return solveFullRank(points, task);
  if (!task.eye && !firstSet(task.options, ['partition', ...STOP_OPTIONS])) return solveOnAxes(points, axes, task);
  const corners = simplex.map((point) => rowAt(unscaledCoordinates(points), dimension, kernel.positionOf(point)));
  // With an eye, the points are neither culled nor sorted, and the eye's row follows theirs.
  const foot = task.eye && footAmong(cloud.rows, simplex, count, axes);
  return solveOnAxes(points, axes, { ...task, foot, metric: metricOf(corners, axes) });
}
