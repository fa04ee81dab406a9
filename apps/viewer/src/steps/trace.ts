import { convexHull } from '@hull/core';
import type { Dataset } from '../model';

/** Beyond this many facets, living and dead, a trace takes too long to record and to scrub through. */
const MAX_FACETS = 1_500_000;

/**
 * A run of Quickhull, in flat arrays from which any moment can be drawn without replaying the ones before.
 * Facets are numbered as they are made. Each `…Starts` array has one more entry than it has runs.
 */
export interface Trace {
  /** Corners a facet. */
  readonly rank: number;
  readonly corners: Uint32Array;
  /** The step that replaces each facet; the number of steps for one that lasts. */
  readonly replacedAt: Uint32Array;
  /** The outside set that each facet was made with. */
  readonly outside: Uint32Array;
  readonly outsideStarts: Uint32Array;
  /** The point that each step adds. */
  readonly apexes: Uint32Array;
  /** The first facet of each step's cone. The facets before the first cone are the first simplex. */
  readonly coneStarts: Uint32Array;
  /** How many points each step partitions, and how many of those it finds inside. */
  readonly partitioned: Uint32Array;
  readonly discarded: Uint32Array;
}

/** Runs Quickhull and records it; a sentence in its place says why there is nothing to show. */
export function recordTrace({ coordinates, dimension }: Dataset): Trace | string {
  const [corners, replacedAt, outside, apexes, coneStarts, partitioned, discarded]: number[][] = Array.from(
    { length: 7 },
    () => [],
  );
  const outsideStarts = [0];
  const living = new Map<string, number>();
  const tooLong = new Error('The run is too long to step through.');

  function addFacets(facets: readonly (readonly number[])[], sets: readonly (readonly number[])[]): void {
    facets.forEach((facet, i) => {
      living.set(facet.join(), replacedAt.push(-1) - 1);
      corners.push(...facet);
      for (const point of sets[i]) outside.push(point);
      outsideStarts.push(outside.length);
    });
    coneStarts.push(replacedAt.length);
    if (replacedAt.length > MAX_FACETS) throw tooLong;
  }

  try {
    convexHull(coordinates, {
      dimension,
      // The hull then grows on every side in turn, which is easier to follow than finishing one corner first.
      order: 'breadth-first',
      onStart: (start) => addFacets(start.facets, start.outside),
      onStep(step) {
        for (const facet of step.visible) {
          replacedAt[living.get(facet.join()) as number] = apexes.length;
          living.delete(facet.join());
        }
        apexes.push(step.point);
        partitioned.push(step.partitioned);
        discarded.push(step.discarded);
        addFacets(step.cone, step.outside);
      },
    });
  } catch (error) {
    if (error === tooLong) return tooLong.message;
    throw error;
  }
  if (apexes.length === 0) return 'Quickhull had no point to add, so there are no steps to play.';
  return {
    rank: corners.length / replacedAt.length,
    corners: Uint32Array.from(corners),
    replacedAt: Uint32Array.from(replacedAt, (step) => (step < 0 ? apexes.length : step)),
    outside: Uint32Array.from(outside),
    outsideStarts: Uint32Array.from(outsideStarts),
    apexes: Uint32Array.from(apexes),
    coneStarts: Uint32Array.from(coneStarts),
    partitioned: Uint32Array.from(partitioned),
    discarded: Uint32Array.from(discarded),
  };
}
