import { toInteger } from '@hull/geom/internal';
import type { Solid } from '../measure/solid';
import type { RationalPoint } from './rational-point';

/**
 * A point strictly inside: a mean of the vertices in which each has some weight. Up to rank 3 it is near the centroid,
 * because the plain mean can lie so close to a face with many corners that it sees the face's facets edge on.
 */
export function centerOf(solid: Solid): RationalPoint {
  const { coordinates, rank, boundary } = solid.chart;
  const { grid } = solid.normals.exact;
  const numerators = grid.map(() => 0n);
  let weight = 0n;
  for (let vertex = 0; vertex < boundary.vertices.length; vertex++) {
    // Vertex 0 is the apex of every cone.
    const share = rank > 3 ? 0 : vertex === 0 ? 1 : solid.content.shares[vertex];
    const own = BigInt(1 + Math.round(share * 2 ** 30));
    for (let k = 0; k < rank; k++) numerators[k] += own * toInteger(coordinates[vertex * rank + k], grid[k]);
    weight += own;
  }
  return { numerators, weight };
}
