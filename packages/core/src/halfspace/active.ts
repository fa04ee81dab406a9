import { MemoryBudget } from '@hull/geom/internal';
import { DualHull, FIRST_ROW } from './dual-hull';
import { lowestEquivalents, restrictedRows, wholeRows } from './equivalent-rows';
import { findGenerators, rankOf, spanOf } from './generators';
import type { Region } from './region';
import { pickRows } from './rows';

/** A minimal set of rows that gives the region. */
export interface ActiveRows {
  /** Those that confine it to its flat, or that leave nothing of it. */
  readonly confining: readonly number[];
  /** One for each of its faces, by the rows that stand for that face in the dual hull. */
  readonly bounding: ReadonlyMap<number, number>;
}

export function findActiveRows(region: Region): ActiveRows {
  const { rows, dual, generators } = region;
  if (dual.isPointed) return { confining: [], bounding: lowestEquivalents(wholeRows(rows), boundingRows(region)) };
  const all = Array.from({ length: rows.count }, (_, row) => row);
  if (region.rank < 0) return { confining: minimalSubset(region, all), bounding: new Map() };
  const images = restrictedRows(rows, spanOf(dual, generators));
  const equalities = all.filter((row) => images.exact(row).every((x) => x === 0n));
  return { confining: minimalSubset(region, equalities), bounding: lowestEquivalents(images, boundingRows(region)) };
}

/** A row bounds the region in a face if it touches a vertex, and no other row touches all that it does and more. */
function boundingRows({ generators, vertexCount }: Region): number[] {
  const touched = new Map<number, Set<number>>();
  generators.forEach(({ members }, generator) => {
    for (const point of members) touched.set(point, (touched.get(point) ?? new Set<number>()).add(generator));
  });
  // What touches everything is an equality, or the origin.
  for (const [point, set] of touched) if (set.size === generators.length) touched.delete(point);

  const bounding: number[] = [];
  for (const [point, set] of touched) {
    const own = [...set];
    if (own[0] >= vertexCount) continue;
    const rivals = own
      .map((generator) => generators[generator].members)
      .reduce((a, b) => (b.length < a.length ? b : a));
    const isOutdone = rivals.some((rival) => {
      const other = touched.get(rival);
      return other && other.size > set.size && own.every((generator) => other.has(generator));
    });
    if (!isOutdone) bounding.push(point - FIRST_ROW);
  }
  return bounding;
}

/**
 * What is left of the candidates when, from the last to the first, each is dropped unless the rank of their
 * intersection would rise above the region's. Bisection finds the next one to keep; at most 2d are kept.
 */
function minimalSubset({ rows, rank, memoryLimit }: Region, candidates: readonly number[]): number[] {
  const kept: number[] = [];
  const suffices = (prefix: number): boolean => {
    const dual = new DualHull(pickRows(rows, [...candidates.slice(0, prefix), ...kept]), { memoryLimit });
    return !dual.isPointed && rankOf(dual, findGenerators(dual, new MemoryBudget(memoryLimit))) === rank;
  };
  for (let enough = candidates.length; enough > 0; enough--) {
    // The last one is tried first: in a small system, most rows are needed.
    for (let tooFew = -1, prefix = enough - 1; tooFew + 1 < enough; prefix = (tooFew + enough) >> 1) {
      if (suffices(prefix)) enough = prefix;
      else tooFew = prefix;
    }
    if (enough > 0) kept.unshift(candidates[enough - 1]);
  }
  return kept;
}
