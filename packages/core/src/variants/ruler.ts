import { exactHeight, heightAbove, roundNormal, scaleByPowerOfTwo, toDouble } from '@hull/geom/internal';
import type { FacetStore } from '../quickhull/facet-store';

/** A normal this many error bounds long has a length that is right to nine digits. */
const TRUSTED = 2 ** 34;
/** And this long, to three digits. */
const ROUGHLY_RIGHT = 2 ** 16;

/**
 * For points projected from a flat, row i holds the projected coordinates of the flat's ith orthonormal direction.
 * It turns a normal among the projected points into one within the flat.
 */
export type Metric = readonly (readonly number[])[];

/** Euclidean distances above facets. The engine's own heights only compare points above one facet. */
export class Ruler {
  private readonly facets: FacetStore;
  private readonly metric: Metric | undefined;
  /** Lengths here are 2^`power` times the true ones, which keeps them in range at any scale. */
  private readonly power: number;
  private readonly weights: number[];
  private readonly normal: Float64Array;

  constructor(facets: FacetStore, metric: Metric | undefined) {
    const { powers } = facets.points;
    this.facets = facets;
    this.metric = metric;
    this.power = Math.max(...powers);
    this.weights = powers.map((power) => scaleByPowerOfTwo(1, power - this.power));
    this.normal = new Float64Array(facets.dimension);
  }

  /** Heights above a facet, divided by this, compare roughly with those above any other. */
  slope(facet: number): number {
    const { normal, weights } = this;
    for (let k = 0; k < normal.length; k++) normal[k] = this.facets.planes[(facet >> 1) + k] * weights[k];
    return this.#lengthOf(normal);
  }

  /** The distance of a point above a facet, in the input's units: right to nine digits, or to round-off, and never less. */
  distance(facet: number, point: number): number {
    const { planes, points, dimension } = this.facets;
    const slope = this.slope(facet);
    const height = heightAbove(planes, facet, points.coordinates, point, dimension);
    const distance =
      slope > TRUSTED && height > TRUSTED
        ? scaleByPowerOfTwo(height / slope, -this.power)
        : this.#exactDistance(facet, point);
    return distance * (1 + 2 ** -30);
  }

  /** Whether {@link distance} is over a bound. The stored plane nearly always tells. */
  exceeds(facet: number, point: number, bound: number): boolean {
    const { planes, points, dimension } = this.facets;
    const slope = this.slope(facet);
    const height = heightAbove(planes, facet, points.coordinates, point, dimension);
    const most = slope > ROUGHLY_RIGHT ? scaleByPowerOfTwo((1.001 * (height + 1)) / slope, -this.power) : Infinity;
    return most > bound && this.distance(facet, point) > bound;
  }

  #exactDistance(facet: number, point: number): number {
    const { exact, words, corners, points } = this.facets;
    const plane = exact.plane(words, facet + corners);
    const { normal, excess } = roundNormal(plane.normal, points.source.exponents);
    return toDouble(exactHeight(plane, exact.row(point)), -excess) / this.#lengthOf(normal);
  }

  #lengthOf(normal: ArrayLike<number>): number {
    let sum = 0;
    for (let i = 0; i < normal.length; i++) {
      let along = this.metric ? 0 : normal[i];
      for (let k = 0; this.metric && k < normal.length; k++) along += this.metric[i][k] * normal[k];
      sum += along * along;
    }
    return Math.sqrt(sum);
  }
}
