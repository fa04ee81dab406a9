import { EPSILON } from '../exact/integers';
import { CLOSE_ENOUGH } from './elimination';
import { cornersOffset, heightAbove } from './record';

/** Below this, the product of the edges' squares may have lost bits to underflow. */
const SMALLEST_PRODUCT = 2 ** -400;

/**
 * Fits a new facet's plane in O(d²). It lies in the pencil of the two planes at its horizon ridge, so it is their
 * combination that passes through the apex. Its error is bounded afterwards, from how far it misses the corners and
 * from the facet's volume; docs/exactness.md has the derivation. The coordinates must be exact.
 */
export class Pencil {
  private readonly dimension: number;
  private readonly normal: Float64Array;
  /** Of the edges from the apex: the product of their squares, and the mean of their sines to the plane, or more. */
  private squares = 0;
  private lean = 0;

  constructor(dimension: number) {
    this.dimension = dimension;
    this.normal = new Float64Array(dimension);
  }

  /**
   * For a facet that is `old` with the apex in `slot`, writes the plane and returns a bound on its error as a
   * determinant; or returns NaN if that bound is too loose to be of use.
   */
  fit(
    planes: Float64Array,
    words: Int32Array,
    facet: number,
    old: number,
    slot: number,
    coordinates: Float64Array,
  ): number {
    const { dimension: d, normal } = this;
    const corners = cornersOffset(d);
    const apex = words[facet + corners + slot];
    const beyond = words[facet + corners + d + slot];
    const rise = heightAbove(planes, old, coordinates, apex, d);
    const drop = heightAbove(planes, beyond, coordinates, apex, d);
    let square = 0;
    for (let k = 0; k < d; k++) {
      normal[k] = rise * planes[(beyond >> 1) + k] - drop * planes[(old >> 1) + k];
      square += normal[k] * normal[k];
    }
    if (!(square > 1)) return Number.NaN;
    const shrink = 1 / Math.sqrt(square);
    const omitted = words[old + corners + slot] * d;
    let depth = 0;
    for (let k = 0; k < d; k++) {
      normal[k] *= shrink;
      depth += normal[k] * (coordinates[apex * d + k] - coordinates[omitted + k]);
    }
    this.#measureEdges(words, facet + corners, slot, coordinates);

    const diagonal = 2 * Math.sqrt(d);
    const rounding = diagonal * (2 * d + 4) * EPSILON;
    const tilt = d * (this.lean + (d + 4) * EPSILON);
    const hadamard = Math.sqrt(this.squares);
    const error = 2 * tilt * diagonal * hadamard;
    // The old facet and the apex span the same simplex as the new facet and the omitted corner.
    const volume = ((rise - 1) * planes[(old >> 1) + d + 1] - error) / (depth + rounding);
    const margin = error / volume + rounding;
    const sound = this.squares > SMALLEST_PRODUCT && tilt < 1 / 2 && depth > rounding && volume > 0;
    if (!(sound && margin < CLOSE_ENOUGH)) return Number.NaN;

    const at = facet >> 1;
    const scale = 1 / margin;
    let offset = 0;
    for (let k = 0; k < d; k++) {
      planes[at + k] = normal[k] * scale;
      offset -= planes[at + k] * coordinates[apex * d + k];
    }
    planes[at + d] = offset;
    planes[at + d + 1] = volume * margin * (1 - 2 ** -20);
    return 2 * hadamard * margin;
  }

  #measureEdges(words: Int32Array, corners: number, slot: number, coordinates: Float64Array): void {
    const { dimension, normal } = this;
    const apex = Math.imul(words[corners + slot], dimension);
    let squares = 1;
    let leaning = 0;
    for (let i = 1; i < dimension; i++) {
      const corner = Math.imul(words[corners + i - +(i <= slot)], dimension);
      let along = 0;
      let square = 0;
      for (let k = 0; k < dimension; k++) {
        const step = coordinates[(corner + k) | 0] - coordinates[(apex + k) | 0];
        along += normal[k] * step;
        square += step * step;
      }
      squares *= square;
      leaning += (along * along) / square;
    }
    this.squares = squares;
    this.lean = Math.sqrt(leaning / (dimension - 1));
  }
}
