import type { HullStats } from './boundary';

/** The surface of a hull of full rank. The fields mean what they do in `Boundary`. */
export interface Mesh {
  readonly vertices: Uint32Array;
  readonly corners: Uint32Array;
  readonly neighbors: Int32Array;
}

/** What an algorithm returns. */
export interface Solution extends Mesh {
  readonly stats: HullStats;
}

export const NO_WORK: HullStats = {
  pointsProcessed: 0,
  facetsCreated: 0,
  distanceTests: 0,
  exactTests: 0,
  maxOutside: 0,
};

/** The mesh of a polygon whose vertices are in order. */
function polygonMesh(vertices: Uint32Array): Mesh {
  const last = vertices.length - 1;
  const corners = new Uint32Array(2 * vertices.length);
  const neighbors = new Int32Array(2 * vertices.length);
  for (let i = 0; i <= last; i++) {
    const next = i === last ? 0 : i + 1;
    corners[2 * i] = i;
    corners[2 * i + 1] = next;
    neighbors[2 * i] = next;
    neighbors[2 * i + 1] = i === 0 ? last : i - 1;
  }
  return { vertices, corners, neighbors };
}

/** {@link polygonMesh} from a ring of vertices, turned to start at the lowest index whatever algorithm made it. */
export function ringMesh(ring: Uint32Array): Mesh {
  let first = 0;
  for (let i = 1; i < ring.length; i++) if (ring[i] < ring[first]) first = i;
  const vertices = new Uint32Array(ring.length);
  vertices.set(ring.subarray(first));
  vertices.set(ring.subarray(0, first), ring.length - first);
  return polygonMesh(vertices);
}

/** A 2-d mesh of edges in any order, as a polygon in order. */
export function walkAround({ vertices, corners, neighbors }: Mesh): Mesh {
  const ring = new Uint32Array(vertices.length);
  for (let i = 0, edge = 0; i < ring.length; i++, edge = neighbors[2 * edge]) ring[i] = vertices[corners[2 * edge]];
  return ringMesh(ring);
}

/** `labels[index]` for each index. */
export function relabel(indexes: Uint32Array, labels: Uint32Array): Uint32Array {
  const result = new Uint32Array(indexes.length);
  for (let i = 0; i < indexes.length; i++) result[i] = labels[indexes[i]];
  return result;
}
