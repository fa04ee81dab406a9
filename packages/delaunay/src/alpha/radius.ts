import { exactDot, lengthOf, lowestBit, type MemoryBudget, ratioToDouble, toInteger } from '@hull/geom/internal';
import { isModerate, ROUNDING } from '../arithmetic/rounding';
import { Centers } from '../centers/centers';
import type { Mesh } from '../mesh';

/** A radius as the length of `spoke / denominator`, in the units of the exact sites. */
interface ExactRadius {
  readonly spoke: readonly bigint[];
  readonly denominator: bigint;
}

/** The circumradii of a mesh's simplices. */
export class Circumradii {
  readonly #mesh: Mesh;
  readonly #centers: Centers;

  constructor(mesh: Mesh, budget: MemoryBudget) {
    this.#mesh = mesh;
    this.#centers = new Centers(mesh, budget);
  }

  /** For each simplex, 1 if its circumradius is at most `radius` and otherwise 0, decided exactly. */
  within(radius: number): Uint8Array {
    const kept = new Uint8Array(this.#mesh.simplexCount);
    for (let simplex = 0; simplex < kept.length; simplex++) {
      const estimate = this.#roughly(simplex);
      const isSure = Math.abs(estimate - radius) > this.#errorOf(simplex, estimate);
      if (isSure ? estimate < radius : this.#isAtMost(this.#exactly(simplex), radius)) kept[simplex] = 1;
    }
    return kept;
  }

  /** The radius, right to the given share of it wherever doubles are that fine. */
  estimate(simplex: number, share: number): number {
    const estimate = this.#roughly(simplex);
    return this.#errorOf(simplex, estimate) < share * estimate ? estimate : this.roundedUp(simplex);
  }

  /** The least double that is no less than the radius. */
  roundedUp(simplex: number): number {
    const exact = this.#exactly(simplex);
    const { exponent } = this.#centers.exact;
    const radius = Float64Array.of(lengthOf(exact.spoke.map((x) => ratioToDouble(x, exact.denominator, exponent))));
    // Positive doubles are in the order of their bits.
    const bits = new BigInt64Array(radius.buffer);
    while (radius[0] > 0 && this.#isAtMost(exact, radius[0])) bits[0]--;
    while (!this.#isAtMost(exact, radius[0])) bits[0]++;
    return radius[0];
  }

  #roughly(simplex: number): number {
    const { points, simplices, dimension, rank } = this.#mesh;
    const site = simplices[simplex * (rank + 1)];
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const step = this.#centers.relative(simplex, axis, points[site * dimension + axis]);
      squared += step * step;
    }
    return Math.sqrt(squared);
  }

  #errorOf(simplex: number, estimate: number): number {
    const { dimension } = this.#mesh;
    if (!isModerate(estimate)) return Infinity;
    return dimension * this.#centers.error(simplex) + (dimension + 4) * ROUNDING * estimate;
  }

  #exactly(simplex: number): ExactRadius {
    const { simplices, rank } = this.#mesh;
    const { exact } = this.#centers;
    const center = exact.center(simplex);
    const denominator = center[center.length - 1];
    return {
      spoke: exact.point(simplices[simplex * (rank + 1)]).map((x, k) => center[k] - x * denominator),
      denominator,
    };
  }

  #isAtMost({ spoke, denominator }: ExactRadius, radius: number): boolean {
    if (radius === Infinity) return true;
    const unit = this.#centers.exact.exponent;
    const exponent = Math.min(unit, lowestBit(radius));
    return exactDot(spoke, spoke) << BigInt(2 * (unit - exponent)) <= (toInteger(radius, exponent) * denominator) ** 2n;
  }
}
