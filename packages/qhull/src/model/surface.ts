import type { Hull } from '@hull/core';
import { rowAt } from '@hull/geom/internal';
import { Facets } from './facets';
import { ungrouped } from './groups';
import { type Mesh, simplexOf } from './mesh';
import type { Vector } from './points';
import { thicknessOf } from './simplex';

/** The facets of a hull in Qhull's sense, and their planes. */
export interface Surface {
  readonly faces: Facets;
  readonly plane: (face: number) => Vector;
}

/** How far a normal of `Hull.equations` may be off. */
const NORMAL_ERROR = 1e-9;
/** Two simplices that are this many round-offs from sharing a plane are surely apart. */
const CLEARANCE = 8;

/** Whether any two neighbors may be coplanar up to round-off. In most inputs none are, and nothing needs merging. */
export function hasFlatRidge({ equations }: Hull, mesh: Mesh): boolean {
  const { simplices, neighbors, width, sites, roundOff } = mesh;
  const { coordinates } = sites;
  const margin = CLEARANCE * roundOff;
  for (let slot = 0; slot < neighbors.length; slot++) {
    const neighbor = neighbors[slot];
    const apex = simplices[slot];
    const origin = simplices[neighbor * width];
    let depth = 0;
    for (let axis = 0; axis < width; axis++) {
      const step = coordinates[origin * width + axis] - coordinates[apex * width + axis];
      depth += equations[neighbor * (width + 1) + axis] * step - NORMAL_ERROR * Math.abs(step);
    }
    if (depth > margin) continue;
    if (!(thicknessOf(sites, [...simplexOf(mesh, neighbor), apex]) > margin)) return true;
  }
  return false;
}

/** A facet for each simplex. */
export function simplicialSurface(hull: Hull, mesh: Mesh): Surface {
  const faces = new Facets(mesh, ungrouped(hull.facetCount));
  return { faces, plane: (face) => rowAt(hull.equations, mesh.width + 1, face) };
}

/** A facet for each of the hull's faces up to round-off. `restore` turns the hull's indexes into those of the mesh. */
export function mergedSurface(hull: Hull, mesh: Mesh, restore: (indexes: Uint32Array) => Uint32Array): Surface {
  const merged = hull.faces(mesh.roundOff);
  const groupOf = new Int32Array(hull.facetCount);
  const corners = new Uint8Array(mesh.sites.count);
  merged.forEach(({ facets, vertices }, face) => {
    for (const facet of facets) groupOf[facet] = face;
    for (const vertex of restore(vertices)) corners[vertex] = 1;
  });
  const seeds = merged.map(({ facets }) => facets[0]);
  const faces = new Facets(mesh, { groupOf, seeds }, (vertex) => corners[vertex] === 1);
  return { faces, plane: (face) => merged[face].equation };
}
