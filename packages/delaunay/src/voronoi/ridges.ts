import { directionsOf } from './cell/from-shape';
import { Slab } from './cell/slab';
import type { Dual } from './dual';
import { isRay } from './polyhedron/corner';
import { Frame } from './polyhedron/frame';
import { cornersOfFacet, unclippedShape } from './polyhedron/shape';
import type { VoronoiRidge } from './types';

/** The faces of the unclipped cells, each once, ordered by their sites. */
export function ridgesOf(dual: Dual, vertexOfSimplex: Uint32Array): VoronoiRidge[] {
  const slab = new Slab();
  const ridges: VoronoiRidge[] = [];
  for (let site = 0; site < dual.mesh.pointCount; site++) {
    const shape = unclippedShape(new Frame(dual, site));
    if (!shape) continue;
    for (const other of [...shape.facets.keys()].filter((wall) => wall > site).sort((a, b) => a - b)) {
      const corners = cornersOfFacet(shape, other);
      const vertices = corners.filter((corner) => !isRay(corner)).map(({ simplex }) => vertexOfSimplex[simplex]);
      ridges.push({
        sites: [site, other],
        vertices: slab.copyIndexes(vertices),
        rays: directionsOf(shape, corners.filter(isRay), slab),
        bounded: vertices.length === corners.length && shape.lines.length === 0,
      });
    }
  }
  return ridges;
}
