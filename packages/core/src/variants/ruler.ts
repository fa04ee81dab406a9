import { dot, exactHeight, lengthOf, roundNormal, scaleByPowerOfTwo, toDouble } from '@hull/geom/internal';
import type { Scaled } from '../engine/scaled';
import type { Metric } from '../task';
import { cornersOf } from './facets';

/** A normal this many error bounds long has a length that is right to nine digits. */
const TRUSTED = 2 ** 34;
/** And this long, to three digits. */
const ROUGHLY_RIGHT = 2 ** 16;

/** Euclidean distances above facets. The engine's own heights only compare points above one facet. */
export class Ruler {
  readonly #run: Scaled;
  readonly #metric: Metric | undefined;
  /** The kernel's slopes are 2^-`power` times the true ones, which keeps them in range at any scale. */
  readonly #power: number;

  /** This also gives the kernel the metric for its slopes. */
  constructor(run: Scaled, metric: Metric | undefined) {
    const { engine, kernel, dimension, powers } = run;
    this.#run = run;
    this.#metric = metric;
    this.#power = Math.max(...powers);
    const matrix = engine.doubles(kernel.newMetric(), dimension * dimension);
    for (let i = 0; i < dimension; i++) {
      for (let k = 0; k < dimension; k++) {
        const entry = metric ? metric[i][k] : Number(i === k);
        matrix[i * dimension + k] = scaleByPowerOfTwo(entry, powers[k] - this.#power);
      }
    }
  }

  /** The distance of a point above a facet, in the input's units: right to nine digits, or to round-off, and never less. */
  distance(facet: number, point: number): number {
    const slope = this.#run.kernel.slopeOf(facet);
    const height = this.#run.kernel.roughHeight(facet, point);
    const distance =
      slope > TRUSTED && height > TRUSTED
        ? scaleByPowerOfTwo(height / slope, -this.#power)
        : this.#exactDistance(facet, point);
    return distance * (1 + 2 ** -30);
  }

  /** Whether {@link distance} is over a bound. The stored plane nearly always tells. */
  exceeds(facet: number, point: number, bound: number): boolean {
    const slope = this.#run.kernel.slopeOf(facet);
    const height = this.#run.kernel.roughHeight(facet, point);
    const most = slope > ROUGHLY_RIGHT ? scaleByPowerOfTwo((1.001 * (height + 1)) / slope, -this.#power) : Infinity;
    return most > bound && this.distance(facet, point) > bound;
  }

  #exactDistance(facet: number, point: number): number {
    const run = this.#run;
    const plane = run.planeThrough(cornersOf(run, facet));
    const { normal, excess } = roundNormal(plane.normal, run.cloud.rows.exponents);
    const length = lengthOf(this.#metric?.map((row) => dot(row, normal)) ?? normal);
    return toDouble(exactHeight(plane, run.row(point)), -excess) / length;
  }
}
