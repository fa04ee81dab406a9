import type { FlatPoints } from '@hull/geom';
import {
  checkFinite,
  gather,
  MemoryBudget,
  type PointSource,
  packedSource,
  packPoints,
  SourceRows,
} from '@hull/geom/internal';
import type { Boundary, HullStats } from '../boundary';
import { type Cloud, type Engine, withEngine } from '../engine/engine';
import { loadCloud, loadPoints } from '../engine/load';
import { NotFinite } from '../engine/scaled';
import { type Links, type Mesh, relabel } from '../mesh';
import type { Task } from '../task';
import { cullerOf, fewPoints, mayCull, solveByRank } from './by-rank';
import { sectionOf, withEye } from './section';

/** A boundary that leaves its links to be made on first use. */
class MeshBoundary implements Boundary {
  readonly dimension: number;
  readonly rank: number;
  readonly axes: readonly number[];
  readonly vertices: Uint32Array;
  readonly coordinates: Float64Array;
  readonly stats: HullStats;
  readonly section: Uint32Array | undefined;
  readonly #links: Links;

  constructor(mesh: Mesh, corners: FlatPoints, labels: Uint32Array | undefined, section: Uint32Array | undefined) {
    this.dimension = corners.dimension;
    this.rank = corners.count === 0 ? -1 : mesh.axes.length;
    this.axes = mesh.axes;
    this.vertices = labels ? relabel(mesh.vertices, labels) : mesh.vertices;
    this.coordinates = corners.coordinates;
    this.stats = mesh.stats;
    this.section = section;
    this.#links = mesh.links;
  }

  get corners(): Uint32Array {
    return this.#links.corners;
  }

  get neighbors(): Int32Array {
    return this.#links.neighbors;
  }
}

/** The points that may be vertices. An eye is loaded after them, but not counted. */
function load(engine: Engine, source: PointSource, { options, eye }: Task): Cloud {
  const { dimension, count } = source;
  if (mayCull(options)) return cullerOf(engine).load(source, new SourceRows(source));
  if (!eye) return { list: loadPoints(engine, source), dimension, rows: new SourceRows(source) };
  const cloud = loadCloud(engine, withEye(packPoints(source), eye));
  engine.kernel.numberPoints(cloud.list, count);
  return cloud;
}

function meshOf(source: PointSource, task: Task, budget: MemoryBudget): Mesh {
  if (source.count === 0) return fewPoints([]);
  // A caller who is shown the steps must not see them twice.
  const repeatable = !task.options.onStart && !task.options.onStep;
  try {
    return withEngine(budget, (engine) => solveByRank(engine, load(engine, source, task), task), repeatable);
  } catch (error) {
    if (error instanceof NotFinite) checkFinite(packPoints(source).coordinates, source.dimension);
    throw error;
  }
}

function cornersOf(source: PointSource, { vertices, axes }: Mesh): FlatPoints {
  const { data, dimension } = source;
  const length = vertices.length * dimension;
  // Above rank 2 the vertices ascend, so if they take all the data they are the data.
  const isAll = axes.length > 2 && length === data.length;
  const coordinates = isAll ? new Float64Array(data) : gather(source, vertices, new Float64Array(length));
  return { coordinates, dimension, count: vertices.length };
}

/** The hull of points that have been checked for all but NaN and infinities. */
export function boundaryOf(points: PointSource | FlatPoints, task: Task): Boundary {
  const { options, total, labels, eye } = task;
  const source = 'data' in points ? points : packedSource(points.coordinates, points.dimension);
  const budget = new MemoryBudget(options.memoryLimit);
  const mesh = meshOf(source, task, budget);
  options.onProgress?.({ done: total, total });
  const corners = cornersOf(source, mesh);
  return new MeshBoundary(mesh, corners, labels, eye && sectionOf(corners, mesh, eye, budget));
}
