import type { Boundary } from '../boundary';
import { ListSupport, NearestFinder } from '../query/nearest-finder';
import type { Groups } from './groups';
import type { FaceMerger } from './merge';
import { STRAIGHT } from './tolerance-space';

/** The vertices of each face, ascending. */
export function vertexSetsOf({ corners, rank, vertices }: Boundary, faces: Groups): number[][] {
  const lastFaces = new Int32Array(vertices.length).fill(-1);
  return Array.from({ length: faces.count }, (_, face) => {
    const set: number[] = [];
    for (let i = faces.starts[face]; i < faces.starts[face + 1]; i++) {
      for (let k = 0; k < rank; k++) {
        const vertex = corners[faces.members[i] * rank + k];
        if (lastFaces[vertex] !== face) set.push(vertex);
        lastFaces[vertex] = face;
      }
    }
    return set.sort((a, b) => a - b);
  });
}

/** Above rank 3: drops each vertex that lies, to the tolerance, among corners that are on all of its faces. */
export function simplifyVertexSets(
  sets: number[][],
  facesAt: number[][],
  { slabs, space }: FaceMerger,
  rank: number,
): number[][] {
  const finder = new NearestFinder(space.points, space.pointAt(0).length);
  const support = new ListSupport(space.points);
  const isCorner = facesAt.map((faces) => faces.some((face) => !slabs.has(face)));
  const kept = sets.map((set) => new Set(set.filter((vertex) => isCorner[vertex])));
  const mark = (vertex: number, keep: boolean): void => {
    isCorner[vertex] = keep;
    for (const face of facesAt[vertex]) {
      if (keep) kept[face].add(vertex);
      else kept[face].delete(vertex);
    }
  };
  const standsOut = (vertex: number, distance: number): boolean => {
    const around = facesAt[vertex].map((face) => kept[face]);
    const fewest = around.reduce((best, set) => (set.size < best.size ? set : best));
    const others = [...fewest].filter((other) => other !== vertex && around.every((set) => set.has(other)));
    support.members = others;
    return others.length === 0 || finder.find(space.pointAt(vertex), support, others[0], distance, distance) > distance;
  };
  const doubtful = [...facesAt.keys()].filter((vertex) => !isCorner[vertex]);
  // A corner is on more faces than a vertex between corners, so it comes first. Where the counts tie, a vertex may be
  // kept before the corners around it are, and the second pass drops it again.
  doubtful.sort((a, b) => facesAt[b].length - facesAt[a].length);
  for (const vertex of doubtful) mark(vertex, standsOut(vertex, STRAIGHT));
  for (const vertex of doubtful) if (isCorner[vertex]) mark(vertex, standsOut(vertex, 1));
  // A face keeps `rank` vertices however small it is.
  sets.forEach((set, face) => {
    for (let i = 0; kept[face].size < rank; i++) mark(set[i], true);
  });
  return sets.map((set) => set.filter((vertex) => isCorner[vertex]));
}
