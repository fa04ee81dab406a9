import { MemoryBudget } from '@hull/geom/internal';
import { type Mesh, meshOf } from '../mesh';
import { roundOffByAxis, roundOffOfSites } from '../tolerance/scale';
import { Thickness } from '../tolerance/thickness';
import { peel, tolerantMeshOf } from '../tolerance/tolerant-mesh';
import type { Traits } from '../traits';
import { CONTRAST } from './interpolate';

/**
 * Points that were rounded off a flat, such as shares that add up to 1, have an exact mesh of nothing but slivers. This
 * gives their triangulation within that flat, to interpolate on. Undefined for any other mesh.
 */
export function flattenedOf(mesh: Mesh): { mesh: Mesh; traits: Traits } | undefined {
  if (mesh.rank < 2) return undefined;
  const tolerance = roundOffOfSites(mesh);
  const byAxis = new Thickness(mesh, roundOffByAxis(mesh));
  const uniform = new Thickness(mesh, tolerance);
  for (let simplex = 0; simplex < mesh.simplexCount; simplex++) {
    if (!(byAxis.of(simplex) <= 1 && uniform.shortestEdge(simplex) >= CONTRAST)) return undefined;
  }
  const budget = new MemoryBudget(Infinity);
  const { whole, chart, distance } = tolerantMeshOf(mesh, tolerance, budget);
  if (!chart || chart.rank >= mesh.rank) return undefined;
  const peeled = peel(whole, distance);
  const inSpace = meshOf({ ...mesh, rank: whole.rank, axes: whole.axes.map((axis) => chart.axes[axis]) }, peeled);
  return { mesh: inSpace, traits: { tolerance, chart, isConvex: peeled === whole } };
}
