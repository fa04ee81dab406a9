import { eachList, type Lists } from './lists';

/** What the mesh formats write. */
export interface Mesh {
  readonly dimension: number;
  readonly coordinates: ArrayLike<number>;
  readonly vertexCount: number;
  /** Vertex numbers: one for a point, two for a segment, more for a convex polygon, counter-clockwise from outside. */
  readonly elements: Lists;
}

export function meshOf(dimension: number, coordinates: ArrayLike<number>, elements: Lists): Mesh {
  return { dimension, coordinates, vertexCount: dimension > 0 ? coordinates.length / dimension : 0, elements };
}

/** The faces of a positive tetrahedron, each counter-clockwise from outside. */
const TETRAHEDRON = [
  [1, 2, 3],
  [0, 3, 2],
  [0, 1, 3],
  [0, 2, 1],
];

/** Each tetrahedron as a closed surface of its own. */
function tetrahedronFaces(tetrahedra: Lists): Lists {
  return {
    length: 4 * tetrahedra.length,
    at(position) {
      const corners = tetrahedra.at(position >>> 2) ?? [];
      return TETRAHEDRON[position & 3].map((corner) => corners[corner]);
    },
  };
}

/** Every triangle of some simplices, once: the way to show them in 4-d. */
export function trianglesWithin(simplices: Lists): Lists {
  const triangles: number[][] = [];
  /** By the lowest corner, since one set of all would outgrow what a `Set` holds. */
  const seen: Set<string>[] = [];
  for (const corners of eachList(simplices)) {
    corners.sort((a, b) => a - b);
    for (const [first, a] of corners.entries()) {
      seen[a] ??= new Set();
      for (const b of corners.slice(first + 1)) {
        for (const c of corners.filter((corner) => corner > b && !seen[a].has(`${b} ${corner}`))) {
          seen[a].add(`${b} ${c}`);
          triangles.push([a, b, c]);
        }
      }
    }
  }
  return triangles;
}

/** Simplices of any rank as elements of a mesh. */
export function simplexElements(simplices: Lists, rank: number): Lists {
  return rank < 3 ? simplices : rank === 3 ? tetrahedronFaces(simplices) : trianglesWithin(simplices);
}
