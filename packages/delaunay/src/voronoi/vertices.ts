import { NONE } from '../mesh';
import type { Dual } from './dual';

export interface Numbering {
  readonly vertices: Float64Array;
  readonly vertexOfSimplex: Uint32Array;
  /** For each simplex that leads others, the number of their vertex. */
  readonly vertexOfLeader: Int32Array;
}

/** Gives the center of each distinct one of the `leaders` a number, in the order in which they come. */
export function numberVertices({ budget, centers, mesh }: Dual, leaders: Int32Array): Numbering {
  const { dimension, simplexCount } = mesh;
  budget.reserve((8 * dimension + 8) * simplexCount, 'the Voronoi vertices');
  const vertexOfLeader = new Int32Array(simplexCount).fill(NONE);
  const vertexOfSimplex = new Uint32Array(leaders.length);
  let count = 0;
  for (let simplex = 0; simplex < leaders.length; simplex++) {
    if (vertexOfLeader[leaders[simplex]] === NONE) vertexOfLeader[leaders[simplex]] = count++;
    vertexOfSimplex[simplex] = vertexOfLeader[leaders[simplex]];
  }
  const vertices = new Float64Array(count * dimension);
  for (let leader = 0; leader < simplexCount; leader++) {
    if (vertexOfLeader[leader] === NONE) continue;
    const start = vertexOfLeader[leader] * dimension;
    for (let axis = 0; axis < dimension; axis++) vertices[start + axis] = centers.coordinate(leader, axis);
  }
  return { vertices, vertexOfSimplex, vertexOfLeader };
}
