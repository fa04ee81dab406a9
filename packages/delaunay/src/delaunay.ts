import { flattenPoints, type JobOptions, type Points } from '@hull/geom';
import { checkOptions, findFlat, MemoryBudget, projectPoints } from '@hull/geom/internal';
import { triangulateByInsertion } from './insertion/insert';
import { triangulateByLifting } from './lifted/lower-hull';
import { triangulateLine, triangulatePoint } from './line';
import type { Connectivity, Sites } from './mesh';
import { copyWeights, DELAUNAY_RULES, type DelaunayOptions } from './options';
import { tame } from './predicates/tame';
import { Triangulation } from './triangulation';

/**
 * The Delaunay triangulation of points in any dimension, exact for the coordinates given. Grids, repeated points and
 * points that span only a line or a plane need no preparation.
 *
 * @throws HullError when a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function delaunay(points: Points, options: DelaunayOptions = {}): Triangulation {
  checkOptions(options, DELAUNAY_RULES);
  const flat = flattenPoints(points, options);
  const { coordinates, dimension, count } = flat;
  const weights = options.weights && copyWeights(options.weights, count);
  const budget = new MemoryBudget(options.memoryLimit);
  budget.reserve(coordinates.byteLength + (weights?.byteLength ?? 0), 'the points');

  const { simplex, axes } = findFlat(flat);
  const sites: Sites = {
    points: coordinates === points ? coordinates.slice() : coordinates,
    pointCount: count,
    dimension,
    weights,
    furthest: options.furthest ?? false,
    rank: simplex.length - 1,
    axes,
  };
  const connectivity = connect(sites, simplex, budget, options.onProgress);
  budget.giveBack();
  options.onProgress?.({ done: count, total: count });
  return new Triangulation(sites, connectivity);
}

function connect(
  sites: Sites,
  simplex: readonly number[],
  budget: MemoryBudget,
  onProgress: JobOptions['onProgress'],
): Connectivity {
  const { rank, pointCount: count, weights, furthest } = sites;
  if (rank < 0) return { simplices: new Uint32Array(0), neighbors: new Int32Array(0) };
  if (rank === 0) return triangulatePoint(sites);
  const isEven = !weights || weights.every((weight) => weight === weights[0]);
  if (rank === 1 && isEven) return triangulateLine(sites, budget);

  const coordinates = rank <= 3 && isEven && !furthest ? insertableCoordinates(sites, simplex) : undefined;
  if (!coordinates) return triangulateByLifting(sites, budget, onProgress);
  if (coordinates !== sites.points) budget.reserve(coordinates.byteLength, 'the points');
  return triangulateByInsertion({ coordinates, dimension: rank, count }, simplex, budget, onProgress);
}

/** Tame coordinates on the sites' axes, unless the flat is tilted and so projecting would change distances. */
function insertableCoordinates(sites: Sites, simplex: readonly number[]): Float64Array | undefined {
  const { points, dimension, pointCount, rank, axes } = sites;
  if (rank === dimension) return tame(points);
  for (let k = 0; k < dimension; k++) {
    if (!axes.includes(k) && simplex.some((site) => points[site * dimension + k] !== points[k])) return undefined;
  }
  return tame(projectPoints({ coordinates: points, dimension, count: pointCount }, axes).coordinates);
}
