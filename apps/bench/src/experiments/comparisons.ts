// Experiments that count the work of two or three methods on the same points.

import type { HullOptions } from '@hull/core';
import type { Distribution } from '@hull/geom/internal';
import { lineChart } from './charts';
import { type Findings, hullOf, PAPER, workOf } from './experiment';

/** As in the paper, a randomized method is run three times. */
const threeSeeds = (options: HullOptions): HullOptions[] => [1, 2, 3].map((seed) => ({ ...options, seed }));

function compare(
  names: Distribution[],
  counts: number[],
  dimension: number,
  methods: Record<string, HullOptions[]>,
): Findings['rows'] {
  return names.flatMap((Distribution) =>
    counts.flatMap((Points) =>
      Object.entries(methods).map(([Method, runs]) => ({
        Distribution,
        Points,
        Method,
        ...workOf(runs.map((options) => hullOf(Distribution, Points, dimension, options))),
      })),
    ),
  );
}

const byDistribution = (y: string) => ({ x: 'Points', y, series: 'Method', panel: 'Distribution' });

export function selection(counts = [100, 1000, 10_000, 100_000]): Findings {
  const rows = compare(['cospherical', 'inscribed', 'cube'], counts, 3, {
    furthest: [PAPER],
    random: threeSeeds({ partition: 'any', select: 'random' }),
  });
  const chart = (name: string, y: string) =>
    lineChart(name, `${y} in 3-d, by which point is added next`, rows, byDistribution(y));
  return { rows, charts: [chart('selection-facets', 'Facets created'), chart('selection-tests', 'Distance tests')] };
}

export function partition(counts = [100, 1000, 10_000]): Findings {
  const rows = compare(['cube'], counts, 5, {
    any: [PAPER],
    furthest: [{ ...PAPER, partition: 'furthest' }],
    horizon: [{ ...PAPER, partition: 'horizon' }],
  });
  return {
    rows: rows.map(({ Distribution: _, Method, Points, ...work }) => ({ Points, Partition: Method, ...work })),
    charts: [],
  };
}

export function incremental(counts = [100, 300, 1000, 3000]): Findings {
  const rows = compare(['sphere', 'cube'], counts, 3, {
    quickhull: [PAPER],
    incremental: threeSeeds({ algorithm: 'incremental' }),
  });
  return {
    rows,
    charts: [lineChart('incremental', 'Distance tests in 3-d, by algorithm', rows, byDistribution('Distance tests'))],
  };
}
