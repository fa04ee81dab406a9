import type { Precision } from '@hull/geom';
import { rowAt } from '@hull/geom/internal';
import type { Solid } from '../measure/solid';
import { Turns } from './convexity';
import { groupCoplanar } from './coplanar';
import type { Groups } from './groups';
import { FacetPlanes } from './planes';
import { boundsOfFaces, soundFaces } from './sound-faces';
import { ToleranceSpace } from './tolerance-space';

/** Facets that lie in one plane, merged. */
export interface Face {
  /**
   * The input indexes of the corners: a convex polygon, counter-clockwise from outside, at rank 3; from start to end at
   * rank 2; and ascending above.
   */
  readonly vertices: Uint32Array;
  /** The outward unit normal and then the offset, as in `Hull.equations`. */
  readonly equation: Float64Array;
  /** The numbers of the facets that were merged, ascending. Each facet is in one face. */
  readonly facets: Uint32Array;
}

interface Merged {
  readonly faces: Groups;
  /** The numbers of each face's corners. */
  readonly corners: number[][];
  equationOf(face: number): ArrayLike<number>;
}

function exactFaces({ boundary, equations, normals }: Solid): Merged {
  const { cells, areas } = groupCoplanar(normals);
  const equationOf = (face: number): Float64Array =>
    rowAt(equations, boundary.dimension + 1, cells.largestOf(face, areas));
  return { faces: cells, corners: boundsOfFaces(boundary, cells), equationOf };
}

function facesWithin(solid: Solid, space: ToleranceSpace): Merged {
  const { cells, areas } = groupCoplanar(solid.normals);
  const sizes = new Float64Array(cells.count);
  for (let facet = 0; facet < areas.length; facet++) sizes[cells.owners[facet]] += areas[facet];
  const order = Array.from(sizes.keys()).sort((a, b) => sizes[b] - sizes[a]);
  const planes = new FacetPlanes(solid, space);
  const turns = new Turns(solid.chart, space);
  const care = new Uint8Array(cells.count);
  const { merger, corners } = soundFaces({ boundary: solid.boundary, space, planes, turns, cells, areas, order, care });
  return { faces: merger.faces, corners, equationOf: (face) => planes.equationOf(merger.slabOf(face)) };
}

/** The faces of a hull of rank 1 or more, in the order of their first facets. */
export function facesOf(solid: Solid, tolerance: number | undefined, precision?: Precision): Face[] {
  const { boundary } = solid;
  const isExact = tolerance === 0 || boundary.rank === 1;
  const { faces, corners, equationOf } = isExact
    ? exactFaces(solid)
    : facesWithin(solid, new ToleranceSpace(boundary, tolerance, precision));
  // Faces are views of shared arrays, which costs far less than three buffers each.
  const width = boundary.dimension + 1;
  const planes = new Float64Array(faces.count * width);
  const indexes = new Uint32Array(corners.reduce((sum, list) => sum + list.length, 0));
  let end = 0;
  // A set keeps the order in which its members first appear.
  return Array.from(new Set(faces.owners), (face, position) => {
    const equation = rowAt(planes, width, position);
    equation.set(equationOf(face));
    for (const vertex of corners[face]) indexes[end++] = boundary.vertices[vertex];
    return {
      vertices: indexes.subarray(end - corners[face].length, end),
      equation,
      facets: faces.facetsOf(face).sort(),
    };
  });
}
