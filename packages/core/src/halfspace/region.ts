import type { JobOptions } from '@hull/geom';
import { MemoryBudget } from '@hull/geom/internal';
import { DualHull } from './dual-hull';
import { findGenerators, type Generator, isVertex, rankOf } from './generators';
import { sortGenerators } from './order';
import type { Rows } from './rows';

/** The exact answer, from which a `Polyhedron` derives all that it shows. */
export interface Region {
  readonly rows: Rows;
  readonly memoryLimit: number | undefined;
  readonly dual: DualHull;
  readonly rank: number;
  /** The vertices and then the rays, in their public order. None if the region is empty. */
  readonly generators: readonly Generator[];
  readonly vertexCount: number;
}

export function solveRegion(rows: Rows, options: JobOptions): Region {
  const { memoryLimit } = options;
  const dual = new DualHull(rows, options);
  const found = findGenerators(dual, new MemoryBudget(memoryLimit));
  const rank = rankOf(dual, found);
  const generators = rank < 0 ? [] : sortGenerators(found);
  return { rows, memoryLimit, dual, rank, generators, vertexCount: generators.filter(isVertex).length };
}
