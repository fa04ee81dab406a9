import type { HullOptions } from '@hull/core';
import { histograms } from './charts';
import { type Findings, hullOf, PAPER, sum } from './experiment';

interface Tally {
  readonly actual: number[];
  readonly expected: number[];
}

/** For the j-th vertex the paper expects d·f/j new facets, f being the hull's facets, and d(n - j)/j partitioned points. */
function observe(count: number, dimension: number, order: HullOptions['order']): Record<string, Tally> {
  const facets: Tally = { actual: [], expected: [] };
  const points: Tally = { actual: [], expected: [] };
  let j = dimension + 1;
  hullOf('cospherical', count, dimension, {
    ...PAPER,
    order,
    onStep({ cone, partitioned, facetCount }) {
      j++;
      facets.actual.push(cone.length);
      facets.expected.push((dimension * facetCount) / j);
      points.actual.push(partitioned);
      points.expected.push((dimension * (count - j)) / j);
    },
  });
  return { 'New facets': facets, 'Partitioned points': points };
}

const differences = ({ actual, expected }: Tally): number[] => actual.map((x, step) => x - expected[step]);

/** `counts` holds the number of points for each dimension. */
export function balance(counts: Record<number, number> = { 3: 10_000, 5: 2000 }): Findings {
  const runs = Object.entries(counts).flatMap(([dimension, count]) =>
    (['breadth-first', 'depth-first'] as const).map((order) => ({
      dimension: Number(dimension),
      count,
      order,
      tallies: Object.entries(observe(count, Number(dimension), order)),
    })),
  );
  const rows = runs.flatMap(({ dimension, count, order, tallies }) =>
    tallies.map(([Count, { actual, expected }]) => ({
      Dimension: dimension,
      Points: count,
      Order: order,
      Count,
      Actual: sum(actual),
      Expected: sum(expected),
      Ratio: sum(actual) / sum(expected),
    })),
  );
  const charts = runs
    .filter(({ order }) => order === PAPER.order)
    .map(({ dimension, count, tallies }) =>
      histograms(
        `balance-${dimension}d`,
        `The balance conditions on ${count.toLocaleString('en-US')} cospherical points in ${dimension}-d`,
        'number of steps',
        Object.fromEntries(tallies.map(([name, tally]) => [name, differences(tally)])),
      ),
    );
  return { rows, charts };
}
