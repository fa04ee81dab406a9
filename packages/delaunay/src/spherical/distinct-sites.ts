import type { MemoryBudget } from '@hull/geom/internal';
import { firstAtEachPosition } from '../repeats';
import { mergeNearSites } from '../tolerance/merge';
import { writeDirection } from './degrees';

/** The indexes of the canonical places that repeat no earlier one. */
function unrepeated(places: Float64Array): Uint32Array {
  const firsts = firstAtEachPosition(places);
  const kept = new Uint32Array(firsts.length);
  let count = 0;
  for (let point = 0; point < firsts.length; point++) if (firsts[point] === point) kept[count++] = point;
  return kept.subarray(0, count);
}

/** The indexes of the canonical places that are not within the straight distance `tolerance` of an earlier site. */
export function distinctSites(places: Float64Array, tolerance: number, budget: MemoryBudget): Uint32Array {
  const indexes = unrepeated(places);
  if (tolerance === 0 || indexes.length < 2) return indexes;
  const points = new Float64Array(3 * indexes.length);
  for (const [site, index] of indexes.entries())
    writeDirection(places[2 * index], places[2 * index + 1], points, 3 * site);
  const sites = {
    points,
    pointCount: indexes.length,
    dimension: 3,
    rank: 3,
    axes: [0, 1, 2],
    weights: undefined,
    furthest: false,
  };
  const representatives = mergeNearSites(sites, tolerance, budget);
  return indexes.filter((_, site) => representatives[site] === site);
}
