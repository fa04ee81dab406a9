import { EPSILON, type ExactPlane, exactHeight } from '@hull/geom/internal';
import type { FacetNormals } from '../measure/facet-normals';
import { Groups, UNGROUPED } from './groups';

/** Whether floating point cannot tell the vertex from the plane of the current facet, which has the corner `origin`. */
function isNearPlane({ simplex, scaled, chart: { rank } }: FacetNormals, origin: number, vertex: number): boolean {
  let height = 0;
  let error = 0;
  for (let k = 0; k < rank; k++) {
    const step = scaled[vertex * rank + k] - scaled[origin * rank + k];
    height += simplex.normal[k] * step;
    error += (simplex.error + (rank + 2) * EPSILON * Math.abs(simplex.normal[k])) * (Math.abs(step) + 1e-30);
  }
  return !(Math.abs(height) > error);
}

/** The exact faces, here called cells, and the facets' areas in some common unit. */
export function groupCoplanar(normals: FacetNormals): { cells: Groups; areas: Float64Array } {
  const { rank, boundary } = normals.chart;
  const { corners, neighbors } = boundary;
  const areas = new Float64Array(corners.length / rank);
  const cells = new Groups(areas.length);
  for (let seed = 0; seed < areas.length; seed++) {
    if (cells.owners[seed] !== UNGROUPED) continue;
    const first = cells.size;
    let plane: ExactPlane | undefined;
    cells.add(seed);
    areas[seed] = normals.compute(seed, Infinity) || 0;
    // Below rank 3, facets on extreme points are never coplanar.
    for (let i = first; i < cells.size && rank > 2; i++) {
      const facet = cells.members[i];
      for (let k = 0; k < rank; k++) {
        const neighbor = neighbors[facet * rank + k];
        if (cells.owners[neighbor] !== UNGROUPED) continue;
        const apex = corners[neighbors.indexOf(facet, neighbor * rank)];
        if (!isNearPlane(normals, corners[seed * rank], apex)) continue;
        plane ??= normals.exact.plane(seed);
        if (exactHeight(plane, normals.exact.point(apex)) === 0n) cells.add(neighbor);
      }
    }
    for (let i = first + 1; i < cells.size; i++)
      areas[cells.members[i]] = normals.compute(cells.members[i], Infinity) || 0;
    cells.close();
  }
  return { cells, areas };
}
