import type { Dual } from './dual';

export interface Numbering {
  readonly vertices: Float64Array;
  readonly vertexOfSimplex: Uint32Array;
}

/** Gives each distinct centre a number, in the order of the simplices. */
export function numberVertices({ budget, centers, leaders, mesh }: Dual): Numbering {
  const { dimension, simplexCount } = mesh;
  budget.reserve((8 * dimension + 4) * simplexCount, 'the Voronoi vertices');
  const vertexOfSimplex = new Uint32Array(simplexCount);
  let count = 0;
  for (let simplex = 0; simplex < simplexCount; simplex++) {
    vertexOfSimplex[simplex] = leaders[simplex] === simplex ? count++ : vertexOfSimplex[leaders[simplex]];
  }
  const vertices = new Float64Array(count * dimension);
  for (let simplex = 0, at = 0; simplex < simplexCount; simplex++) {
    if (leaders[simplex] !== simplex) continue;
    for (let axis = 0; axis < dimension; axis++) vertices[at++] = centers.coordinate(simplex, axis);
  }
  return { vertices, vertexOfSimplex };
}
