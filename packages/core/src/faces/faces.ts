import { dot, rowAt } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { vertexAt } from '../measure/chart';
import type { Solid } from '../measure/solid';
import { groupCoplanar } from './coplanar';
import { Gauge, type Slab } from './gauge';
import type { Groups } from './groups';
import { FaceMerger } from './merge';
import { outlinesOf, simplifyOutlines } from './polygons';
import { simplifyVertexSets, vertexSetsOf } from './polytopes';

/** Facets that lie in one plane, merged. */
export interface Face {
  /**
   * The input indexes of the corners: counter-clockwise from outside at rank 3, from start to end at rank 2, and
   * ascending above.
   */
  readonly vertices: Uint32Array;
  /** The outward unit normal and then the offset, as in `Hull.equations`. */
  readonly equation: Float64Array;
  /** The numbers of the facets that were merged, ascending. Each facet is in one face. */
  readonly facets: Uint32Array;
}

/** The first and the last vertex of each run of edges. */
function endsOf({ corners, neighbors }: Boundary, faces: Groups): number[][] {
  const ends = Array.from({ length: faces.count }, () => [0, 0]);
  for (let slot = 0; slot < corners.length; slot++) {
    const face = faces.owners[slot >> 1];
    // The neighbor in the facet's other slot shares this corner.
    if (faces.owners[neighbors[slot ^ 1]] !== face) ends[face][slot & 1] = corners[slot];
  }
  return ends;
}

function cornersOf(boundary: Boundary, faces: Groups, merger: FaceMerger | undefined): number[][] {
  const { rank, vertices } = boundary;
  if (rank === 2) return endsOf(boundary, faces);
  const lists = rank === 3 ? outlinesOf(boundary, faces) : vertexSetsOf(boundary, faces);
  // Every vertex of an exact face is one of its corners.
  if (!merger?.slabs.size) return lists;
  const facesAt = Array.from(vertices, (): number[] => []);
  lists.forEach((list, face) => {
    for (const vertex of list) facesAt[vertex].push(face);
  });
  return (rank === 3 ? simplifyOutlines : simplifyVertexSets)(lists, facesAt, merger, rank);
}

function equationOf(boundary: Boundary, { normal, level, length, unit }: Slab): number[] {
  return [...normal, 0 - dot(normal, vertexAt(boundary, 0)) - level * length * unit];
}

/** The faces of a hull of rank 1 or more, in the order of their first facets. */
export function facesOf(solid: Solid, tolerance: number | undefined): Face[] {
  const { boundary, equations } = solid;
  const { cells, areas } = groupCoplanar(solid.normals);
  const isExact = tolerance === 0 || boundary.rank === 1;
  const merger = isExact ? undefined : new FaceMerger(solid, new Gauge(boundary, tolerance), cells, areas);
  const faces = merger?.faces ?? cells;
  const lists = cornersOf(boundary, faces, merger);
  // Faces are views of shared arrays, which costs far less than three buffers each.
  const width = boundary.dimension + 1;
  const planes = new Float64Array(faces.count * width);
  const indexes = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
  let end = 0;
  return Array.from(new Set(faces.owners), (face, position) => {
    const facets = faces.facetsOf(face);
    const equation = rowAt(planes, width, position);
    const slab = merger?.slabs.get(face);
    equation.set(slab ? equationOf(boundary, slab) : rowAt(equations, width, faces.largestOf(face, areas)));
    for (const vertex of lists[face]) indexes[end++] = boundary.vertices[vertex];
    return { vertices: indexes.subarray(end - lists[face].length, end), equation, facets: facets.sort() };
  });
}
