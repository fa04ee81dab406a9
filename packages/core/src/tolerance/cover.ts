import { addMultiple, dot, lengthOf } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { ConeWalker } from '../query/cone-walker';
import { NearestFinder } from '../query/nearest-finder';
import { SupportFinder } from '../query/support';
import { boundGap, type Mean } from './gap';

/** What {@link Cover.gapOf} gives for a point that is surely inside. */
export const INSIDE = 0;

/**
 * Proves that points are within a tolerance of a hull, by finding a mean of its vertices that is so near. No sign is
 * ever settled, so a near tie costs no more than any other point. A point without a proof counts as outside.
 */
export class Cover {
  tolerance: number;
  /** Absent unless the hull has full rank. */
  readonly walker: ConeWalker | undefined;
  /** After a point was found outside, a direction in which it is. */
  readonly outward: Float64Array;
  readonly #boundary: Boundary;
  readonly #target: Float64Array;
  readonly #gap: Float64Array;
  readonly #mean: Mean;
  #search: { finder: NearestFinder; support: SupportFinder } | undefined;

  /** `expected` is how many points will be asked about, if that is known. */
  constructor(boundary: Boundary, tolerance: number, expected?: number) {
    const { dimension, rank } = boundary;
    this.#boundary = boundary;
    this.tolerance = tolerance;
    this.walker = rank === dimension ? new ConeWalker(boundary, expected) : undefined;
    this.outward = new Float64Array(dimension);
    this.#target = new Float64Array(dimension);
    this.#gap = new Float64Array(dimension);
    this.#mean = { size: dimension, corners: new Int32Array(dimension), weights: new Float64Array(dimension) };
  }

  /** A bound on the distance of the point at `source[from]`. It may be far too high if it is over the tolerance. */
  gapOf(source: Float64Array, from: number): number {
    const { walker } = this;
    if (!walker) return this.#gapToNearest(source, from);
    const side = walker.side(source, from, true);
    if (side < 0) return INSIDE;
    if (side > 0 && this.#leastHeight(walker) > this.tolerance) return Infinity;
    const gap = this.#gapToFacet(walker, source, from);
    return gap <= this.tolerance ? gap : this.#gapToNearest(source, from);
  }

  #aimAt(source: Float64Array, from: number): void {
    const target = this.#target;
    for (let k = 0; k < target.length; k++) target[k] = source[from + k];
  }

  /** Sets `outward` to the unit normal of the walker's facet, and returns the least height of the point above it. */
  #leastHeight({ cones, facet, total, error }: ConeWalker): number {
    const { outward } = this;
    const start = cones.inverseOf(facet);
    for (let k = 0; k < outward.length; k++) {
      let sum = 0;
      for (let i = 0; i < outward.length; i++) sum += cones.inverses[start + i * outward.length + k];
      outward[k] = sum * cones.scales[k];
    }
    const slope = lengthOf(outward);
    for (let k = 0; k < outward.length; k++) outward[k] /= slope;
    return (total - outward.length * error - 1) / slope;
  }

  /** Tries where the ray from the center meets the facet, and then moves along the facet to beneath the point. */
  #gapToFacet(walker: ConeWalker, source: Float64Array, from: number): number {
    this.#aimAt(source, from);
    const { cones, facet } = walker;
    const { corners, weights, size } = this.#mean;
    const gap = this.#gap;
    for (let i = 0; i < size; i++) {
      corners[i] = this.#boundary.corners[facet * size + i];
      weights[i] = walker.weights[i];
    }
    const first = this.#gapToMean();
    // Half of the tolerance is kept for when vertices are removed.
    if (first <= this.tolerance / 2) return first;
    this.#leastHeight(walker);
    addMultiple(gap, this.outward, -dot(gap, this.outward));
    for (let i = 0, at = cones.inverseOf(facet); i < size; i++) {
      for (let k = 0; k < size; k++) weights[i] += cones.inverses[at++] * cones.scales[k] * gap[k];
    }
    return Math.min(first, this.#gapToMean());
  }

  #gapToMean(): number {
    const { weights } = this.#mean;
    let total = 0;
    for (let i = 0; i < weights.length; i++) if (weights[i] > 0) total += weights[i];
    if (!(total > 0 && total < Infinity)) return Infinity;
    for (let i = 0; i < weights.length; i++) weights[i] = weights[i] > 0 ? weights[i] / total : 0;
    return boundGap(this.#boundary.coordinates, this.#mean, this.#target, this.#gap);
  }

  #gapToNearest(source: Float64Array, from: number): number {
    this.#aimAt(source, from);
    const { coordinates, dimension } = this.#boundary;
    const { tolerance } = this;
    this.#search ??= { finder: new NearestFinder(coordinates, dimension), support: new SupportFinder(this.#boundary) };
    const { finder, support } = this.#search;
    finder.find(this.#target, support, 0, tolerance / 4, 2 * tolerance);
    this.outward.set(finder.corral.gap);
    return boundGap(coordinates, finder.corral, this.#target, this.#gap);
  }
}
