// Qhull's Delaunay regions: the simplices of a triangulation, merged where they share a sphere. A Voronoi diagram of
// @hull/delaunay also asks that their centers be close, which Qhull does not.

import { lengthOf } from '@hull/geom/internal';
import { flood, type Grouping, ungrouped } from './groups';
import { type Mesh, NONE, neighborsOf, simplexOf } from './mesh';
import { contentOf, EdgeSolver } from './simplex';

/** The circumsphere of one simplex at a time. */
class Sphere {
  readonly #mesh: Mesh;
  readonly #solver: EdgeSolver;
  #simplex = NONE;
  /** Relative to the first corner, which keeps a far origin out of the arithmetic. */
  #center: Float64Array = new Float64Array(0);
  /** The greatest power of a point that counts as on the sphere, times the solver's scale. */
  #slack = 0;

  constructor(mesh: Mesh) {
    this.#mesh = mesh;
    this.#solver = new EdgeSolver(mesh.sites);
  }

  /** Whether every vertex of `other` is within round-off of the sphere of `simplex`. */
  holds(simplex: number, other: number): boolean {
    const { simplices, width, sites } = this.#mesh;
    const { coordinates, dimension } = sites;
    const { scale } = this.#solver;
    if (simplex !== this.#simplex) this.#moveTo(simplex);
    const origin = simplices[simplex * width] * dimension;
    for (let slot = other * width; slot < (other + 1) * width; slot++) {
      let power = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const x = coordinates[simplices[slot] * dimension + axis] - coordinates[origin + axis];
        power += x * scale * (x - 2 * this.#center[axis]);
      }
      if (!(Math.abs(power) <= this.#slack)) return false;
    }
    // A flat simplex has no sphere.
    return this.#slack < Infinity;
  }

  #moveTo(simplex: number): void {
    this.#simplex = simplex;
    this.#center = this.#solver.centerOffset(simplexOf(this.#mesh, simplex));
    const radius = lengthOf(this.#center);
    // A point at δ from a sphere of radius r has a power of about 2rδ.
    this.#slack = 2 * this.#mesh.roundOff * (radius * this.#solver.scale);
  }
}

/** Groups the simplices that are cospherical up to round-off, around the largest, whose sphere is the surest. */
export function cosphericalGroups(mesh: Mesh): Grouping {
  const { neighbors, width, roundOff } = mesh;
  const count = neighbors.length / width;
  if (roundOff === 0) return ungrouped(count);
  const sphere = new Sphere(mesh);
  // Only a simplex that shares its sphere with a neighbor can start a group.
  const tied: { simplex: number; content: number }[] = [];
  for (let simplex = 0; simplex < count; simplex++) {
    for (let slot = simplex * width; slot < (simplex + 1) * width; slot++) {
      if (neighbors[slot] === NONE || !sphere.holds(simplex, neighbors[slot])) continue;
      tied.push({ simplex, content: contentOf(mesh.sites, simplexOf(mesh, simplex)) });
      break;
    }
  }
  return flood({
    count,
    seeds: tied.sort((a, b) => b.content - a.content).map(({ simplex }) => simplex),
    neighbors: (simplex) => neighborsOf(mesh, simplex),
    joins: (seed, simplex) => sphere.holds(seed, simplex),
  });
}
