import type { MemoryBudget } from '@hull/geom/internal';
import { NONE, wordsFrom } from './lists';
import type { Rays } from './rays';

/** The facets of a hull, each of `size` corners that go by their rows. The count of all rows stands for the origin. */
export interface Surface {
  readonly facets: Uint32Array;
  readonly neighbors: Int32Array;
  readonly size: number;
}

/** The corner of a facet's neighbor that the facet lacks. */
export function farCorner({ facets, neighbors, size }: Surface, facet: number, neighbor: number): number {
  let at = neighbor * size;
  while (neighbors[at] !== facet) at++;
  return facets[at];
}

/** Makes a ray of each face that has a facet which `isOnRay` accepts, and links the rays of faces that meet. */
export function raysOfFaces(
  rays: Rays,
  surface: Surface,
  isOnRay: (facet: number) => boolean,
  budget: MemoryBudget,
): void {
  const { facets, neighbors, size } = surface;
  const { tight } = rays;
  const facetCount = facets.length / size;
  const origin = rays.system.pointed.count;
  const owners = wordsFrom(budget, facetCount).fill(NONE);
  // The last ray on which each point was found to be tight, and the last ray to which each ray was linked.
  const tightOn = wordsFrom(budget, origin + 1).fill(NONE);
  const linkedTo = wordsFrom(budget, facetCount).fill(NONE);

  /** Gives the ray every facet in the plane of its first one, and links it to the earlier rays around them. */
  const spread = (ray: number, first: number): void => {
    const face = [first];
    owners[first] = ray;
    for (const facet of face) {
      for (let at = facet * size; at < (facet + 1) * size; at++) {
        const neighbor = neighbors[at];
        const other = owners[neighbor];
        if (other !== NONE) {
          if (other !== ray && linkedTo[other] !== ray) rays.link(ray, other);
          linkedTo[other] = ray;
          continue;
        }
        const far = farCorner(surface, facet, neighbor);
        if (tightOn[far] !== ray) {
          if (far !== origin && rays.side(ray, far) !== 0) continue;
          if (far !== origin) tight.push(ray, far);
          tightOn[far] = ray;
        }
        owners[neighbor] = ray;
        face.push(neighbor);
      }
    }
  };

  for (let first = 0; first < facetCount; first++) {
    if (owners[first] !== NONE || !isOnRay(first)) continue;
    const ray = rays.create();
    for (let at = first * size; at < (first + 1) * size; at++) {
      if (facets[at] !== origin) tight.insert(ray, facets[at]);
      tightOn[facets[at]] = ray;
    }
    if (!rays.vectors.solveByRefining(ray, tight.view(ray))) rays.solve(ray);
    spread(ray, first);
    if (tight.length(ray) >= rays.width) tight.view(ray).sort();
  }
}
