import type { Cone } from './cone';
import { type FacetStore, NONE } from './facet-store';
import { buildSimplex } from './first-simplex';
import type { OutsideSets } from './outside-sets';
import type { Schedule } from './schedule';
import type { VertexLog } from './vertex-log';

/** The state of one run of Quickhull. */
export interface Engine {
  readonly facets: FacetStore;
  readonly cone: Cone;
  readonly outside: OutsideSets;
  readonly log: VertexLog;
}

export interface Observer {
  /** The first simplex stands, and its facets are `cone.created`. */
  started(simplex: readonly number[]): void;
  /** A point has been added; its visible facets can still be read. */
  added(apex: number): void;
}

/** Table 1 of the paper, on the first `count` points. Returns how many of them were processed. */
export function buildHull(
  engine: Engine,
  schedule: Schedule,
  simplex: readonly number[],
  count: number,
  observer?: Observer,
): number {
  const { facets, cone, outside, log } = engine;
  buildSimplex(facets, simplex, cone.created);
  outside.partitionAll(count, simplex, cone.created);
  schedule.offer(outside.filled);
  observer?.started(simplex);

  let processed = simplex.length;
  for (let apex = schedule.next(); apex !== NONE; apex = schedule.next(), processed++) {
    cone.findHorizon(schedule.facet, apex);
    if (cone.coplanar.length > 0) log.noteBuried(cone, apex);
    cone.build(apex);
    outside.repartition(cone, apex);
    schedule.offer(outside.filled);
    observer?.added(apex);
    facets.release(cone.visible);
  }
  return processed;
}
