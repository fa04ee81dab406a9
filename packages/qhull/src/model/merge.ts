import { dot } from '@hull/geom/internal';
import type { Command } from '../options/command';
import { Facets } from './facets';
import { flood } from './groups';
import { NONE } from './mesh';
import { range, type Vector } from './vectors';

/** What `Cn`, `C-n`, `An` and `A-n` ask for. The most generous of each kind counts. */
export interface Merging {
  readonly distance: number;
  readonly cosine: number;
}

export function mergingOf(command: Command): Merging {
  const sizes = (key: string): number[] => command.all(key).map(({ values }) => Math.abs(values[0]));
  return { distance: Math.max(0, ...sizes('C')), cosine: Math.min(Infinity, ...sizes('A')) };
}

export const cosineOf = (a: Vector, b: Vector): number => dot(Array.from(a).slice(0, -1), b);

/** Gathers facets around the largest ones. A vertex stays a corner where `leastMeeting` of the new facets meet. */
export function mergeFacets(facets: Facets, joins: (seed: number, facet: number) => boolean, leastMeeting = 0): Facets {
  const { count, grouping } = facets;
  const areas = range(count).map((facet) => facets.area(facet));
  const largestFirst = range(count).sort((a, b) => areas[b] - areas[a]);
  const { groupOf, seeds } = flood({
    count,
    seeds: largestFirst,
    neighbors: (facet) => facets.neighbors(facet),
    joins,
  });
  const isCorner = (vertex: number): boolean => {
    const around = facets.incidence().at(vertex);
    return new Set(around.map((facet) => groupOf[facet])).size >= leastMeeting;
  };
  const merged = {
    groupOf: grouping.groupOf.map((facet) => (facet === NONE ? NONE : groupOf[facet])),
    seeds: seeds.map((facet) => grouping.seeds[facet]),
  };
  return new Facets(facets.mesh, merged, isCorner);
}
