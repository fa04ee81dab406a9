import { HullError } from '@hull/geom';
import { exponentAbove, lengthOf, scaleByPowerOfTwo } from '@hull/geom/internal';
import type { Lattice } from './lattice';

/** The lattice is rounded to this many grid steps, so that sites at its halves and quarters stay exactly there. */
const DIVISIONS = 4;
/** Axes whose grids are within this ratio of the coarsest share that one, which keeps a crystal's symmetry. */
const SHARED_RATIO = 16;

/** An image lies in the home cell or within a neighbor's reach of it. This many cells cover the first, with room. */
const HOME_CELLS = 2.5;
/** Rounding may change a vector of the lattice by at most this share of its length. */
const MOST_STRETCH = 2 ** -30;

/**
 * The sites in the home cell, and the lattice, on the finest grid on which every image that can matter is a double.
 * All images of the pattern are then exactly alike, so both sides of a face agree on it across the cell's wall.
 */
export interface Pattern {
  readonly lattice: Lattice;
  readonly count: number;
  /** The vectors that lead from an image to the next. */
  readonly basis: number[][];
  /** Flat coordinates of the sites. */
  readonly sites: Float64Array;
  /** Flat fractions of the sites, from 0 to 1 but for round-off. */
  readonly fractions: Float64Array;
  /** Flat vectors from each site back to the point as it was given; zero if that is in the home cell. */
  readonly returns: Float64Array;
  readonly weights: Float64Array | undefined;
  /** The length of the diagonal of one box of the grid. */
  readonly gridStep: number;
}

/** Halves round away from zero, so that opposite numbers stay opposite. */
const roundTo = (x: number, step: number): number => Math.sign(x) * Math.round(Math.abs(x) / step) * step + 0;

/** The step of the grid on each axis. */
function gridOf(lattice: Lattice): number[] {
  const reach = lattice.neighborReach();
  const steps = lattice.basis.map((_, axis) => {
    const extent = lattice.basis.reduce((sum, vector, k) => sum + Math.abs(vector[axis]) * (reach[k] + HOME_CELLS), 0);
    if (Number.isFinite(extent)) return Math.max(scaleByPowerOfTwo(1, exponentAbove(extent) - 53), Number.MIN_VALUE);
    throw new HullError(
      'INVALID_OPTION',
      "Option 'lattice' has vectors at the very end of the range of doubles. Use other units.",
    );
  });
  const coarsest = Math.max(...steps);
  return steps.map((step) => (step * SHARED_RATIO >= coarsest ? coarsest : step));
}

export function patternOf(lattice: Lattice, points: Float64Array, weights: Float64Array | undefined): Pattern {
  const { dimension } = lattice;
  const grid = gridOf(lattice);
  const basis = lattice.basis.map((vector) => vector.map((x, axis) => roundTo(x, DIVISIONS * grid[axis])));
  const stretch = basis.map((vector, k) => vector.map((x, axis) => x - lattice.basis[k][axis]));
  if (stretch.some((vector, k) => vector.some((x) => Math.abs(x) > MOST_STRETCH * lengthOf(lattice.basis[k])))) {
    throw new HullError(
      'INVALID_OPTION',
      "Option 'lattice' gives a tilted cell that is too thin for doubles to hold its images. Turn its long edge onto an axis.",
    );
  }
  const sites = lattice.wrap(points);
  const fractions = new Float64Array(points.length);
  const returns = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += dimension) {
    lattice.writeFractions(sites, at, fractions, at);
    for (let axis = 0; axis < dimension; axis++) {
      // A site goes with the lattice as that is rounded.
      let drift = 0;
      for (let k = 0; k < dimension; k++) drift += fractions[at + k] * stretch[k][axis];
      returns[at + axis] = points[at + axis] - sites[at + axis];
      const onGrid = roundTo(sites[at + axis], grid[axis]);
      sites[at + axis] = onGrid + roundTo(sites[at + axis] - onGrid + drift, grid[axis]);
    }
  }
  return {
    lattice,
    count: points.length / dimension,
    basis,
    sites,
    fractions,
    returns,
    weights,
    gridStep: lengthOf(grid),
  };
}
