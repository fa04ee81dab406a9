import { lengthOf } from '@hull/geom/internal';
import type { Constraints } from '../constraints/constraints';
import { valueAtVertex } from '../constraints/values';
import { type Mesh, NONE } from '../mesh';
import { thinRimOf } from '../tolerance/peel';
import { roundOffByAxis } from '../tolerance/scale';
import { Thickness } from '../tolerance/thickness';
import { InterpolatorAlongRows } from './interpolate-rows';
import type { Locator } from './locate';
import { Rim } from './rim';

/**
 * A length counts as round-off only beside a simplex that is this many times larger. So points that differ in just
 * their last bits, and a cluster beside a far outlier, are taken as they are.
 */
export const CONTRAST = 64;

/** For each simplex, 1 if it lies along the rim and is only round-off thick; undefined if none does. */
function roundOffRimOf(mesh: Mesh, roundOffs: Float64Array): Uint8Array | undefined {
  return thinRimOf(mesh, { thickness: new Thickness(mesh, roundOffs), flatness: CONTRAST, keepsVertices: true });
}

/**
 * Linear interpolation. Points that were meant to lie along a straight rim are joined by slivers that skip some of them,
 * and a value from such a sliver would ignore those. So a query in one, or just outside, goes to the nearest place of
 * the rest of the mesh.
 */
export class Interpolator {
  /** The short way for rows of queries, where the mesh has one. */
  readonly rows: InterpolatorAlongRows | undefined;
  readonly #mesh: Mesh;
  readonly #locator: Locator;
  readonly #query: Float64Array;
  readonly #tolerance: number;
  readonly #constraints: Constraints | undefined;
  readonly #roundOffs: Float64Array;
  /** No query that is further out than this is answered. */
  readonly #reach: number;
  readonly #slivers: Uint8Array | undefined;
  readonly #vertices: Uint32Array;
  readonly #gap: Float64Array;
  #rim: Rim | undefined;

  /** Each value is for the point that `query` then holds, which is also the locator's. */
  constructor(mesh: Mesh, locator: Locator, query: Float64Array, tolerance: number, constraints?: Constraints) {
    this.#mesh = mesh;
    this.#locator = locator;
    this.#query = query;
    this.#tolerance = tolerance;
    this.#constraints = constraints;
    this.#roundOffs = roundOffByAxis(mesh);
    this.#reach = Math.max(tolerance, lengthOf(this.#roundOffs));
    this.#slivers = roundOffRimOf(mesh, this.#roundOffs);
    this.rows = locator.barycentric.areas && new InterpolatorAlongRows(mesh, this.#slivers);
    this.#vertices = new Uint32Array(mesh.rank + 1);
    this.#gap = new Float64Array(mesh.dimension);
  }

  /** The value at the query. Outside the mesh it is NaN, or with `isExtended` the value at the nearest place. */
  find(values: ArrayLike<number>, isExtended: boolean): number {
    const { simplices, rank, dimension } = this.#mesh;
    const simplex = this.#locator.find();
    if (simplex !== NONE) {
      const shares = this.#locator.sharesIn(simplex);
      const vertices = this.#vertices;
      for (let k = 0; k <= rank; k++) vertices[k] = simplices[simplex * (rank + 1) + k];
      if (rank < dimension && !isExtended && !this.#isInFlat(simplex, shares)) return Number.NaN;
      if (!this.#slivers?.[simplex] || shares.includes(1)) return this.#mean(values, vertices, shares, rank + 1);
    }

    this.#rim ??= new Rim(this.#mesh, this.#slivers);
    const rim = this.#rim;
    const isAnswered = isExtended || simplex !== NONE;
    if (!rim.find(this.#query, isAnswered ? Infinity : this.#reach)) return Number.NaN;
    if (!isAnswered && !this.#isNear(rim.simplex, rim.vertices, rim.shares, rim.count)) return Number.NaN;
    return this.#mean(values, rim.vertices, rim.shares, rim.count);
  }

  #isInFlat(simplex: number, shares: Float64Array): boolean {
    return this.#isNear(simplex, this.#vertices, shares, shares.length) || this.#locator.isInFlat();
  }

  #mean(values: ArrayLike<number>, vertices: Uint32Array, shares: Float64Array, count: number): number {
    let sum = 0;
    for (let k = 0; k < count; k++) {
      // A missing value must not spread from a vertex that has no share.
      if (shares[k] !== 0) sum += shares[k] * valueAtVertex(values, vertices[k], this.#mesh, this.#constraints);
    }
    return sum;
  }

  /** Whether the query is within the tolerance or round-off of a place in a simplex. */
  #isNear(simplex: number, vertices: Uint32Array, shares: Float64Array, count: number): boolean {
    const { points, simplices, dimension, rank } = this.#mesh;
    const gap = this.#gap;
    let size = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const origin = points[vertices[0] * dimension + axis];
      gap[axis] = this.#query[axis] - origin;
      for (let k = 1; k < count; k++) gap[axis] -= shares[k] * (points[vertices[k] * dimension + axis] - origin);
      for (let at = simplex * (rank + 1); at < (simplex + 1) * (rank + 1); at++) {
        size = Math.max(size, Math.abs(points[simplices[at] * dimension + axis] - origin));
      }
    }
    const distance = lengthOf(gap);
    if (distance <= this.#tolerance) return true;
    let roundOff = 0;
    for (let axis = 0; axis < dimension; axis++) roundOff += (Math.abs(gap[axis]) / distance) * this.#roundOffs[axis];
    return distance <= roundOff && distance * CONTRAST <= size;
  }
}
