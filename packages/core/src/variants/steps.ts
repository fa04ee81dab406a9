import type { HullOptions } from '../options';
import type { Engine, Observer } from '../quickhull/driver';

/** Describes each step in the caller's terms: `labels`, if given, holds the input index of each point. */
export function stepObserver({ facets, cone, outside }: Engine, options: HullOptions, labels?: Uint32Array): Observer {
  const label = (point: number): number => labels?.[point] ?? point;
  const cornersOf = (facet: number): number[] => Array.from(facets.cornersOf(facet), label);
  const outsideOf = (facet: number): number[] => outside.pool.toArray(outside.setOf(facet)).map(label);
  let { partitioned, discarded } = outside;
  return {
    started(simplex) {
      const first = cone.created.toArray();
      options.onStart?.({ simplex: simplex.map(label), facets: first.map(cornersOf), outside: first.map(outsideOf) });
      ({ partitioned, discarded } = outside);
    },
    added(apex) {
      const created = cone.created.toArray();
      options.onStep?.({
        point: label(apex),
        visible: cone.visible.toArray().map(cornersOf),
        horizon: created.map((facet) => cornersOf(facet).filter((corner) => corner !== label(apex))),
        cone: created.map(cornersOf),
        outside: created.map(outsideOf),
        partitioned: outside.partitioned - partitioned,
        discarded: outside.discarded - discarded,
        remaining: outside.remaining,
        facetCount: facets.count - cone.visible.length,
      });
      ({ partitioned, discarded } = outside);
    },
  };
}

/** One observer that tells all the given ones, or none if none is given. */
export function together(...given: (Observer | undefined)[]): Observer | undefined {
  const observers = given.filter((observer) => observer !== undefined);
  if (observers.length < 2) return observers[0];
  return {
    started(simplex) {
      for (const observer of observers) observer.started(simplex);
    },
    added(apex) {
      for (const observer of observers) observer.added(apex);
    },
  };
}
