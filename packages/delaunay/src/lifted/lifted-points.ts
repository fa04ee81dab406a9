import {
  EPSILON,
  type ExactPoints,
  exactDifference,
  exactDot,
  exponentAbove,
  type MemoryBudget,
  powerOfTwo,
  scaleByPowerOfTwo,
  UNDERFLOW,
} from '@hull/geom/internal';
import { IntegerSites } from '../integer-sites';
import type { Sites } from '../mesh';
import { centerColumn, centralSite } from './centering';

/**
 * The sites on their axes, seen from a central site c, with the height |p - c|² - w as one more coordinate; for the
 * furthest-site triangulation, its negative. A last point, the apex, lies high above c. It gives cospherical sites a
 * hull of full rank, and it hides most of the upper hull, which would be wasted work.
 */
export class LiftedPoints implements ExactPoints {
  readonly coordinates: Float64Array;
  readonly dimension: number;
  readonly count: number;
  readonly errors: number[];
  readonly exponents: number[];
  readonly #sites: Sites;
  readonly #integers: IntegerSites;
  readonly #origin: bigint[];
  readonly #originWeight: bigint;
  readonly #apexHeight: bigint;

  constructor(sites: Sites, budget: MemoryBudget) {
    const { points, pointCount, dimension, weights, furthest, rank, axes } = sites;
    this.#sites = sites;
    this.dimension = rank + 1;
    this.count = pointCount + 1;
    const scratch = 8 * (dimension + 1) * pointCount;
    budget.reserve(scratch + 8 * this.dimension * this.count, 'the lifted points');
    this.coordinates = new Float64Array(this.dimension * this.count);

    const center = centralSite(sites);
    const columns = Array.from({ length: dimension }, (_, k) => centerColumn(points, k, dimension, center));
    const gains = centerColumn(weights ?? new Float64Array(pointCount), 0, 1, center);
    // Heights are in units of 2^(2 * unit), which keeps each of their terms below 1.
    const unit = Math.max(...columns.map(({ exponent }) => exponent), Math.ceil(gains.exponent / 2));
    const factors = columns.map(({ exponent }) => scaleByPowerOfTwo(1, exponent - unit));
    const gainFactor = scaleByPowerOfTwo(1, gains.exponent - 2 * unit);
    let largest = 0;
    for (let i = 0; i < pointCount; i++) {
      let square = 0;
      for (let k = 0; k < dimension; k++) {
        const offset = columns[k].offsets[i] * factors[k];
        square += offset * offset;
      }
      const gain = gains.offsets[i] * gainFactor;
      largest = Math.max(largest, square + Math.abs(gain));
      for (let k = 0; k < rank; k++) this.coordinates[i * this.dimension + k] = columns[axes[k]].offsets[i];
      this.coordinates[i * this.dimension + rank] = furthest ? gain - square : square - gain;
    }
    const apexExponent = exponentAbove(largest) + 2;
    this.coordinates[this.coordinates.length - 1] = powerOfTwo(apexExponent);
    budget.release(scratch);

    this.#integers = new IntegerSites(sites);
    const grid = this.#integers.exponent;
    this.#origin = this.#integers.point(center);
    this.#originWeight = this.#integers.weight(center);
    this.#apexHeight = 1n << BigInt(apexExponent + 2 * (unit - grid));
    this.exponents = [...axes.map((k) => grid - columns[k].exponent), 2 * (grid - unit)];
    // Nothing is rounded while the integers behind a coordinate stay below 2^53.
    const bounds = [...axes.map(() => EPSILON), (dimension + 5) * EPSILON * largest];
    const bits = this.exponents.map((exponent, k) => (k < rank ? 0 : apexExponent) - exponent);
    this.errors = bounds.map((bound, k) => (bits[k] <= 53 ? 0 : bound + UNDERFLOW));
  }

  row(index: number): bigint[] {
    const { pointCount, axes, furthest } = this.#sites;
    if (index === pointCount) return [...axes.map(() => 0n), this.#apexHeight];
    const offset = exactDifference(this.#integers.point(index), this.#origin);
    const height = exactDot(offset, offset) - this.#integers.weight(index) + this.#originWeight;
    return [...axes.map((k) => offset[k]), furthest ? -height : height];
  }
}
