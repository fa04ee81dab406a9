import { lengthOf } from '@hull/geom/internal';
import { NONE } from '../mesh';
import type { Pattern } from './pattern';
import type { Round } from './round';
import { SLACK, type Window } from './window';

/** A tolerance can move a site and a vertex, each toward a merged one. */
const TOLERANCE_SLACK = 4;

/**
 * Marks the images whose cells are not proven to be those of the endless pattern.
 *
 * An image that was left out could only make a cell smaller. To do so to a closed cell, it must be nearer than the site
 * to one of the cell's vertices, and so lie in the ball round that vertex that touches the site; with weights, in the
 * ball that the greatest weight allows. If all those balls are within the window, no image that was left out is in one.
 */
export function unprovenImages(pattern: Pattern, window: Window, round: Round, tolerance: number): Uint8Array {
  const isUnproven = new Uint8Array(round.images.sites.length);
  if (!window.isAmple.includes(false)) return isUnproven;
  const { dimension, rank, simplices, neighbors } = round.triangulation;
  if (rank < dimension) return isUnproven.fill(1);

  const fits = ballTest(pattern, window, round, tolerance);
  const width = dimension + 1;
  for (let simplex = 0, at = 0; at < simplices.length; simplex++, at += width) {
    let isSafe = fits(simplex);
    for (let k = 0; k < width; k++) if (neighbors[at + k] === NONE) isSafe = false;
    if (!isSafe) for (let k = 0; k < width; k++) isUnproven[simplices[at + k]] = 1;
  }
  return isUnproven;
}

/** Whether the ball of a simplex is within the window, on each side where that is not ample. */
function ballTest(
  pattern: Pattern,
  window: Window,
  { images, triangulation, centers }: Round,
  tolerance: number,
): (simplex: number) => boolean {
  const { lattice } = pattern;
  const { low, high, isAmple } = window;
  const { coordinates, weights } = images;
  const { dimension, simplices } = triangulation;
  const heaviest = pattern.weights?.reduce((most, weight) => Math.max(most, weight)) ?? 0;
  // Lengths are in this unit, so that their squares stay in range at any scale.
  const unit = lengthOf(lattice.basis[0]);
  const fractionsPerUnit = lattice.duals.map((dual) => lengthOf(dual) * unit);
  const center = new Float64Array(dimension);
  const fractions = new Float64Array(dimension);
  return (simplex) => {
    const image = simplices[simplex * (dimension + 1)];
    let square = weights ? (heaviest - weights[image]) / unit / unit : 0;
    for (let axis = 0; axis < dimension; axis++) {
      center[axis] = centers.coordinate(simplex, axis);
      const step = (center[axis] - coordinates[image * dimension + axis]) / unit;
      square += step * step;
    }
    const radius = Math.sqrt(square) + (TOLERANCE_SLACK * tolerance) / unit;
    lattice.writeFractions(center, 0, fractions, 0);
    for (let k = 0; k < dimension; k++) {
      const reach = radius * fractionsPerUnit[k] + SLACK;
      if (!isAmple[k] && !(fractions[k] - reach > low[k] && fractions[k] + reach < high[k])) return false;
    }
    return true;
  };
}
