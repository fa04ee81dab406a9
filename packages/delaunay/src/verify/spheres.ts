import { constrainedSides } from '../constraints/constraints';
import { mergedRepresentativesOf, omittedOf, representativesOf } from '../duplicates';
import { type Mesh, mirrorSlot, NONE, pointAt } from '../mesh';
import { Locator } from '../query/locate';
import { type SphereTest, sphereTest } from '../simplex/cospherical';
import type { Claim } from '../storage/claim';

/** Positive where a point breaks the rule of the mesh's kind. */
function conflictTest(mesh: Mesh): SphereTest {
  const sideOf = sphereTest(mesh);
  return mesh.furthest ? (simplex, point) => -sideOf(simplex, point) : sideOf;
}

function conflictOf({ furthest, heights }: Mesh, point: number, simplex: number): string {
  const place = heights ? 'below the plane' : furthest ? 'outside the sphere' : 'inside the sphere';
  return `Point ${point} is ${place} of simplex ${simplex}.`;
}

/** If no vertex is inside the sphere of a neighboring simplex, none is inside any (Delaunay, 1934). */
export function* sphereFaults({ mesh, constraints }: Claim): Generator<string> {
  const { simplices, neighbors, rank } = mesh;
  if (rank < 1) return;
  const conflict = conflictTest(mesh);
  const isFixed = constraints && constrainedSides(mesh, constraints.constrainedEdges);
  for (let slot = 0; slot < neighbors.length; slot++) {
    const simplex = Math.floor(slot / (rank + 1));
    if (neighbors[slot] < simplex || isFixed?.[slot]) continue;
    const point = simplices[mirrorSlot(mesh, simplex, slot % (rank + 1))];
    if (conflict(simplex, point) > 0) yield conflictOf(mesh, point, simplex);
  }
}

export function representativesIn({ mesh, counted }: Claim): Int32Array {
  const omitted = omittedOf(mesh);
  return counted ? mergedRepresentativesOf(mesh, omitted, counted.mergedInto) : representativesOf(mesh, omitted);
}

/** A point that is no vertex must repeat an earlier one, or be left out by the rule of the mesh's kind. */
export function* pointFaults(claim: Claim): Generator<string> {
  const { mesh, counted, constraints } = claim;
  if (mesh.rank < 0) return;
  for (const vertex of counted ? new Set(mesh.simplices) : []) {
    const other = counted?.mergedInto[vertex] ?? vertex;
    if (other !== vertex) yield `Point ${vertex} is a vertex, but is within the tolerance of point ${other}.`;
  }

  const representatives = representativesIn(claim);
  const isPlain = !mesh.weights && !mesh.heights && !mesh.furthest;
  const query = new Float64Array(mesh.dimension);
  const locator = new Locator(mesh, !counted && !constraints?.isPolygon, query);
  const conflict = conflictTest(mesh);
  for (const point of omittedOf(mesh)) {
    const vertex = representatives[point];
    if ((counted?.mergedInto[point] ?? point) !== point) continue;
    if (isPlain && vertex !== NONE) {
      if (vertex > point) yield `Point ${vertex} is a vertex, but repeats point ${point}.`;
      continue;
    }
    query.set(pointAt(mesh, point));
    const simplex = locator.find();
    const mayBeOutside = constraints?.isPolygon || (counted && !isPlain);
    if (simplex === NONE ? !mayBeOutside : isPlain) yield `Point ${point} is no vertex, and repeats none.`;
    else if (simplex !== NONE && conflict(simplex, point) > 0) yield conflictOf(mesh, point, simplex);
  }
}
