import { EPSILON, type MemoryBudget, sumError, UNDERFLOW } from '@hull/geom/internal';
import type { Mesh } from '../mesh';
import { ExactSites } from './exact-sites';
import { CenterOffsets } from './offsets';

/** The center of every simplex, with a bound on its error. */
export class Centers {
  readonly mesh: Mesh;
  /**
   * A record a simplex: the rounded coordinates, what their rounding left over, and the error of the two's sum. The
   * left-over keeps a center accurate relative to its sites when they lie far from the origin.
   */
  readonly records: Float64Array;
  readonly #stride: number;
  readonly #dimension: number;
  #exactSites: ExactSites | undefined;

  constructor(mesh: Mesh, budget: MemoryBudget) {
    const { dimension, simplexCount } = mesh;
    this.mesh = mesh;
    this.#dimension = dimension;
    this.#stride = 2 * dimension + 1;
    this.records = new Float64Array(budget.allocate('the circumcenters', 8 * this.#stride * simplexCount));

    if (simplexCount === 0) return;
    const offsets = new CenterOffsets(mesh);
    for (let simplex = 0; simplex < simplexCount; simplex++) {
      if (offsets.estimate(simplex)) this.#storeEstimate(simplex, offsets);
      else this.#storeExact(simplex);
    }
  }

  get exact(): ExactSites {
    this.#exactSites ??= new ExactSites(this.mesh);
    return this.#exactSites;
  }

  coordinate(simplex: number, axis: number): number {
    return this.records[simplex * this.#stride + axis];
  }

  /** A coordinate less `origin`: off by at most {@link error} and three roundings of its own size. */
  relative(simplex: number, axis: number, origin: number): number {
    const at = simplex * this.#stride + axis;
    return this.records[at] - origin + this.records[at + this.#dimension];
  }

  error(simplex: number): number {
    return this.records[simplex * this.#stride + 2 * this.#dimension];
  }

  /** Whether the bounds prove that two simplices have different centers. */
  differ(a: number, b: number): boolean {
    const { records } = this;
    const stride = this.#stride;
    const dimension = this.#dimension;
    const error = 2 * (this.error(a) + this.error(b));
    for (let axis = 0; axis < dimension; axis++) {
      const gap = this.relative(a, axis, records[b * stride + axis]) - records[b * stride + dimension + axis];
      if (Math.abs(gap) > error) return true;
    }
    return false;
  }

  #storeEstimate(simplex: number, { offset, reach, error }: CenterOffsets): void {
    const { records } = this;
    const dimension = this.#dimension;
    const { points, simplices, rank } = this.mesh;
    const first = simplices[simplex * (rank + 1)] * dimension;
    const at = simplex * this.#stride;
    for (let axis = 0; axis < dimension; axis++) {
      const sum = points[first + axis] + offset[axis];
      records[at + axis] = sum;
      // The left-over is exact, and no larger than the offset.
      records[at + dimension + axis] = sumError(points[first + axis], offset[axis], sum);
    }
    records[at + 2 * dimension] = error + 2 * EPSILON * reach;
  }

  #storeExact(simplex: number): void {
    const { records, exact } = this;
    const dimension = this.#dimension;
    const { points, simplices, rank } = this.mesh;
    const first = simplices[simplex * (rank + 1)];
    const center = exact.center(simplex);
    const rounded = exact.round(center);
    const offset = exact.round(center, exact.point(first));
    const at = simplex * this.#stride;
    let reach = 0;
    for (let axis = 0; axis < dimension; axis++) {
      records[at + axis] = rounded[axis];
      records[at + dimension + axis] = points[first * dimension + axis] - rounded[axis] + offset[axis];
      reach = Math.max(reach, Math.abs(offset[axis]), Math.abs(records[at + dimension + axis]));
    }
    records[at + 2 * dimension] = 8 * EPSILON * reach + UNDERFLOW;
  }
}
