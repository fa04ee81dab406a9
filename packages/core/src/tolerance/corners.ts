import { seededRandom } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { lowestDuplicates } from './duplicates';
import { Growth } from './growth';
import { prune } from './prune';
import type { Subsets } from './subsets';

/** A sample this large tells whether near ties are common. */
const SAMPLE = 1024;
/** With fewer ties than this in the sample, the exact engine meets too few to be slowed. */
const FEW_TIES = 8;

function indexesBesides(vertices: Uint32Array, count: number): Uint32Array {
  const isVertex = new Uint8Array(count);
  for (const vertex of vertices) isVertex[vertex] = 1;
  const indexes = new Uint32Array(count - vertices.length);
  for (let point = 0, to = 0; point < count; point++) if (!isVertex[point]) indexes[to++] = point;
  return indexes;
}

function hasNearTies(subsets: Subsets, tolerance: number, start: Boundary, others: Uint32Array): boolean {
  const random = seededRandom(1);
  const stride = Math.floor(others.length / SAMPLE);
  const sample = new Uint32Array(SAMPLE).map((_, i) => others[i * stride + Math.floor(random() * stride)]);
  const growth = new Growth(subsets, tolerance, start, sample);
  while (!growth.isDone && growth.ties < FEW_TIES) growth.advance();
  return growth.ties >= FEW_TIES;
}

function grow(subsets: Subsets, tolerance: number, seeds: readonly number[]): Growth | undefined {
  const { count, dimension } = subsets.points;
  const start = subsets.hullOf(seeds);
  if (start.rank < dimension) return undefined;
  const others = indexesBesides(start.vertices, count);
  if (others.length > 4 * SAMPLE && !hasNearTies(subsets, tolerance, start, others)) return undefined;
  const growth = new Growth(subsets, tolerance, start, others);
  while (!growth.isDone) growth.advance();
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
  const lowest = lowestDuplicates(points, hull.vertices);
  return lowest.every((point, i) => point === hull.vertices[i]) ? hull : subsets.hullOf(lowest);
}
