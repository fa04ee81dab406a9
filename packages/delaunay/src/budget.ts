import { MemoryBudget } from '@hull/geom/internal';
import type { Mesh } from './mesh';

/** What a finished triangulation leaves of the option `memoryLimit`. */
export function budgetBeside({ points, simplices, neighbors }: Mesh, memoryLimit?: number): MemoryBudget {
  const budget = new MemoryBudget(memoryLimit);
  budget.reserve(points.byteLength + simplices.byteLength + neighbors.byteLength, 'the triangulation');
  return budget;
}
