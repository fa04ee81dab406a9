import type { JobOptions } from '@hull/geom';
import { findFlat, type MemoryBudget, pickPoints, projectPoints } from '@hull/geom/internal';
import { triangulateByInsertion } from './insertion/insert';
import { triangulateByLifting } from './lifted/lower-hull';
import { triangulateLine, triangulatePoint } from './line';
import { type Connectivity, type Mesh, meshOf, type Sites } from './mesh';
import { scaleToSafeRange } from './predicates/safe-range';
import { firstAtEachPosition } from './repeats';
import { flatPointsOf } from './tolerance/scale';

type OnProgress = JobOptions['onProgress'];

/** The exact triangulation of the sites, by the method that suits them. Those at `simplex` span their flat. */
export function connect(
  sites: Sites,
  simplex: readonly number[],
  budget: MemoryBudget,
  onProgress?: OnProgress,
): Connectivity {
  const { rank, pointCount: count, weights, heights, furthest } = sites;
  if (rank < 0) return { simplices: new Uint32Array(0), neighbors: new Int32Array(0) };
  if (rank === 0) return triangulatePoint(sites);
  const isEven = !heights && (!weights || weights.every((weight) => weight === weights[0]));
  if (rank === 1 && isEven) return triangulateLine(sites, budget);

  const coordinates = rank <= 3 && isEven && !furthest ? insertableCoordinates(sites, simplex) : undefined;
  if (!coordinates) return (isEven ? liftDistinct : triangulateByLifting)(sites, budget, onProgress);
  if (coordinates !== sites.points) budget.reserve(coordinates.byteLength, 'the points');
  return triangulateByInsertion({ coordinates, dimension: rank, count }, simplex, budget, onProgress);
}

/** Lifts only the first site at each position, since a repeat would tie with every facet at its vertex. */
function liftDistinct(sites: Sites, budget: MemoryBudget, onProgress?: OnProgress): Connectivity {
  const { points, dimension, pointCount: total } = sites;
  const chosen = firstAtEachPosition(points, dimension).filter((first, site) => first === site);
  if (chosen.length === total) return triangulateByLifting(sites, budget, onProgress);
  budget.reserve(8 * dimension * chosen.length, 'the points');
  const { coordinates, count } = pickPoints(flatPointsOf(sites), chosen);
  const distinct = { ...sites, points: coordinates, pointCount: count, weights: undefined };
  return renamed(triangulateByLifting(distinct, budget, outOf(total, onProgress)), chosen);
}

/** Reports the progress on some of the sites as out of all. */
const outOf = (total: number, onProgress: OnProgress): OnProgress =>
  onProgress && (({ done }) => onProgress({ done, total }));

/** Gives the vertices of a triangulation of the `chosen` sites their numbers among all, in place. */
function renamed(connectivity: Connectivity, chosen: Int32Array): Connectivity {
  const { simplices } = connectivity;
  for (let at = 0; at < simplices.length; at++) simplices[at] = chosen[simplices[at]];
  return connectivity;
}

/** The exact triangulation of only the sites that are their own `representatives`. It has their rank. */
export function connectRepresentatives(
  sites: Sites,
  representatives: Int32Array,
  budget: MemoryBudget,
  onProgress?: OnProgress,
): Mesh {
  const { dimension, furthest, pointCount: total } = sites;
  const chosen = representatives.filter((representative, site) => representative === site);
  budget.reserve(8 * (dimension + 2) * chosen.length, 'the points');
  const picked = pickPoints(flatPointsOf(sites), chosen);
  const pick = (values?: Float64Array): Float64Array | undefined =>
    values && Float64Array.from(chosen, (site) => values[site]);
  const { simplex, axes } = findFlat(picked);
  const rank = simplex.length - 1;
  const subset: Sites = {
    points: picked.coordinates,
    pointCount: picked.count,
    dimension,
    weights: pick(sites.weights),
    heights: pick(sites.heights),
    furthest,
    rank,
    axes,
  };
  const connectivity = renamed(connect(subset, simplex, budget, outOf(total, onProgress)), chosen);
  return meshOf({ ...meshOf(sites, connectivity), rank, axes }, connectivity);
}

/** Safe coordinates on the sites' axes, unless the flat is tilted and so projecting would change distances. */
function insertableCoordinates(sites: Sites, simplex: readonly number[]): Float64Array | undefined {
  const { points, dimension, rank, axes } = sites;
  if (rank === dimension) return scaleToSafeRange(points);
  for (let k = 0; k < dimension; k++) {
    if (!axes.includes(k) && simplex.some((site) => points[site * dimension + k] !== points[k])) return undefined;
  }
  return scaleToSafeRange(projectPoints(flatPointsOf(sites), axes).coordinates);
}
