import type { Mesh } from '../mesh';
import { ExactSites } from './exact-sites';
import { CenterOffsets } from './offsets';

/** For each simplex, the point of its flat that has equal power to all its vertices. */
export function circumcentersOf(mesh: Mesh): Float64Array {
  const { points, simplices, simplexCount, dimension, rank } = mesh;
  const centers = new Float64Array(simplexCount * dimension);
  if (simplexCount === 0) return centers;
  const offsets = new CenterOffsets(mesh);
  let exact: ExactSites | undefined;
  for (let simplex = 0, at = 0; simplex < simplexCount; simplex++, at += dimension) {
    if (offsets.estimate(simplex)) {
      const first = simplices[simplex * (rank + 1)] * dimension;
      for (let axis = 0; axis < dimension; axis++) centers[at + axis] = points[first + axis] + offsets.offset[axis];
    } else {
      exact ??= new ExactSites(mesh);
      centers.set(exact.round(exact.center(simplex)), at);
    }
  }
  return centers;
}
