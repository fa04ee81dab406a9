import { HullError } from '@hull/geom';
import { checkTriangulation } from './check-triangulation';
import { next } from './constraints/sides';
import { mirrorSlot, NONE, pointAt } from './mesh';
import type { Triangulation } from './triangulation';

/** A plane triangulation in the arrays of the library Delaunator. */
export interface DelaunatorArrays {
  /** x and y of each input point. */
  coords: Float64Array;
  /** Three point indexes a triangle, clockwise with y up. Half-edge `e` starts at point `triangles[e]`. */
  triangles: Uint32Array;
  /** For each half-edge, the opposite one in the adjacent triangle, or -1 on the boundary. */
  halfedges: Int32Array;
  /** The points on the boundary, clockwise with y up. Collinear input has no triangles, and all its vertices here. */
  hull: Uint32Array;
}

/** Reversing a triangle turns the side opposite vertex 0, 1 or 2 into half-edge 1, 0 or 2 of (v0, v2, v1). */
const HALFEDGE_OF_SIDE = [1, 0, 2];

/**
 * Converts a 2-d triangulation for code that is written for Delaunator. Triangles keep their numbers. The arrays are
 * new on each call, so the consumer may change them.
 */
export function toDelaunator(triangulation: Triangulation): DelaunatorArrays {
  checkTriangulation(triangulation, 'toDelaunator');
  const { points, simplices, neighbors, simplexCount, dimension, rank } = triangulation;
  if (dimension !== 2 && rank >= 0) {
    throw new HullError(
      'INVALID_INPUT',
      `Delaunator's arrays describe 2-d points, but these are ${dimension}-d. Triangulate two of the coordinates.`,
    );
  }
  const coords = points.slice();
  if (rank < 2)
    return { coords, triangles: new Uint32Array(0), halfedges: new Int32Array(0), hull: line(triangulation) };

  const triangles = new Uint32Array(simplices.length);
  const halfedges = new Int32Array(simplices.length).fill(NONE);
  const rim: number[] = [];
  for (let triangle = 0; triangle < simplexCount; triangle++) {
    const start = 3 * triangle;
    for (let k = 0; k < 3; k++) {
      const halfedge = start + HALFEDGE_OF_SIDE[k];
      triangles[halfedge] = simplices[start + ((k + 2) % 3)];
      if (neighbors[start + k] === NONE) {
        rim.push(halfedge);
      } else {
        const mirror = mirrorSlot(triangulation, triangle, k);
        halfedges[halfedge] = mirror - (mirror % 3) + HALFEDGE_OF_SIDE[mirror % 3];
      }
    }
  }
  let ring = ringFrom(rim[0], halfedges);
  if (ring.length < rim.length) {
    const leftmost = rim.reduce((best, edge) =>
      coords[2 * triangles[edge]] < coords[2 * triangles[best]] ? edge : best,
    );
    ring = ringFrom(leftmost, halfedges);
  }
  return { coords, triangles, halfedges, hull: Uint32Array.from(ring, (edge) => triangles[edge]) };
}

/** The half-edges of one ring of the boundary, in order. A mesh with holes or several pieces has more than one. */
function ringFrom(first: number, halfedges: Int32Array): number[] {
  const ring: number[] = [];
  let edge = first;
  do {
    ring.push(edge);
    edge = next(edge);
    while (halfedges[edge] !== NONE) edge = next(halfedges[edge]);
  } while (edge !== first);
  return ring;
}

/** The vertices of collinear input, by x and then y. */
function line(triangulation: Triangulation): Uint32Array {
  return Uint32Array.from(new Set(triangulation.simplices)).sort((i, j) => {
    const a = pointAt(triangulation, i);
    const b = pointAt(triangulation, j);
    return a[0] - b[0] || a[1] - b[1];
  });
}
