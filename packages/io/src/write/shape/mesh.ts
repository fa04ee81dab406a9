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
      const corners = tetrahedra.at(Math.floor(position / 4)) ?? [];
      return TETRAHEDRON[position % 4].map((corner) => corners[corner]);
    },
  };
}

/** Every triangle of some simplices, once: the way to show them in 4-d. */
export function trianglesWithin(simplices: Lists): Lists {
  const triangles: number[][] = [];
  // For each lowest corner, the pairs of other corners so far. One set of all would outgrow what a `Set` holds.
  const seen: Set<string>[] = [];
  const add = (a: number, b: number, c: number): void => {
    const pair = `${b} ${c}`;
    seen[a] ??= new Set();
    if (seen[a].has(pair)) return;
    seen[a].add(pair);
    triangles.push([a, b, c]);
  };
  for (const corners of eachList(simplices)) {
    corners.sort((a, b) => a - b);
    for (let i = 0; i < corners.length; i++) {
      for (let j = i + 1; j < corners.length; j++) {
        for (let k = j + 1; k < corners.length; k++) add(corners[i], corners[j], corners[k]);
      }
    }
  }
  return triangles;
}

/** Simplices of any rank as elements of a mesh. */
export function simplexElements(simplices: Lists, rank: number): Lists {
  return rank < 3 ? simplices : rank === 3 ? tetrahedronFaces(simplices) : trianglesWithin(simplices);
}
