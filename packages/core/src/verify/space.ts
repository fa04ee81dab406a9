import type { FlatPoints } from '@hull/geom';
import { BoundedSystem, EPSILON, exactDeterminant, gridExponent, signOf, toInteger } from '@hull/geom/internal';

/** The mean of some points: exactly, and as rounded coordinates with a bound on the error of each. */
interface Mean {
  readonly exact: bigint[];
  readonly values: number[];
  readonly errors: number[];
}

/**
 * The points as seen on the axes of their flat, with exact orientation. A site is a point's index, or a negative
 * number from {@link Space.addMean} that stands for the exact mean of some points.
 */
export class Space {
  readonly rank: number;
  readonly #points: FlatPoints;
  readonly #axes: readonly number[];
  readonly #exponents: number[];
  readonly #means: Mean[] = [];
  readonly #system: BoundedSystem;

  constructor(points: FlatPoints, axes: readonly number[]) {
    this.#points = points;
    this.#axes = axes;
    this.rank = axes.length;
    this.#exponents = axes.map((axis) => gridExponent(points.coordinates, axis, points.dimension));
    this.#system = new BoundedSystem(this.rank);
  }

  addMean(indexes: readonly number[]): number {
    const sum = (term: (x: number) => number): number[] =>
      this.#axes.map((_, k) => indexes.reduce((total, index) => total + term(this.coordinate(index, k)), 0));
    this.#means.push({
      exact: indexes.map((index) => this.exact(index)).reduce((total, row) => total.map((x, k) => x + row[k])),
      values: sum((x) => x / indexes.length),
      errors: sum((x) => 2 * EPSILON * Math.abs(x) + 4 * Number.MIN_VALUE),
    });
    return -this.#means.length;
  }

  /** Rounded, if the site is a mean. */
  coordinate(site: number, k: number): number {
    return site < 0
      ? this.#meanAt(site).values[k]
      : this.#points.coordinates[site * this.#points.dimension + this.#axes[k]];
  }

  /** Homogeneous integer coordinates: the weight comes first. */
  exact(site: number): bigint[] {
    if (site < 0) return this.#meanAt(site).exact;
    return [1n, ...this.#exponents.map((exponent, k) => toInteger(this.coordinate(site, k), exponent))];
  }

  /** The sign of det[v0 - eye, v1 - eye, …] for the `rank` sites v from `start`, with `swap` in place of v[slot]. */
  orientation(eye: number, sites: Uint32Array, start: number, slot = -1, swap = 0): number {
    const { rank } = this;
    for (let row = 0; row < rank; row++) {
      const site = row === slot ? swap : sites[start + row];
      for (let k = 0; k < rank; k++) {
        const value = this.coordinate(site, k) - this.coordinate(eye, k);
        this.#system.set(row, k, value, 2 * EPSILON * Math.abs(value) + this.#error(site, k) + this.#error(eye, k));
      }
      this.#system.set(row, rank, 0, 0);
    }
    const sign = this.#system.eliminate();
    if (sign !== 0) return sign;
    const rows = this.#axes.map((_, row) => this.exact(row === slot ? swap : sites[start + row]));
    return signOf(exactDeterminant([this.exact(eye), ...rows]));
  }

  #meanAt(site: number): Mean {
    return this.#means[-site - 1];
  }

  #error(site: number, k: number): number {
    return site < 0 ? this.#meanAt(site).errors[k] : 0;
  }
}
