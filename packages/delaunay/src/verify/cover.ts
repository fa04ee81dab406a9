// A connected mesh covers a convex set once if its rim is convex at every ridge, faces away from one simplex, and a point
// of that simplex is in no other (after Mehlhorn and others, 1999).
import { addMultiple } from '@hull/geom/internal';
import { type Mesh, mirrorSlot, NONE, pointAt, verticesOf } from '../mesh';
import { Barycentric } from '../query/barycentric';
import { orientationTest } from '../simplex/orientation';

/** The mean of a simplex's vertices, rounded. */
export function centroidOf(mesh: Mesh, simplex: number): Float64Array {
  const centroid = new Float64Array(mesh.dimension);
  for (const vertex of verticesOf(mesh, simplex)) addMultiple(centroid, pointAt(mesh, vertex), 1 / (mesh.rank + 1));
  return centroid.map((x) => Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE)));
}

export function* overlapFaults(mesh: Mesh): Generator<string> {
  if (mesh.rank < 1) return;
  const barycentric = new Barycentric(mesh);
  const leastShare = (simplex: number, point: Float64Array): number => {
    barycentric.findSigns(simplex, point);
    return Math.min(...barycentric.coordinates);
  };
  for (let inner = 0; inner < mesh.simplexCount; inner++) {
    const point = centroidOf(mesh, inner);
    // The rounded centroid of a sliver may miss it.
    if (leastShare(inner, point) <= 0) continue;
    for (let other = 0; other < mesh.simplexCount; other++) {
      if (other !== inner && leastShare(other, point) >= 0) yield `Simplices ${inner} and ${other} overlap.`;
    }
    return;
  }
}

export function* convexityFaults(mesh: Mesh): Generator<string> {
  const { neighbors, rank } = mesh;
  if (rank < 2) return;
  const orientationAt = orientationTest(mesh);
  const probe = new Uint32Array(rank + 1);
  for (let slot = neighbors.indexOf(NONE); slot >= 0; slot = neighbors.indexOf(NONE, slot + 1)) {
    const simplex = Math.floor(slot / (rank + 1));
    const k = slot % (rank + 1);
    const vertices = verticesOf(mesh, simplex);
    const others = vertices.filter((_, j) => j !== k).map((vertex) => acrossRidge(mesh, simplex, vertices[k], vertex));
    const beyond = [...others, ...verticesOf(mesh, 0)].find((vertex) => {
      probe.set(vertices);
      probe[k] = vertex;
      return !vertices.includes(vertex) && orientationAt(probe, 0) < 0;
    });
    if (beyond !== undefined) yield `The rim is not convex: point ${beyond} is beyond a facet of simplex ${simplex}.`;
  }
}

export const isConvex = (mesh: Mesh): boolean => convexityFaults(mesh).next().done === true;

/**
 * The rim facet of a simplex that leaves out `apex` has a ridge that also leaves out `vertex`. This turns round that
 * ridge to the rim facet on its other side, and gives the vertex that this adds to the ridge.
 */
function acrossRidge(mesh: Mesh, first: number, apex: number, vertex: number): number {
  const { simplices, neighbors, rank } = mesh;
  for (let simplex = first, ahead = apex, behind = vertex; ; ) {
    const k = verticesOf(mesh, simplex).indexOf(behind);
    const next = neighbors[simplex * (rank + 1) + k];
    if (next === NONE) return ahead;
    behind = ahead;
    ahead = simplices[mirrorSlot(mesh, simplex, k)];
    simplex = next;
  }
}
