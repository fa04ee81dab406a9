import { type ExactPlane, exactHeight } from '@hull/geom/internal';
import type { FacetNormals } from '../measure/facet-normals';
import { Groups, UNGROUPED } from './groups';

/** Groups the facets into cells, which are the faces in exact arithmetic. It also gives their areas, in a common unit. */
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
        // The neighbor's corner that is not on this facet.
        const apex = corners[neighbors.indexOf(facet, neighbor * rank)];
        if (Math.abs(normals.heightOf(apex)) > normals.heightError) continue;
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
