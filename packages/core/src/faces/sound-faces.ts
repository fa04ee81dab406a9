import type { Boundary } from '../boundary';
import type { Groups } from './groups';
import { CONVEX, FaceMerger, type MergeInput } from './merge';
import { outlinesOf, simplifyOutlines } from './polygons';
import { simplifyVertexSets, vertexSetsOf } from './polytopes';
import { STRAIGHT } from './tolerance-space';

/** Care can spread from face to face. After this many attempts it is taken everywhere, which cannot fail. */
const PATIENT_ATTEMPTS = 8;

/** The first and the last vertex of each run of edges. */
function endsOf({ corners, neighbors }: Boundary, faces: Groups): number[][] {
  const ends = Array.from({ length: faces.count }, () => [0, 0]);
  faces.owners.forEach((face, edge) => {
    // Neighbor k lies opposite corner k, so it meets the edge at the other corner.
    if (faces.owners[neighbors[2 * edge + 1]] !== face) ends[face][0] = corners[2 * edge];
    if (faces.owners[neighbors[2 * edge]] !== face) ends[face][1] = corners[2 * edge + 1];
  });
  return ends;
}

/** The vertices that bound each face, in the order that `Face.vertices` promises. */
export function boundsOfFaces(boundary: Boundary, faces: Groups): number[][] {
  if (boundary.rank === 2) return endsOf(boundary, faces);
  return boundary.rank === 3 ? outlinesOf(boundary, faces) : vertexSetsOf(boundary, faces);
}

/** Of the vertices that bound each face, those that are corners to within the tolerance. */
function cornersOf({ boundary, cells, care }: MergeInput, merger: FaceMerger, lists: number[][]): number[][] {
  const { rank, vertices, corners } = boundary;
  // Every vertex of an exact face is one of its corners.
  if (rank === 2 || merger.slabs.size === 0) return lists;
  const facesAt = Array.from(vertices, (): number[] => []);
  lists.forEach((list, face) => {
    for (const vertex of list) facesAt[vertex].push(face);
  });
  if (rank > 3) return simplifyVertexSets(lists, facesAt, merger, rank);
  // A face that was grown convex is only sure to stay so if it keeps all of its vertices.
  const isPinned = new Uint8Array(vertices.length);
  corners.forEach((vertex, slot) => {
    if (care[cells.owners[Math.floor(slot / 3)]] === CONVEX && facesAt[vertex].length > 0) isPinned[vertex] = 1;
  });
  return simplifyOutlines(lists, facesAt, merger, isPinned);
}

/** Whether the corners make a convex polygon, or a segment, that leaves no vertex of the face's facets far out. */
function isSound({ boundary, space, turns }: MergeInput, merger: FaceMerger, face: number, polygon: number[]): boolean {
  const { rank, corners } = boundary;
  const slab = merger.slabOf(face);
  if (rank === 3 && !turns.isConvex(polygon, slab)) return false;
  const seen = new Set(polygon);
  // Facets come in order of growth, so the side that was near the last vertex is a good first guess.
  let guess = 0;
  const isNearSide = (vertex: number): boolean =>
    polygon.some((_, step) => {
      const side = (guess + step) % polygon.length;
      if (space.distanceToSegment(vertex, polygon[side], polygon[(side + 1) % polygon.length]) > STRAIGHT) return false;
      guess = side;
      return true;
    });
  for (const facet of merger.faces.facetsOf(face)) {
    for (const vertex of corners.subarray(facet * rank, (facet + 1) * rank)) {
      if (seen.has(vertex)) continue;
      seen.add(vertex);
      if (!isNearSide(vertex) && !(rank === 3 && turns.encloses(polygon, vertex, slab))) return false;
    }
  }
  return true;
}

/** Merges freely, and then again with more care wherever a face came out concave or lost a corner. */
export function soundFaces(input: MergeInput): { merger: FaceMerger; corners: number[][] } {
  const { boundary, cells, care } = input;
  for (let attempt = 1; ; attempt++) {
    const merger = new FaceMerger(input);
    const { faces } = merger;
    const lists = boundsOfFaces(boundary, faces);
    const corners = cornersOf(input, merger, lists);
    // Above rank 3 a face is a set of vertices, and has no outline that could be concave.
    if (boundary.rank > 3) return { merger, corners };
    let isSettled = true;
    for (let face = 0; face < faces.count; face++) {
      const facets = faces.facetsOf(face);
      const degree = care[cells.owners[facets[0]]];
      const isUntouched = !merger.slabs.has(face) && corners[face].join() === lists[face].join();
      if (degree === CONVEX || isUntouched || isSound(input, merger, face, corners[face])) continue;
      for (const facet of facets) care[cells.owners[facet]] = degree + 1;
      isSettled = false;
    }
    if (isSettled) return { merger, corners };
    if (attempt === PATIENT_ATTEMPTS) care.fill(CONVEX);
  }
}
