import type { MemoryBudget } from '@hull/geom/internal';
import { NONE } from '../mesh';
import { mergeNearSites } from '../tolerance/merge';
import { writeDirection } from './degrees';

/** The indexes of the canonical places that repeat no earlier one. */
function unrepeated(places: Float64Array): Uint32Array {
  const kept = new Uint32Array(places.length / 2);
  const words = new Int32Array(places.buffer);
  /** An open hash table of the places that are kept, at most half full. */
  const table = new Int32Array(2 ** (33 - Math.clz32(kept.length))).fill(NONE);
  const mask = table.length - 1;
  const areEqual = (a: number, b: number): boolean =>
    places[2 * a] === places[2 * b] && places[2 * a + 1] === places[2 * b + 1];
  let count = 0;
  for (let point = 0; point < kept.length; point++) {
    let hash = 0;
    for (let k = 0; k < 4; k++) {
      hash = Math.imul(hash ^ words[4 * point + k], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = hash & mask;
    while (table[slot] !== NONE && !areEqual(table[slot], point)) slot = (slot + 1) & mask;
    if (table[slot] !== NONE) continue;
    table[slot] = point;
    kept[count++] = point;
  }
  return kept.slice(0, count);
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
