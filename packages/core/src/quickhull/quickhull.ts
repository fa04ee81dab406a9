import type { FlatPoints, Progress } from '@hull/geom';
import {
  type ExactPoints,
  type MemoryBudget,
  pickExactPoints,
  ScaledPoints,
  spanOf,
  withBudget,
} from '@hull/geom/internal';
import { relabel, type Solution } from '../mesh';
import { compact, listMarked } from './compact';
import { Cone3 } from './cone3';
import { buildHull, type Engine, type Observer } from './driver';
import { FacetStore } from './facet-store';
import { FurthestOfAll } from './furthest-of-all';
import { GeneralCone } from './general-cone';
import { OutsideSets } from './outside-sets';
import { progressObserver } from './progress';
import { Agenda, FurthestInSet, type Schedule } from './schedule';
import { VertexLog } from './vertex-log';

/** What a variant may change about a run. Each part left out is the fastest that there is. */
export interface Strategy {
  /** How many points belong to the hull. Any after them are only there to be tested against it. */
  readonly count?: number;
  outside?(facets: FacetStore, log: VertexLog): OutsideSets;
  schedule?(engine: Engine): Schedule;
  observer?(engine: Engine): Observer | undefined;
  /** Measures what was left outside. */
  maxOutside?(engine: Engine): number;
}

export function fastestSchedule({ facets, outside }: Engine): Schedule {
  return facets.dimension <= 3
    ? new Agenda(facets, outside, new FurthestInSet(outside), 'depth-first')
    : new Agenda(facets, outside, new FurthestOfAll(facets, outside));
}

/** The hull of points of full rank, in two dimensions or more, from a simplex among them. */
export function quickhull(
  points: ScaledPoints,
  simplex: readonly number[],
  budget: MemoryBudget,
  strategy: Strategy,
): Solution {
  const facets = new FacetStore(points, budget);
  const log = new VertexLog(facets);
  const cone = points.dimension === 3 ? new Cone3(facets) : new GeneralCone(facets);
  const engine = { facets, log, cone, outside: strategy.outside?.(facets, log) ?? new OutsideSets(facets, log) };
  // Facets grow somewhat faster than the vertices do. Guessing high spares copying a large buffer near the end.
  facets.expectedGrowth = () => (engine.outside.seemsConvex ? (3 * points.count) / engine.outside.added : 0);
  const schedule = (strategy.schedule ?? fastestSchedule)(engine);
  const processed = buildHull(engine, schedule, simplex, strategy.count ?? points.count, strategy.observer?.(engine));
  const stats = {
    pointsProcessed: processed,
    facetsCreated: facets.created,
    distanceTests: facets.distanceTests,
    exactTests: facets.exact.tests,
    maxOutside: strategy.maxOutside?.(engine) ?? 0,
  };

  engine.outside.close();
  const marks = log.markCorners();
  const buried = [...log.buried].filter((vertex) => marks[vertex]);
  if (buried.length === 0) return compact(engine, marks, stats);

  // Among extreme points alone no vertex is ever buried, so this second run is the last.
  for (const vertex of buried) marks[vertex] = 0;
  const extreme = listMarked(engine, marks).vertices;
  const mesh = withBudget(budget.limit, (second) => solveFully(pickExactPoints(points.source, extreme), second));
  return { ...mesh, vertices: relabel(mesh.vertices, extreme), stats };
}

/** Whether points are worth sorting in space: a second-level cache holds about a megabyte. */
export const outgrowsCache = (points: FlatPoints): boolean =>
  points.dimension > 2 && points.coordinates.byteLength > 2 ** 20;

function solveFully(source: ExactPoints, budget: MemoryBudget, onProgress?: (progress: Progress) => void): Solution {
  const points = new ScaledPoints(source, budget, outgrowsCache(source));
  const { simplex } = spanOf(points);
  if (simplex.length <= points.dimension) throw new RangeError('The engine needs points of full rank.');
  return quickhull(points, simplex, budget, {
    observer: (engine) => onProgress && progressObserver(engine, points.count, onProgress),
  });
}

/** The outward facets, as point indexes, of the hull of points of full rank in two dimensions or more. */
export function surfaceOf(
  points: ExactPoints,
  budget: MemoryBudget,
  onProgress?: (progress: Progress) => void,
): { facets: Uint32Array; neighbors: Int32Array } {
  const { vertices, links } = solveFully(points, budget, onProgress);
  return { facets: relabel(links.corners, vertices), neighbors: links.neighbors };
}
