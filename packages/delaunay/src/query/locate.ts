import { ExactSpan } from '@hull/geom/internal';
import { type Mesh, NONE, verticesOf } from '../mesh';
import { exactSimplex } from '../simplex/exact-simplex';
import type { Barycentric } from './barycentric';

/**
 * A simplex that holds the point, or NONE. Each step crosses a facet that the point is beyond. Among cospherical points
 * a fixed choice could go round in a circle, so the choice is random (Devillers, Pion and Teillaud, 2002), from the
 * same seed on every call.
 */
export function locate(mesh: Mesh, barycentric: Barycentric, start: number, query: Float64Array): number {
  if (mesh.rank < mesh.dimension && !isInFlat(mesh, query)) return NONE;
  const width = mesh.rank + 1;
  const { coordinates } = barycentric;
  let simplex = start;
  for (let random = 1; simplex !== NONE; ) {
    barycentric.findSigns(simplex, query);
    random = (Math.imul(random, 1664525) + 1013904223) | 0;
    const first = (random >>> 16) % width;
    let step = 0;
    while (step < width && coordinates[(first + step) % width] >= 0) step++;
    if (step === width) break;
    simplex = mesh.neighbors[simplex * width + ((first + step) % width)];
  }
  return simplex;
}

function isInFlat(mesh: Mesh, point: Float64Array): boolean {
  const { edges, query } = exactSimplex(mesh, verticesOf(mesh, 0), point);
  const span = new ExactSpan();
  for (const edge of edges) span.add(edge);
  return span.contains(query);
}
