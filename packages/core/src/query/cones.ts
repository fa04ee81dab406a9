import { EPSILON, exponentAbove, Factorization, powerOfTwo, sumError } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { boxAround } from '../measure/scales';

/** How far a coordinate of a spoke may be from the truth: a difference, the center, and a second difference. */
const SPOKE_NOISE = 6 * EPSILON;
/** The inverses of at most this many numbers are kept. Beyond it, facets share slots. */
const MOST_KEPT = 2 ** 23;

/** The facets of a hull of full rank, in either orientation. */
export type Surface = Pick<Boundary, 'dimension' | 'coordinates' | 'vertices' | 'corners' | 'neighbors'>;

/**
 * The cones from the mean of a full-rank hull's vertices over its facets. A spoke is the way from that center to a
 * point, with each axis scaled to an extent of at most 1. The inverse of the matrix of a facet's spokes turns any spoke
 * into weights of the facet's corners: they are all positive within the cone, and sum to 1 on the facet's plane.
 */
export class Cones {
  /** Axis k is multiplied by `scales[k]`, which is 2^-exponents[k]. */
  readonly exponents: readonly number[];
  readonly scales: Float64Array;
  /** The center, from vertex 0 and on the scaled axes. */
  readonly center: Float64Array;
  /** False if the hull is too large for its differences to be doubles. */
  readonly isUsable: boolean;
  /**
   * For each slot, an inverse by rows and then its relative error: a computed weight is within that error times (1 + the
   * largest weight's magnitude) of the truth.
   */
  readonly inverses: Float64Array;
  readonly #boundary: Surface;
  /** The facet whose inverse is in each slot, or -1. */
  readonly #owners: Int32Array;
  readonly #spokes: Float64Array;
  readonly #factorization: Factorization;

  constructor(boundary: Surface) {
    const { coordinates, dimension, corners, vertices } = boundary;
    const { min, max } = boxAround(coordinates, dimension);
    this.#boundary = boundary;
    this.isUsable = min.every((low, k) => max[k] - low < 1e300);
    this.exponents = min.map((low, k) => Math.min(1000, exponentAbove(max[k] - low)));
    this.scales = Float64Array.from(this.exponents, (exponent) => powerOfTwo(-exponent));
    this.center = this.scales.map((scale, k) => {
      let sum = 0;
      let lost = 0;
      for (let i = k; i < coordinates.length; i += dimension) {
        const term = (coordinates[i] - coordinates[k]) * scale;
        lost += sumError(sum, term, sum + term);
        sum += term;
      }
      return (sum + lost) / vertices.length;
    });
    const slotSize = dimension * dimension + 1;
    this.#owners = new Int32Array(Math.min(corners.length / dimension, Math.floor(MOST_KEPT / slotSize))).fill(-1);
    this.inverses = new Float64Array(this.#owners.length * slotSize);
    this.#spokes = new Float64Array(dimension * dimension);
    this.#factorization = new Factorization(dimension);
  }

  /** Writes the spoke to the point that starts at `source[from]`. */
  spokeTo(source: Float64Array, from: number, target: Float64Array, to: number): void {
    const { scales, center } = this;
    const { coordinates } = this.#boundary;
    for (let k = 0; k < scales.length; k++)
      target[to + k] = (source[from + k] - coordinates[k]) * scales[k] - center[k];
  }

  /** The spokes to a facet's corners, as new vectors. */
  spokesOf(facet: number): Float64Array[] {
    const { coordinates, dimension, corners } = this.#boundary;
    return Array.from(corners.subarray(facet * dimension, (facet + 1) * dimension), (vertex) => {
      const spoke = new Float64Array(dimension);
      this.spokeTo(coordinates, vertex * dimension, spoke, 0);
      return spoke;
    });
  }

  /** Where the facet's inverse starts in `inverses`, until the next call. */
  inverseOf(facet: number): number {
    const owners = this.#owners;
    const slot = facet < owners.length ? facet : facet % owners.length;
    const start = slot * (this.#spokes.length + 1);
    if (owners[slot] !== facet) this.#invert(facet, start);
    owners[slot] = facet;
    return start;
  }

  /** Nothing is assumed about the inverse M of the spokes S: its error comes from a bound on the norm of I - M·S. */
  #invert(facet: number, start: number): void {
    const { coordinates, dimension, corners } = this.#boundary;
    const { inverses } = this;
    const spokes = this.#spokes;
    const factorization = this.#factorization;
    for (let i = 0; i < dimension; i++) {
      this.spokeTo(coordinates, corners[facet * dimension + i] * dimension, spokes, i * dimension);
    }
    factorization.entries.set(spokes);
    factorization.factor();
    const noise = dimension * (SPOKE_NOISE + (dimension + 2) * EPSILON);
    let residual = 0;
    for (let i = 0, row = start; i < dimension; i++, row += dimension) {
      factorization.writeDualRow(i, inverses, row);
      let sum = 0;
      for (let j = 0; j < dimension; j++) {
        let entry = i === j ? -1 : 0;
        for (let k = 0; k < dimension; k++) entry += inverses[row + k] * spokes[j * dimension + k];
        sum += Math.abs(entry) + noise * Math.abs(inverses[row + j]);
      }
      residual = Math.max(residual, sum);
    }
    inverses[start + spokes.length] = residual < 1 / 64 ? 2 * residual : Infinity;
  }
}
