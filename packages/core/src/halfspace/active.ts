import { complementOf, MemoryBudget } from '@hull/geom/internal';
import { extremeRays } from './cone/extreme-rays';
import { type Lists, transpose } from './cone/lists';
import { lowestEquivalents, restrictedRows, wholeRows } from './equivalent-rows';
import { type Region, rankOf } from './region';
import { FIRST_ROW, pickRows } from './rows';

/** About what the maps and lists below take for one row. */
const BYTES_PER_ROW = 256;

/** A minimal set of rows of the cone that gives the region. */
export interface ActiveRows {
  /** Those that confine it to its flat, or that leave nothing of it. */
  readonly confining: readonly number[];
  /** One for each of its faces, by the row that stands for that face among the rays' tight rows. */
  readonly bounding: ReadonlyMap<number, number>;
}

/** Which rows touch which generators. */
export interface Incidence {
  /** The ascending rows at a generator. */
  rowsAt(generator: number): Int32Array;
  /** For each row, the ascending generators on it. */
  readonly touched: Lists;
  readonly rowCount: number;
  readonly generatorCount: number;
  readonly vertexCount: number;
}

export function incidenceOf({ rows, rays, generators, vertexCount, budget }: Region): Incidence {
  return {
    rowsAt: (generator) => rays.tight.view(generators[generator]),
    touched: transpose(rays.tight, generators, rows.count, budget),
    rowCount: rows.count,
    generatorCount: generators.length,
    vertexCount,
  };
}

export function findActiveRows(region: Region, incidence: Incidence): ActiveRows {
  const { rows, rays, rank, generators } = region;
  const all = Array.from({ length: rank < rows.width - 1 ? rows.count - FIRST_ROW : 0 }, (_, i) => FIRST_ROW + i);
  if (rank < 0) return { confining: minimalSubset(region, all), bounding: new Map() };
  const bounding = boundingRows(incidence);
  region.budget.reserve(BYTES_PER_ROW * (bounding.length + all.length), 'the active rows');
  if (rank === rows.width - 1) return { confining: [], bounding: lowestEquivalents(wholeRows(rows), bounding) };
  const images = restrictedRows(rows, complementOf(rays.system.spanOf(rays.commonRows(generators)), rows.width));
  const equalities = all.filter((row) => images.exact(row).every((x) => x === 0n));
  return { confining: minimalSubset(region, equalities), bounding: lowestEquivalents(images, bounding) };
}

/**
 * A row bounds the region in a face if it touches a vertex, and no other row touches all that it does and more. Of rows
 * that touch the same, the lowest is taken. What touches everything is an equality, and does not count.
 */
export function boundingRows({ rowsAt, touched, rowCount, generatorCount, vertexCount }: Incidence): number[] {
  const bounding: number[] = [];
  const sizes = new Int32Array(generatorCount).map((_, generator) => rowsAt(generator).length);
  for (let row = 0; row < rowCount; row++) {
    const own = touched.view(row);
    if (own.length === 0 || own.length === generatorCount || own[0] >= vertexCount) continue;
    const plainest = own.reduce((a, b) => (sizes[b] < sizes[a] ? b : a));
    const isOutdone = rowsAt(plainest).some((rival) => {
      const size = touched.length(rival);
      const isLarger = size > own.length || (size === own.length && rival < row);
      return isLarger && size < generatorCount && own.every((generator) => touched.has(rival, generator));
    });
    if (!isOutdone) bounding.push(row);
  }
  return bounding;
}

/**
 * What is left of the candidates when, from the last to the first, each is dropped unless the rank of their
 * intersection would rise above the region's. Bisection finds the next one to keep; at most 2d are kept.
 */
function minimalSubset({ rows, rank, budget }: Region, candidates: readonly number[]): number[] {
  const kept: number[] = [];
  const suffices = (prefix: number): boolean => {
    const trial = new MemoryBudget(budget.available);
    return rankOf(extremeRays(pickRows(rows, [...candidates.slice(0, prefix), ...kept], trial), trial)) === rank;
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
