import { convexHull, type Hull, type HullOptions } from '@hull/core';
import { type Distribution, generatePoints } from '@hull/geom/internal';

export interface Chart {
  /** Its file in docs/images, without the extension. */
  readonly name: string;
  readonly title: string;
  readonly svg: string;
}

export interface Findings {
  readonly rows: readonly Record<string, string | number>[];
  readonly charts: readonly Chart[];
}

/** The paper's program: a point joins any facet that it is above, and facets are taken in the order made. */
export const PAPER: HullOptions = { partition: 'any', order: 'breadth-first' };

export const hullOf = (name: Distribution, count: number, dimension: number, options: HullOptions, seed = 1): Hull =>
  convexHull(generatePoints(name, count, dimension, seed), { dimension, ...options });

export const sum = (values: readonly number[]): number => values.reduce((total, x) => total + x, 0);

/** The counts of work as table cells, averaged over some runs. */
export function workOf(
  hulls: readonly Hull[],
): Record<'Vertices' | 'Points processed' | 'Facets created' | 'Distance tests', number> {
  const mean = (count: (hull: Hull) => number): number => Math.round(sum(hulls.map(count)) / hulls.length);
  return {
    Vertices: mean(({ vertices }) => vertices.length),
    'Points processed': mean(({ stats }) => stats.pointsProcessed),
    'Facets created': mean(({ stats }) => stats.facetsCreated),
    'Distance tests': mean(({ stats }) => stats.distanceTests),
  };
}
