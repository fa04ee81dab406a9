import { lengthOf } from '@hull/geom/internal';
import { ROUNDING } from '../arithmetic/rounding';
import { ExactSites } from '../centers/exact-sites';
import { CenterOffsets } from '../centers/offsets';
import { type Mesh, meshOf, NONE } from '../mesh';
import type { Masses } from './masses';
import type { Pattern } from './pattern';
import type { Round } from './round';
import { SLACK, type Window } from './window';

/** A tolerance can move a site and a vertex, each toward a merged one. */
const TOLERANCE_SLACK = 4;

/**
 * Visits the simplices at the home images of the `pending` sites, adds them to the round's masses, and marks the images
 * whose cells are not proven to be those of the endless pattern.
 *
 * An image that was left out could only make a cell smaller. To do so to a closed cell, it must be nearer than the site
 * to one of the cell's vertices, and so lie in the ball round that vertex that touches the site; with weights, in the
 * ball that the greatest weight allows. If all those balls are within the window, no image that was left out is in one.
 */
export function unprovenImages(pattern: Pattern, window: Window, round: Round, pending: Uint32Array): Uint8Array {
  const { triangulation, images, masses } = round;
  const needsProof = window.isAmple.includes(false);
  if (!needsProof && !masses) return new Uint8Array(images.sites.length);
  if (triangulation.rank < triangulation.dimension) return new Uint8Array(images.sites.length).fill(Number(needsProof));

  const survey = new Survey(pattern, window, round);
  for (let k = 0; k < pending.length; k++) survey.isWanted[images.homes[pending[k]]] = 1;
  for (let simplex = 0; simplex < triangulation.simplexCount; simplex++) survey.visit(simplex);
  return needsProof ? survey.isUnproven : survey.isUnproven.fill(0);
}

/** Finds the center of one simplex at a time, and keeps none. */
class Survey {
  readonly isWanted: Uint8Array;
  readonly isUnproven: Uint8Array;
  readonly #mesh: Mesh;
  readonly #masses: Masses | undefined;
  readonly #offsets: CenterOffsets;
  #exact: ExactSites | undefined;
  readonly #heaviest: number;
  /** Lengths are in this unit, so that their squares stay in range at any scale. */
  readonly #unit: number;
  /** What the tolerance adds to a radius. */
  readonly #padding: number;
  readonly #duals: Float64Array;
  readonly #fractionsPerUnit: Float64Array;
  /** The window less its slack, and without end where it is ample. */
  readonly #low: Float64Array;
  readonly #high: Float64Array;

  constructor({ lattice, weights }: Pattern, { low, high, isAmple }: Window, { triangulation, masses }: Round) {
    this.isWanted = new Uint8Array(triangulation.pointCount);
    this.isUnproven = new Uint8Array(triangulation.pointCount);
    this.#mesh = meshOf(triangulation, triangulation);
    this.#masses = masses;
    this.#offsets = new CenterOffsets(this.#mesh);
    this.#heaviest = weights?.reduce((most, weight) => Math.max(most, weight)) ?? 0;
    this.#unit = lengthOf(lattice.basis[0]);
    this.#padding = (TOLERANCE_SLACK * triangulation.tolerance) / this.#unit;
    this.#duals = Float64Array.from(lattice.duals.flat());
    this.#fractionsPerUnit = Float64Array.from(lattice.duals, (dual) => lengthOf(dual) * this.#unit);
    this.#low = Float64Array.from(low, (x, k) => (isAmple[k] ? -Infinity : x + SLACK));
    this.#high = Float64Array.from(high, (x, k) => (isAmple[k] ? Infinity : x - SLACK));
  }

  visit(simplex: number): void {
    const { simplices, neighbors, dimension } = this.#mesh;
    const start = simplex * (dimension + 1);
    let isWanted = 0;
    let isOnRim = false;
    for (let at = start; at <= start + dimension; at++) {
      isWanted |= this.isWanted[simplices[at]];
      if (neighbors[at] === NONE) isOnRim = true;
    }
    if (!isWanted) return;
    const offsets = this.#offsets;
    const error = offsets.estimate(simplex) ? offsets.error : this.#findExactOffset(simplex, simplices[start]);
    this.#masses?.add(simplex, offsets.offset, error);
    if (!isOnRim && this.#ballFits(simplices[start], offsets.offset)) return;
    for (let at = start; at <= start + dimension; at++) this.isUnproven[simplices[at]] = 1;
  }

  /** Replaces an estimate that failed, and returns the error of its coordinates. */
  #findExactOffset(simplex: number, first: number): number {
    this.#exact ??= new ExactSites(this.#mesh);
    const { offset } = this.#offsets;
    offset.set(this.#exact.round(this.#exact.center(simplex), this.#exact.point(first)));
    return ROUNDING * lengthOf(offset);
  }

  /** Whether the ball whose center is `offset` from an image is within the window. */
  #ballFits(image: number, offset: Float64Array): boolean {
    const { points, weights, dimension } = this.#mesh;
    const scale = 1 / this.#unit;
    let square = weights ? (this.#heaviest - weights[image]) * scale * scale : 0;
    for (let axis = 0; axis < dimension; axis++) square += offset[axis] * scale * (offset[axis] * scale);
    const radius = Math.sqrt(square) + this.#padding;
    for (let k = 0; k < dimension; k++) {
      let fraction = 0;
      for (let axis = 0; axis < dimension; axis++) {
        fraction += this.#duals[k * dimension + axis] * (points[image * dimension + axis] + offset[axis]);
      }
      const reach = radius * this.#fractionsPerUnit[k];
      if (!(fraction - reach > this.#low[k] && fraction + reach < this.#high[k])) return false;
    }
    return true;
  }
}
