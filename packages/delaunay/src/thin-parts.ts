import { HullError } from '@hull/geom';
import { describe, difference, lengthOf, rowAt } from '@hull/geom/internal';
import { checkTriangulation } from './check-triangulation';
import { type Mesh, meshOf, NONE } from './mesh';
import { nearFlat } from './tolerance/near-flat';
import { thinRimOf } from './tolerance/peel';
import { peelRuleOf } from './tolerance/tolerant-mesh';
import type { Triangulation } from './triangulation';
import type { Voronoi } from './voronoi/diagram';

/**
 * Whether an exact result has parts that a `tolerance` of this distance is there to remove: vertices that near each
 * other, simplices that thin on the rim, or a flat that near all the points. It costs far less than a second result.
 */
export function hasThinParts(result: Triangulation | Voronoi, distance: number): boolean {
  const triangulation = (result as Partial<Voronoi> | undefined)?.triangulation ?? result;
  checkTriangulation(triangulation, 'hasThinParts');
  if (typeof distance !== 'number' || !(distance >= 0)) {
    throw new HullError('INVALID_INPUT', `The distance is ${describe(distance)}. Give a number of 0 or more.`);
  }
  const mesh = meshOf(triangulation, triangulation);
  if (mesh.rank < 1 || distance === 0) return false;
  if (hasShortEdge(mesh, distance)) return true;
  const { constrainedEdges } = triangulation;
  const rule = peelRuleOf(mesh, distance, constrainedEdges.length > 0 ? constrainedEdges : undefined);
  // Points within the distance of a flat lie in a slab twice as wide, so one thicker simplex spares the search for it.
  if (rule.thickness.of(0) <= 2 && (nearFlat(mesh, distance)?.rank ?? mesh.rank) < mesh.rank) return true;
  if (thinRimOf(mesh, rule)) return true;
  return 'vertexOfSimplex' in result && hasShortRidge(result, mesh, distance);
}

/** Whether two rows of a flat array are within a distance. Nearly all pairs fail on the first axis. */
function areNear(rows: Float64Array, width: number, a: number, b: number, distance: number): boolean {
  for (let axis = 0; axis < width; axis++) {
    if (Math.abs(rows[a * width + axis] - rows[b * width + axis]) > distance) return false;
  }
  return lengthOf(difference(rowAt(rows, width, a), rowAt(rows, width, b))) <= distance;
}

function hasShortEdge({ points, simplices, dimension, rank }: Mesh, distance: number): boolean {
  for (let start = 0; start < simplices.length; start += rank + 1) {
    for (let from = start; from < start + rank; from++) {
      for (let to = from + 1; to <= start + rank; to++) {
        if (areNear(points, dimension, simplices[from], simplices[to], distance)) return true;
      }
    }
  }
  return false;
}

function hasShortRidge(
  { vertices, vertexOfSimplex }: Voronoi,
  { neighbors, dimension, rank }: Mesh,
  distance: number,
): boolean {
  for (let at = 0; at < neighbors.length; at++) {
    if (neighbors[at] === NONE) continue;
    const here = vertexOfSimplex[Math.floor(at / (rank + 1))];
    const there = vertexOfSimplex[neighbors[at]];
    if (here < there && areNear(vertices, dimension, here, there, distance)) return true;
  }
  return false;
}
