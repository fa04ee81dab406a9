// Experiments on how large a hull gets in high dimension, and on what approximating it saves.

import { lineChart } from './charts';
import { type Findings, hullOf, PAPER, workOf } from './experiment';

export function dimension(dimensions = [2, 3, 4, 5, 6, 7, 8]): Findings {
  const rows = dimensions.map((Dimension) => {
    const hull = hullOf('cospherical', 300, Dimension, PAPER);
    const { 'Points processed': _, ...work } = workOf([hull]);
    return { Dimension, Facets: hull.facetCount, ...work };
  });
  const data = rows.flatMap(({ Dimension, Facets, 'Facets created': created }) => [
    { Dimension, count: Facets, kind: 'in the hull' },
    { Dimension, count: created, kind: 'created on the way' },
  ]);
  const lines = { x: 'Dimension', y: 'count', series: 'kind', isLinear: true };
  return { rows, charts: [lineChart('dimension', 'Facets of 300 cospherical points', data, lines)] };
}

export function approximate(counts = [100, 300, 1000, 3000, 10_000]): Findings {
  const rows = counts.flatMap((Points) =>
    Object.entries({ exact: undefined, 'within 0.1': 0.1 }).map(([Hull, approximate]) => {
      const hull = hullOf('cube', Points, 6, { ...PAPER, approximate });
      const { 'Points processed': _, Vertices, ...work } = workOf([hull]);
      return {
        Points,
        Hull,
        Vertices,
        Facets: hull.facetCount,
        ...work,
        'Furthest outside': hull.stats.maxOutside.toFixed(4),
      };
    }),
  );
  const data = rows.flatMap(({ Points, Hull, Vertices, Facets }) =>
    Object.entries({ Vertices, Facets }).map(([kind, count]) => ({ Points, Hull, kind, count })),
  );
  const lines = { x: 'Points', y: 'count', series: 'Hull', panel: 'kind' };
  return { rows, charts: [lineChart('approximate', 'Exact and approximate hulls in the 6-d cube', data, lines)] };
}
