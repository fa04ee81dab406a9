import type { HullOptions, Start, Step } from '@hull/core';
import { type FlagValues, section } from '../../arguments/flag';
import { choice, distance, numbers, toggle, wholeNumber } from '../../arguments/kinds';
import { tell } from '../../system/terminal';

export const VARIANT_FLAGS = section('Variants (these hold the whole input in memory)', {
  approximate: distance('DISTANCE', 'Stop once no point is further than this above any facet'),
  maxVertices: wholeNumber(2, Infinity, 'Stop at this many vertices, taking the furthest points first'),
  visibleFrom: numbers('X,Y,...', 'Finish only the section that this point sees; json lists its facets'),
  algorithm: choice(['quickhull', 'incremental'], 'The algorithm'),
  partition: choice(['any', 'furthest', 'horizon'], 'The facet that an outside point is given to'),
  select: choice(['furthest', 'random'], 'The point that is added next'),
  order: choice(['depth-first', 'breadth-first'], 'The order in which facets are worked on'),
  seed: wholeNumber(0, Infinity, 'Seeds --select random and --algorithm incremental'),
  trace: toggle('Report each added point on standard error'),
});

function onStart({ simplex }: Start): void {
  tell(`first simplex: ${simplex.join(' ')}`);
}

function onStep({ point, visible, cone, partitioned, discarded, remaining }: Step): void {
  tell(
    `point ${point}: ${visible.length} visible, ${cone.length} new, ` +
      `${partitioned} partitioned, ${discarded} discarded, ${remaining} remaining`,
  );
}

/** The library's options for the variant that the flags choose, if they choose one. */
export function variantOf(flags: FlagValues<typeof VARIANT_FLAGS>): HullOptions | undefined {
  const { approximate, maxVertices, visibleFrom, algorithm, partition, select, order, seed, trace } = flags;
  const options = { approximate, maxVertices, visibleFrom, algorithm, partition, select, order, seed };
  if (trace) return { ...options, onStart, onStep };
  return Object.values(options).some((value) => value !== undefined) ? options : undefined;
}
