// The faces of a polytope are the extreme rays of the cone of all (n, offset) with n·x + offset ≤ 0 at every vertex.

import { ERROR, largestMagnitude, lengthOf, MemoryBudget, PRECISE, ratioToDouble, rowAt } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import type { Face } from '../faces/faces';
import { raysByCutting } from '../halfspace/cone/double-description';
import { doublesFrom, transpose } from '../halfspace/cone/lists';
import { Rays } from '../halfspace/cone/rays';
import { ConeSystem } from '../halfspace/cone/system';

/** The ray, rounded. Its entries are multiples of small integers, so each is either clear of its error or 0. */
function roundRay(rays: Rays, ray: number): Float64Array {
  rays.refine(ray);
  const { vectors, width } = rays;
  const gap = rays.gap.share * vectors.sizeOf(ray);
  const rounded = new Float64Array(width).map((_, k) => {
    const at = vectors.start(ray) + k * PRECISE;
    const [value, error] = [vectors.numbers[at], vectors.numbers[at + ERROR]];
    if (Math.abs(value) + error < gap) return 0;
    return error < 2 ** -50 * Math.abs(value) ? value : NaN;
  });
  if (!rounded.includes(NaN)) return rounded;
  const exact = rays.exact(ray);
  const largest = largestMagnitude(exact);
  return Float64Array.from(exact, (x) => ratioToDouble(x, largest));
}

/** For each face, the ascending facets whose corners are all on it. */
function facetsByFace({ corners, rank, vertices }: Boundary, rays: Rays, faces: Int32Array): Uint32Array[] {
  const facesAt = transpose(rays.tight, faces, vertices.length, new MemoryBudget());
  const facets = Array.from(faces, (): number[] => []);
  for (let facet = 0, face = 0; facet * rank < corners.length; facet++) {
    const own = corners.subarray(facet * rank, (facet + 1) * rank);
    const holdsFacet = (candidate: number): boolean => own.every((corner) => rays.tight.has(faces[candidate], corner));
    if (!holdsFacet(face)) face = facesAt.view(own[0]).find(holdsFacet) as number;
    facets[face].push(facet);
  }
  return facets.map((list) => Uint32Array.from(list));
}

/** The exact faces of a boundary of full rank. Only reading a face's `facets` needs its triangulation. */
export function facesByCutting(boundary: Boundary): Face[] {
  const { dimension, vertices, coordinates } = boundary;
  const budget = new MemoryBudget();
  const width = dimension + 1;
  const entries = doublesFrom(budget, vertices.length * width).fill(1);
  for (let vertex = 0; vertex < vertices.length; vertex++)
    entries.set(rowAt(coordinates, dimension, vertex), vertex * width);
  const rays = new Rays(new ConeSystem({ entries, width, count: vertices.length }, budget), budget);
  raysByCutting(rays, budget);

  const faces = rays.list();
  let facets: Uint32Array[] | undefined;
  return Array.from(faces, (ray, face) => {
    const plane = roundRay(rays, ray);
    const length = lengthOf(plane.subarray(0, dimension));
    return {
      vertices: Uint32Array.from(rays.tight.view(ray), (vertex) => vertices[vertex]),
      equation: plane.map((x) => x / length),
      get facets() {
        facets ??= facetsByFace(boundary, rays, faces);
        return facets[face];
      },
    };
  });
}
