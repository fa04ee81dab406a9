import { flattenPoints, HullError, type JobOptions, type Points, type ToleranceOptions } from '@hull/geom';
import {
  checkOptions,
  isArrayLike,
  JOB_RULES,
  lengthOf,
  MemoryBudget,
  TOLERANCE_RULE,
  toleranceFor,
} from '@hull/geom/internal';
import { copyWeights, DELAUNAY_RULES } from '../options';
import { PeriodicVoronoi } from './diagram';
import { Lattice, type LatticeVectors, readLattice } from './lattice';
import { patternOf } from './pattern';
import { proveCells } from './rounds';

/** The options of `periodicVoronoi`. */
export interface PeriodicVoronoiOptions extends JobOptions, ToleranceOptions {
  /** The edge vectors of the cell that repeats: two in 2-d, three in 3-d. They may be skewed, and in either order. */
  readonly lattice: LatticeVectors;
  /** One weight a point, such as the square of an atom's radius. Cells then go by the power `|x - p|² - w`. */
  readonly weights?: ArrayLike<number>;
}

const EXPECTED_LATTICE = 'the edge vectors of the cell that repeats, such as [[10, 0], [0, 10]]';

/**
 * The Voronoi cells of a pattern that repeats without end, in 2-d or 3-d: the points and all their images under a
 * lattice. The points may lie anywhere, and one is enough.
 *
 * @throws HullError when a point or an option is invalid, or the result outgrows `memoryLimit`.
 */
export function periodicVoronoi(points: Points, options: PeriodicVoronoiOptions): PeriodicVoronoi {
  checkOptions(options ?? {}, {
    ...JOB_RULES,
    lattice: { expected: EXPECTED_LATTICE, accepts: isArrayLike },
    weights: DELAUNAY_RULES.weights,
    tolerance: TOLERANCE_RULE,
  });
  if (!options?.lattice)
    throw new HullError('INVALID_OPTION', `Option 'lattice' is missing. Give ${EXPECTED_LATTICE}.`);
  const vectors = readLattice(options.lattice);
  const lattice = new Lattice(vectors);
  const flat = flattenPoints(points, { ...options, dimension: options.dimension ?? lattice.dimension });
  if (flat.dimension !== lattice.dimension) {
    throw new HullError(
      'INVALID_OPTION',
      `Option 'lattice' is in ${lattice.dimension}-d, but the points are in ${flat.dimension}-d. Give a vector for each coordinate.`,
    );
  }

  // An image carries the round-off of the lattice as well as that of its point.
  const given = Float64Array.from(vectors.flatMap((vector) => [...vector]));
  const tolerance = Math.max(
    ...[flat, { ...flat, coordinates: given }].map((part) => toleranceFor(part, options.tolerance)),
  );
  const period = lengthOf(lattice.basis[0]);
  if (4 * tolerance >= period) {
    throw new HullError(
      'INVALID_OPTION',
      `Option 'tolerance' is ${tolerance}, but the pattern repeats every ${period}. Give less than a quarter of that.`,
    );
  }

  const budget = new MemoryBudget(options.memoryLimit);
  budget.reserve(4 * flat.coordinates.byteLength, 'the points');
  const pattern = patternOf(lattice, flat.coordinates, options.weights && copyWeights(options.weights, flat.count));
  const proof = proveCells(pattern, tolerance, budget, options.onProgress);
  return new PeriodicVoronoi(flat.coordinates.slice(), given, tolerance, pattern, proof);
}
