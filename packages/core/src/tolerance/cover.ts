import { lengthOf } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { ConeWalker } from '../query/cone-walker';
import { NearestFinder } from '../query/nearest-finder';
import { SupportFinder } from '../query/support';
import { boundGap } from './gap';

/** What {@link Cover.gapOf} gives for a point that is surely inside. */
export const INSIDE = 0;

/**
 * Proves that points are within a tolerance of a hull, by finding a mean of its vertices that is so near. No sign is
 * ever settled, so a near tie costs no more than any other point. A point without a proof counts as outside.
 */
export class Cover {
  readonly boundary: Boundary;
  tolerance: number;
  /** Absent unless the hull has full rank. */
  readonly walker: ConeWalker | undefined;
  /** After a point was found outside, a direction in which it is. */
  readonly outward: Float64Array;
  readonly #target: Float64Array;
  readonly #finder: NearestFinder;
  #support: SupportFinder | undefined;

  /** `expected` is how many points will be asked about, if that is known. */
  constructor(boundary: Boundary, tolerance: number, expected?: number) {
    const { coordinates, dimension, rank } = boundary;
    this.boundary = boundary;
    this.tolerance = tolerance;
    this.walker = rank === dimension ? new ConeWalker(boundary, expected) : undefined;
    this.outward = new Float64Array(dimension);
    this.#target = new Float64Array(dimension);
    this.#finder = new NearestFinder(coordinates, dimension);
  }

  /** A bound on the distance of the point at `source[from]`. It may be far too high if it is over the tolerance. */
  gapOf(source: Float64Array, from: number): number {
    const { walker } = this;
    const side = walker?.side(source, from, true) ?? 0;
    if (side < 0) return INSIDE;
    if (walker && side > 0 && this.#leastHeight(walker) > this.tolerance) return Infinity;
    const target = this.#target;
    for (let k = 0; k < target.length; k++) target[k] = source[from + k];
    const gap = walker ? this.#gapToFacet(walker) : Infinity;
    return gap <= this.tolerance ? gap : this.#gapToNearest();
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
  #gapToFacet({ facet, weights }: ConeWalker): number {
    const { corners, dimension } = this.boundary;
    const { corral } = this.#finder;
    let total = 0;
    for (let i = 0; i < dimension; i++) total += Math.max(0, weights[i]);
    for (let i = 0; i < dimension; i++) {
      corral.corners[i] = corners[facet * dimension + i];
      corral.weights[i] = Math.max(0, weights[i]) / total;
    }
    corral.size = dimension;
    const first = this.#gapToCorral();
    // Half of the tolerance is kept for when vertices are removed.
    if (first <= this.tolerance / 2) return first;
    corral.descend(this.#target, 1);
    return Math.min(first, this.#gapToCorral());
  }

  #gapToNearest(): number {
    this.#support ??= new SupportFinder(this.boundary);
    this.#finder.find(this.#target, this.#support, 0, this.tolerance / 4, 2 * this.tolerance);
    this.outward.set(this.#finder.corral.gap);
    return this.#gapToCorral();
  }

  #gapToCorral(): number {
    return boundGap(this.boundary.coordinates, this.#finder.corral, this.#target);
  }
}
