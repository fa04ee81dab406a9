import { addMultiple, dot, lengthOf, normalize, rowAt } from '@hull/geom/internal';
import type { Generators, Planes } from './planes';

/** The dimension of a flat that holds the generators within the tolerance, grown by the furthest of them each time. */
export function rankWithin({ coordinates, vertexCount }: Generators, { dimension, distance, angle }: Planes): number {
  const count = coordinates.length / dimension;
  // What the flat so far leaves of each ray, and of the way from the first vertex to each other one.
  const rests = coordinates.map((x, at) => (at < vertexCount * dimension ? x - coordinates[at % dimension] : x));
  for (let rank = 0; rank < dimension; rank++) {
    let furthest = -1;
    // Distances are in units of the tolerance, so only one above 1 counts.
    let most = 1;
    for (let generator = 0; generator < count; generator++) {
      const excess = lengthOf(rowAt(rests, dimension, generator)) / (generator < vertexCount ? distance : angle);
      if (excess > most) {
        most = excess;
        furthest = generator;
      }
    }
    if (furthest < 0) return rank;
    const rest = rowAt(rests, dimension, furthest);
    const axis = normalize(rest);
    for (let generator = 0; generator < count; generator++) {
      const other = rowAt(rests, dimension, generator);
      addMultiple(other, axis, -dot(other, axis));
    }
    rest.fill(0);
  }
  return dimension;
}
