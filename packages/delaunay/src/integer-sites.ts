import { gridExponent, toInteger } from '@hull/geom/internal';
import type { Sites } from './mesh';

/** All the sites as integers on one grid. */
export class IntegerSites {
  /** A coordinate is its integer times 2^exponent, and a weight its integer times the square of that. */
  readonly exponent: number;
  readonly #sites: Sites;

  constructor(sites: Sites) {
    const forWeights = sites.weights ? Math.floor(gridExponent(sites.weights) / 2) : Infinity;
    this.exponent = Math.min(gridExponent(sites.points), forWeights);
    this.#sites = sites;
  }

  point(site: number): bigint[] {
    const { points, dimension } = this.#sites;
    const point: bigint[] = [];
    for (let k = 0; k < dimension; k++) point.push(toInteger(points[site * dimension + k], this.exponent));
    return point;
  }

  weight(site: number): bigint {
    return this.#sites.weights ? toInteger(this.#sites.weights[site], 2 * this.exponent) : 0n;
  }
}
