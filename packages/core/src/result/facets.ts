import type { Boundary } from '../boundary';
import { relabel } from '../mesh';

function edgesAround(vertices: Uint32Array): Uint32Array {
  const edges = new Uint32Array(2 * vertices.length);
  for (let i = 0; i < vertices.length; i++) {
    edges[2 * i] = vertices[i];
    edges[2 * i + 1] = vertices[i + 1 < vertices.length ? i + 1 : 0];
  }
  return edges;
}

/** The corners of the facets as input indexes. */
export function facetsOf(boundary: Boundary): Uint32Array {
  const { rank, vertices } = boundary;
  if (rank === 2) return edgesAround(vertices);
  // The indexes ascend, so if the last is one less than their count, each vertex's number is its input index.
  return vertices[vertices.length - 1] === vertices.length - 1 ? boundary.corners : relabel(boundary.corners, vertices);
}
