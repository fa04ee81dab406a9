import type { FlatPoints } from '@hull/geom';
import {
  DoublePoints,
  type ExactPlane,
  ExactSpan,
  exactDifference,
  exactHeight,
  exactPlane,
  type IntegerRow,
  type MemoryBudget,
  seededRandom,
  shuffled,
} from '@hull/geom/internal';
import type { HullStats } from '../boundary';
import { allAxes, type Mesh } from '../mesh';
import type { Task } from '../task';

interface Facet {
  readonly corners: number[];
  readonly plane: ExactPlane;
}

const ridgeKey = (corners: readonly number[], omitted: number): string =>
  corners
    .toSpliced(omitted, 1)
    .sort((a, b) => a - b)
    .join();

/** For each ridge of these facets, the one or two facets that have it and the corner that it omits in each. */
function ridgesOf(facets: readonly Facet[]): [facet: number, omitted: number][][] {
  const ridges = new Map<string, [number, number][]>();
  facets.forEach(({ corners }, facet) => {
    for (const omitted of corners.keys()) {
      const key = ridgeKey(corners, omitted);
      ridges.set(key, [...(ridges.get(key) ?? []), [facet, omitted]]);
    }
  });
  return [...ridges.values()];
}

/** The points without their later duplicates, in seeded random order, with d + 1 independent ones moved to the front. */
function insertionOrder(rows: readonly IntegerRow[], dimension: number, seed: number): number[] {
  const firsts = new Map<string, number>();
  rows.forEach((row, point) => {
    const key = row.join();
    if (!firsts.has(key)) firsts.set(key, point);
  });
  const distinct = [...firsts.values()];
  const [origin, ...rest] = Array.from(shuffled(distinct.length, seededRandom(seed)), (i) => distinct[i]);
  const span = new ExactSpan();
  const front = rest.filter((point) => span.rank < dimension && span.add(exactDifference(rows[point], rows[origin])));
  return [origin, ...front, ...rest.filter((point) => !front.includes(point))];
}

function toMesh(facets: readonly Facet[], dimension: number, stats: HullStats): Mesh {
  const corners = facets.flatMap((facet) => facet.corners);
  const vertices = Uint32Array.from(new Set(corners)).sort();
  const numbers = new Map(Array.from(vertices, (vertex, number) => [vertex, number]));
  const neighbors = new Int32Array(corners.length);
  for (const [[a, slotA], [b, slotB]] of ridgesOf(facets)) {
    neighbors[a * dimension + slotA] = b;
    neighbors[b * dimension + slotB] = a;
  }
  return {
    axes: allAxes(dimension),
    stats,
    vertices,
    links: { corners: Uint32Array.from(corners, (corner) => numbers.get(corner) as number), neighbors },
  };
}

/**
 * The randomized incremental algorithm of Oertel's report (2003), in any dimension and in integers throughout. It
 * shares no step with Quickhull. Facets in the plane of a new point are replaced along with the visible ones, which
 * removes exactly the vertices that stop being extreme.
 */
export function incrementalHull(points: FlatPoints, budget: MemoryBudget, { options }: Task): Mesh {
  const { dimension, count } = points;
  const source = new DoublePoints(points);
  const rows = Array.from({ length: count }, (_, point) => source.row(point));
  const order = insertionOrder(rows, dimension, options.seed ?? 1);
  const facetOn = (corners: number[]): Facet => ({ corners, plane: exactPlane(corners.map((corner) => rows[corner])) });
  // An object, two arrays and d + 1 integers of up to d doubles' bits each.
  const facetBytes = 200 + dimension * (40 + 8 * dimension);

  // The first hull is flat: the two sides of one facet.
  const [a, b, ...others] = order.slice(0, dimension);
  let facets = [facetOn([a, b, ...others]), facetOn([b, a, ...others])];
  const stats = { pointsProcessed: dimension, facetsCreated: 2, distanceTests: 0, exactTests: 0, maxOutside: 0 };
  for (let i = dimension; i < order.length; i++) {
    const heights = facets.map((facet) => exactHeight(facet.plane, rows[order[i]]));
    stats.distanceTests += facets.length;
    options.onProgress?.({ done: i, total: count });
    if (!heights.some((height) => height > 0n)) continue;
    const visible = facets.filter((_, facet) => heights[facet] >= 0n);
    const horizon = ridgesOf(visible).filter((sides) => sides.length === 1);
    budget.reserve((horizon.length - visible.length) * facetBytes, 'the facets');
    const cone = horizon.map(([[facet, omitted]]) => facetOn(visible[facet].corners.with(omitted, order[i])));
    facets = facets.filter((_, facet) => heights[facet] < 0n).concat(cone);
    stats.pointsProcessed++;
    stats.facetsCreated += cone.length;
  }
  return toMesh(facets, dimension, { ...stats, exactTests: stats.distanceTests });
}
