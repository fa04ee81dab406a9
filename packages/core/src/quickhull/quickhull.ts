import type { Progress } from '@hull/geom';
import type { ExactPoints, MemoryBudget } from '@hull/geom/internal';
import type { HullStats } from '../boundary';
import { withEngine } from '../engine/engine';
import { loadCloud } from '../engine/load';
import { Scaled } from '../engine/scaled';
import { allAxes, type Mesh, relabel } from '../mesh';
import { refuseIfHopeless } from './forecast';
import { chooseFullSimplex } from './span';
import { TriangleLinks } from './triangle-links';

/** Work between two reports of progress, in distance tests: a millisecond or two. */
export const WORK_PER_REPORT = 2 ** 18;

/** Builds the hull in a kernel that is ready, and returns how far it has left any point outside. */
export type Builder = (points: Scaled) => number;

/** Whether points are worth sorting in space: a second-level cache holds about a megabyte. */
export const outgrowsCache = (count: number, dimension: number): boolean =>
  dimension > 2 && 8 * count * dimension > 2 ** 20;

/** Adds all points in the fastest way. Progress is out of `total`, and counts those that culling took as done. */
export function addAllPoints(
  points: Scaled,
  total = 0,
  onProgress?: (progress: Progress) => void,
  workPerReport: number = WORK_PER_REPORT,
): number {
  const { kernel } = points;
  kernel.resetFastestChoice();
  kernel.startHull(kernel.scaledCount());
  // Coming back here now and then also lets the runtime switch to the code that it has optimized meanwhile.
  do {
    onProgress?.({ done: total - kernel.remainingCount(), total });
    refuseIfHopeless(points);
    kernel.trimRoom();
  } while (!kernel.addPoints(workPerReport));
  return 0;
}

function copyFacets<Rows extends Uint32Array | Int32Array>(
  { engine, kernel }: Scaled,
  rows: Rows,
  ofCorners: boolean,
): Rows {
  const batch = kernel.newBatch();
  for (let index = 0, end = 0; end < rows.length; index++) {
    const length = kernel.copyBatch(index, ofCorners);
    rows.set(ofCorners ? engine.indexes(batch, length) : engine.words(batch, length), end);
    end += length;
  }
  kernel.freeWords(batch);
  return rows;
}

/** Numbers the facets and the marked vertices, and copies them out. */
function compact(points: Scaled, vertexCount: number, stats: HullStats, withNeighbors: boolean): Mesh {
  const { engine, kernel, dimension, cloud } = points;
  const length = dimension * kernel.liveFacetCount();
  engine.purpose = 'the result';
  engine.budget?.reserve(8 * length + 4 * vertexCount, engine.purpose);
  const vertices = engine.indexes(kernel.listVertices(cloud.list, vertexCount), vertexCount).slice();
  const corners = copyFacets(points, new Uint32Array(length), true);
  const axes = allAxes(dimension);
  if (!withNeighbors) return { axes, vertices, links: new TriangleLinks(corners), stats };
  kernel.numberFacets();
  return { axes, vertices, links: { corners, neighbors: copyFacets(points, new Int32Array(length), false) }, stats };
}

/**
 * The hull of scaled points of full rank in two dimensions or more, whose first simplex has been chosen. In 3-d,
 * the neighbors can be left to be found on first use.
 */
export function quickhull(points: Scaled, build: Builder, withNeighbors = points.dimension !== 3): Mesh {
  const { engine, kernel } = points;
  engine.purpose = 'the facets';
  kernel.freeCoordinates(points.cloud.list);
  kernel.openScope();
  kernel.resetQuickhull();
  const maxOutside = build(points);
  const stats = {
    pointsProcessed: kernel.processedCount(),
    facetsCreated: kernel.createdFacetCount(),
    distanceTests: kernel.distanceTestCount(),
    exactTests: kernel.exactTestCount(),
    maxOutside,
  };

  let vertexCount = kernel.finishHull();
  if (kernel.hasBuriedCorners()) {
    // Among extreme points alone no vertex is ever buried, so this second run is the last.
    kernel.keepVertices();
    kernel.closeScope();
    kernel.openScope();
    points.restart();
    chooseFullSimplex(points);
    kernel.resetQuickhull();
    addAllPoints(points);
    vertexCount = kernel.finishHull();
  }
  const mesh = compact(points, vertexCount, stats, withNeighbors);
  kernel.closeScope();
  return mesh;
}

/** The outward facets, as point indexes, of the hull of points of full rank in two dimensions or more. */
export function surfaceOf(
  rows: ExactPoints,
  budget: MemoryBudget,
  onProgress?: (progress: Progress) => void,
): { facets: Uint32Array; neighbors: Int32Array } {
  const { dimension, count } = rows;
  const { vertices, links } = withEngine(budget, (engine) => {
    const points = new Scaled(engine, loadCloud(engine, rows), outgrowsCache(count, dimension));
    chooseFullSimplex(points);
    return quickhull(points, () => addAllPoints(points, count, onProgress), true);
  });
  return { facets: relabel(links.corners, vertices), neighbors: links.neighbors };
}
