import { orientationOfRows } from '@hull/geom/internal';
import { type Mesh, NONE } from '../mesh';

/** A group of triangles with one label that are joined by edges. */
export interface Piece {
  readonly label: number;
  readonly triangles: readonly number[];
  /** Point indexes: the outer ring, then the holes. Rings may touch at a point, but none touches itself. */
  readonly rings: Uint32Array[];
}

/** The pieces of a 2-d mesh whose triangles have labels. Those with the label 0 are left out. */
export function piecesOf(mesh: Mesh, labels: ArrayLike<number>): Piece[] {
  const pieces: Piece[] = [];
  const reached = new Uint8Array(mesh.simplexCount);
  for (let triangle = 0; triangle < mesh.simplexCount; triangle++) {
    if (labels[triangle] === 0 || reached[triangle]) continue;
    const triangles = [triangle];
    const rings = ringsOf(edgesOfPiece(mesh, labels, triangles, reached));
    const outer = rings.length === 1 ? 0 : rings.findIndex((ring) => isCounterClockwise(mesh, ring));
    pieces.push({ label: labels[triangle], triangles, rings: [rings[outer], ...rings.filter((_, k) => k !== outer)] });
  }
  return pieces;
}

/**
 * Floods a piece from the one triangle in `triangles`, and adds the others. Returns where its boundary edges lead from
 * each point, inside on the left.
 */
function edgesOfPiece(
  mesh: Mesh,
  labels: ArrayLike<number>,
  triangles: number[],
  reached: Uint8Array,
): Map<number, number[]> {
  const { simplices, neighbors } = mesh;
  const edges = new Map<number, number[]>();
  const [first] = triangles;
  const pending = [first];
  reached[first] = 1;
  for (let triangle = pending.pop(); triangle !== undefined; triangle = pending.pop()) {
    for (let slot = 0; slot < 3; slot++) {
      const next = neighbors[3 * triangle + slot];
      if (next === NONE || labels[next] !== labels[first]) {
        const from = simplices[3 * triangle + ((slot + 1) % 3)];
        if (!edges.has(from)) edges.set(from, []);
        edges.get(from)?.push(simplices[3 * triangle + ((slot + 2) % 3)]);
      } else if (!reached[next]) {
        reached[next] = 1;
        pending.push(next);
        triangles.push(next);
      }
    }
  }
  return edges;
}

/**
 * Follows the edges, and cuts off a ring whenever the path meets itself. Rings that touched in a cycle would part the
 * piece, so the only loops are its rings, whichever way the path turns where two touch.
 */
function ringsOf(edges: Map<number, number[]>): Uint32Array[] {
  const rings: Uint32Array[] = [];
  const positions = new Map<number, number>();
  for (const start of edges.keys()) {
    const path: number[] = [];
    for (let point = start; point !== NONE; point = edges.get(point)?.pop() ?? NONE) {
      const position = positions.get(point);
      if (position !== undefined) {
        const ring = path.splice(position);
        for (const passed of ring) positions.delete(passed);
        rings.push(Uint32Array.from(ring));
      }
      positions.set(point, path.push(point) - 1);
    }
    positions.delete(start);
  }
  return rings;
}

/** A simple ring turns its own way at its least point, which is a corner of its convex hull. */
function isCounterClockwise({ points }: Mesh, ring: Uint32Array): boolean {
  const pointAt = (k: number): number[] => {
    const index = ring[k % ring.length];
    return [points[2 * index], points[2 * index + 1]];
  };
  let least = 0;
  for (let k = 1; k < ring.length; k++) {
    const [here, best] = [2 * ring[k], 2 * ring[least]];
    if ((points[here] - points[best] || points[here + 1] - points[best + 1]) < 0) least = k;
  }
  return orientationOfRows([pointAt(least + ring.length - 1), pointAt(least), pointAt(least + 1)]) > 0;
}
