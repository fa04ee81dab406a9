import { dot, productError, rowAt, sumError } from '@hull/geom/internal';
import { vertexAt } from '../measure/chart';
import { roundExactEquation } from '../measure/equations';
import type { Solid } from '../measure/solid';
import type { Slab, ToleranceSpace } from './tolerance-space';

/** Facets whose normals have a dot product below this bend by far more than the 1e-9 that a normal may be off. */
const CLEARLY_BENT = 1 - 1e-11;

/**
 * The facets' planes, right to a small part of the tolerance all across the hull. `Hull.equations` are not: a narrow
 * facet's may be tilted by thousands of roundings.
 */
export class FacetPlanes {
  readonly #solid: Solid;
  readonly #space: ToleranceSpace;
  readonly #equations: Float64Array;
  readonly #isSettled: Uint8Array;

  constructor(solid: Solid, space: ToleranceSpace) {
    this.#solid = solid;
    this.#space = space;
    this.#equations = solid.equations.slice();
    this.#isSettled = new Uint8Array(solid.boundary.corners.length / solid.boundary.rank);
  }

  /** The unit normal, right to 1e-9. */
  roughNormalOf(facet: number): Float64Array {
    return this.#normalIn(this.#solid.equations, facet);
  }

  normalOf(facet: number): Float64Array {
    if (!this.#isSettled[facet] && !this.#isGoodEnough(facet))
      roundExactEquation(this.#solid.normals, facet, this.#equations);
    this.#isSettled[facet] = 1;
    return this.#normalIn(this.#equations, facet);
  }

  slabOf(facet: number): Slab {
    const { corners, rank } = this.#solid.boundary;
    return this.#space.slabThrough(corners[facet * rank], this.normalOf(facet));
  }

  /** The plane in the middle of a slab. Its offset is rounded once, since the hull may be far from the origin. */
  equationOf({ normal, vertex, direction, level, length, unit }: Slab): number[] {
    const point = vertexAt(this.#solid.boundary, vertex);
    let sum = 0;
    let lost = (level - dot(direction, this.#space.pointAt(vertex))) * length * unit;
    normal.forEach((x, k) => {
      const term = x * point[k];
      // Splitting a factor overflows near the largest doubles.
      lost += sumError(sum, term, sum + term) + (productError(x, point[k], term) || 0);
      sum += term;
    });
    return [...normal, 0 - (sum + (lost || 0))];
  }

  #normalIn(equations: Float64Array, facet: number): Float64Array {
    return rowAt(equations, this.#solid.boundary.dimension + 1, facet).subarray(0, -1);
  }

  /** A plane that fits the facet's own corners can only rise above other vertices if a neighbor is nearly level. */
  #isGoodEnough(facet: number): boolean {
    const { corners, neighbors, rank } = this.#solid.boundary;
    const normal = this.roughNormalOf(facet);
    const slab = this.#space.slabThrough(corners[facet * rank], normal);
    for (let slot = facet * rank; slot < (facet + 1) * rank; slot++) {
      if (!(Math.abs(this.#space.heightOf(corners[slot], slab)) <= slab.reach / 8)) return false;
      if (!(Math.abs(dot(normal, this.roughNormalOf(neighbors[slot]))) < CLEARLY_BENT)) return false;
    }
    return true;
  }
}
