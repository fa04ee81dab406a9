import { seededRandom } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { INSIDE } from './cover';
import { lowestDuplicates } from './duplicates';
import { Growth, without } from './growth';
import { prune } from './prune';
import type { Subsets } from './subsets';

/** A sample this large tells whether near ties are common. */
const SAMPLE = 1024;
/** With fewer ties than this in the sample, the exact engine meets too few to be slowed. */
const FEW_TIES = 8;

function allIndexes(count: number): Uint32Array {
  const indexes = new Uint32Array(count);
  for (let point = 0; point < count; point++) indexes[point] = point;
  return indexes;
}

/** Grows the hull over a sample of the other points, until enough of them prove near it and not surely inside. */
function hasNearTies(growth: Growth, others: Uint32Array): boolean {
  const random = seededRandom(1);
  const stride = Math.floor(others.length / SAMPLE);
  const sample = new Uint32Array(SAMPLE).map((_, i) => others[i * stride + Math.floor(random() * stride)]);
  const isEnough = (): boolean => sample.filter((point) => growth.gaps[point] !== INSIDE).length >= FEW_TIES;
  growth.cover(sample.slice(), isEnough);
  return isEnough();
}

function grow(subsets: Subsets, tolerance: number, seeds: readonly number[]): Growth | undefined {
  const { count, dimension } = subsets.points;
  const start = subsets.hullOf(seeds);
  if (start.rank < dimension) return undefined;
  const others = without(allIndexes(count), start.vertices);
  let growth = new Growth(subsets, tolerance, start);
  if (others.length > 4 * SAMPLE && !hasNearTies(growth, others)) return undefined;
  // The extreme points of a sample are seldom corners.
  if (growth.hull !== start) growth = new Growth(subsets, tolerance, start);
  growth.cover(others);
  return growth;
}

/**
 * The exact hull of some of the points, with all the others within the tolerance of it and no vertex to spare. Where
 * near ties are common it is grown from the seeds; elsewhere the exact hull of all points is the faster start.
 */
export function hullOfCorners(subsets: Subsets, tolerance: number, seeds: readonly number[] | undefined): Boundary {
  const { points } = subsets;
  const growth = seeds && points.dimension > 1 ? grow(subsets, tolerance, seeds) : undefined;
  if (!growth) return prune(subsets, subsets.hullOf(), tolerance, new Float64Array(points.count));
  const hull = prune(subsets, growth.hull, tolerance, growth.gaps);
  if (hull.vertices.every((vertex) => seeds?.includes(vertex))) return hull;
  const lowest = lowestDuplicates(points, hull.vertices, growth.gaps);
  return lowest.every((point, i) => point === hull.vertices[i]) ? hull : subsets.hullOf(lowest);
}
