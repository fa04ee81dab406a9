// Sites in a slanted needle or slab have tiny determinants beside the lengths of their edges, so floating point leaves
// every sign in doubt. A shear changes no determinant and can stand such sites square to the axes. The hull engine then
// scales each axis on its own, which makes them round.
import {
  addMultiple,
  BOUND_SLACK,
  dot,
  EPSILON,
  type ExactPoints,
  exactDot,
  exponentAbove,
  lowestBit,
  type MemoryBudget,
  powerOfTwo,
  toInteger,
  UNDERFLOW,
} from '@hull/geom/internal';

/** An axis is sheared if the axes before it explain all but this share of its spread. */
const THIN = 2 ** -4;
/** With less left than this share of the factors, the rest is the round-off of the lifted points. */
const THINNEST = 2 ** -44;
/** The shear is fitted to at most this many points. */
const SAMPLE_SIZE = 256;
/** A factor is rounded to this many bits below the width that it leaves, which keeps the exact rows short. */
const SPARE_BITS = 6;

/** Row k has the factors that give the new coordinate k. It has 1 at position k, and 0 after that. */
type Shear = readonly Float64Array[];

/** One coordinate of a sample of the points, less its mean. */
function centeredColumn({ coordinates, dimension, count }: ExactPoints, axis: number): Float64Array {
  const size = Math.min(count, SAMPLE_SIZE);
  const column = new Float64Array(size).map((_, i) => coordinates[Math.floor((i * count) / size) * dimension + axis]);
  const mean = column.reduce((sum, x) => sum + x) / size;
  return column.map((x) => x - mean);
}

/** Takes from each of the first `axisCount` columns its least-squares fit by those before it, where that leaves little. */
function fitShear(points: ExactPoints, axisCount: number): Shear {
  const identity = (axis: number): Float64Array => new Float64Array(points.dimension).fill(1, axis, axis + 1);
  const fitted: { rest: Float64Array; factors: Float64Array }[] = [];
  return points.errors.map((_, axis) => {
    if (axis >= axisCount) return identity(axis);
    const rest = centeredColumn(points, axis);
    const spread = dot(rest, rest);
    const factors = identity(axis);
    for (const earlier of fitted) {
      const slope = dot(rest, earlier.rest) / dot(earlier.rest, earlier.rest);
      addMultiple(rest, earlier.rest, -slope);
      addMultiple(factors, earlier.factors, -slope);
    }
    const width = Math.sqrt(dot(rest, rest) / spread);
    const gain = factors.reduce((sum, factor) => sum + Math.abs(factor), 0);
    if (!(width > THINNEST * gain)) return identity(axis);
    fitted.push({ rest, factors });
    const step = powerOfTwo(exponentAbove(width) - SPARE_BITS);
    return width < THIN ? factors.map((factor) => Math.round(factor / step) * step) : identity(axis);
  });
}

class ShearedPoints implements ExactPoints {
  readonly coordinates: Float64Array;
  readonly dimension: number;
  readonly count: number;
  readonly errors: number[];
  readonly exponents: number[];
  readonly #original: ExactPoints;
  /** The shear from the original's integers to these points' own. */
  readonly #factors: bigint[][];

  constructor(original: ExactPoints, shear: Shear) {
    const { coordinates, dimension, count, errors, exponents } = original;
    this.#original = original;
    this.dimension = dimension;
    this.count = count;
    this.coordinates = new Float64Array(coordinates.length);
    for (let start = 0; start < coordinates.length; start += dimension) {
      const point = coordinates.subarray(start, start + dimension);
      for (let axis = 0; axis < dimension; axis++) this.coordinates[start + axis] = dot(shear[axis], point);
    }
    this.errors = shear.map((factors, axis) => {
      if (!mixesAxes(factors)) return errors[axis];
      const error = factors.reduce((sum, factor, k) => sum + Math.abs(factor) * (errors[k] + dimension * EPSILON), 0);
      return error * BOUND_SLACK + UNDERFLOW;
    });
    this.exponents = shear.map((factors) => Math.min(...factors.map((factor, k) => lowestBit(factor) + exponents[k])));
    this.#factors = shear.map((factors, axis) =>
      Array.from(factors, (factor, k) => (factor === 0 ? 0n : toInteger(factor, this.exponents[axis] - exponents[k]))),
    );
  }

  row(index: number): bigint[] {
    const row = this.#original.row(index);
    return this.#factors.map((factors) => exactDot(factors, row));
  }
}

const mixesAxes = (factors: Float64Array): boolean => factors.filter((factor) => factor !== 0).length > 1;

/**
 * Lifted points with the same hull, whose sites are not thin along a slant. The coordinates of the sites must be at most
 * 1 in size. The last coordinate, the height, stays as it is.
 */
export function sheared(points: ExactPoints, budget: MemoryBudget): ExactPoints {
  const shear = fitShear(points, points.dimension - 1);
  if (!shear.some(mixesAxes)) return points;
  budget.reserve(points.coordinates.byteLength, 'the lifted points');
  return new ShearedPoints(points, shear);
}
