import { HullError, type Point } from '@hull/geom';
import {
  combine,
  exactDeterminant,
  exactDot,
  exactNormal,
  flattenPoint,
  floorOfRatio,
  gridExponent,
  type IntegerRow,
  lengthOf,
  productError,
  ratioToDouble,
  sumError,
  toDouble,
  toInteger,
  toIntegerRows,
  toRows,
} from '@hull/geom/internal';
import { reduceBasis } from './reduction';

/** The edge vectors of a periodic cell: a row for each, or all in one flat array. */
export type LatticeVectors = ArrayLike<Point> | ArrayLike<number>;

/** Beyond this many cells from the home cell, or this near to its wall, doubles do not say where a point belongs. */
const FAR = 2 ** 16;
const NEAR_WALL = 2 ** -30;

const invalid = (message: string): HullError => new HullError('INVALID_OPTION', message);

/** A checked copy of the option `lattice`, as rows. */
export function readLattice(lattice: LatticeVectors): Float64Array[] {
  const isFlat = typeof lattice[0] === 'number';
  const dimension = isFlat ? Math.sqrt(lattice.length) : lattice.length;
  if (dimension !== 2 && dimension !== 3) {
    throw invalid(
      `Option 'lattice' has ${lattice.length} ${isFlat ? 'numbers' : 'rows'}. ` +
        'Give 2 vectors in 2-d or 3 in 3-d, as in [[10, 0], [0, 10]] for a square of side 10.',
    );
  }
  const rows = isFlat ? toRows(lattice as ArrayLike<number>, dimension) : Array.from(lattice as ArrayLike<Point>);
  try {
    return rows.map((row, k) => flattenPoint(row, dimension, `Row ${k} of option 'lattice'`));
  } catch (cause) {
    throw cause instanceof HullError ? invalid(cause.message) : cause;
  }
}

/**
 * A lattice by its shortest basis. A point's fractions are its coordinates in that basis, and the home cell is where
 * they run from 0 to 1.
 */
export class Lattice {
  readonly dimension: number;
  /** The shortest vectors, rounded. */
  readonly basis: number[][];
  /** Fraction `k` of a point is its dot product with row `k`. */
  readonly duals: number[][];
  readonly volume: number;
  /** What rounding took from `basis`. */
  readonly #tails: number[][];
  readonly #integers: IntegerRow[];
  readonly #exponent: number;
  /** For each vector of the basis, an integer vector at right angles to the others. */
  readonly #normals: IntegerRow[];

  constructor(vectors: readonly Float64Array[]) {
    const { rows, exponent } = toIntegerRows(vectors);
    const determinant = exactDeterminant(rows);
    if (determinant === 0n) {
      const flat = rows.length === 2 ? 'line' : 'plane';
      throw invalid(`The vectors of option 'lattice' lie in one ${flat}. Give the edges of a cell that is not flat.`);
    }
    const integers = reduceBasis(rows);
    this.dimension = rows.length;
    this.volume = Math.abs(toDouble(determinant, this.dimension * exponent));
    this.basis = integers.map((row) => row.map((x) => toDouble(x, exponent)));
    this.#tails = integers.map((row, k) =>
      row.map((x, axis) => toDouble(x - toInteger(this.basis[k][axis], exponent), exponent)),
    );
    this.#integers = integers;
    this.#exponent = exponent;
    this.#normals = integers.map((_, k) => exactNormal(integers.toSpliced(k, 1)));
    this.duals = this.#normals.map((normal, k) =>
      normal.map((x) => ratioToDouble(x, exactDot(normal, integers[k]), -exponent)),
    );
  }

  /**
   * For each fraction, a bound on how much it differs between a site and any image that shares a face with it. A place
   * in a site's cell is no nearer to another image of that site, so it is within the slabs |x·b| ≤ |b|² / 2 round it,
   * for each vector b of the basis. A face is within those of both its sites.
   */
  neighborReach(): number[] {
    const lengths = this.basis.map(lengthOf);
    const product = (k: number, i: number): number =>
      this.duals[k].reduce((sum, x, axis) => sum + x * lengths[i] * (this.duals[i][axis] * lengths[i]), 0);
    return lengths.map((_, k) => lengths.reduce((sum, __, i) => sum + Math.abs(product(k, i)), 0));
  }

  /** Writes the fractions of the point at `at` in `points` to `target`, from position `to`. */
  writeFractions(points: Float64Array, at: number, target: Float64Array, to: number): void {
    for (let k = 0; k < this.dimension; k++) {
      const dual = this.duals[k];
      let sum = 0;
      for (let axis = 0; axis < this.dimension; axis++) sum += dual[axis] * points[at + axis];
      target[to + k] = sum;
    }
  }

  /** The image in the home cell of each point, rounded once. Points that are images of each other get the same one. */
  wrap(points: Float64Array): Float64Array {
    const { dimension } = this;
    const wrapped = points.slice();
    const steps = new Float64Array(dimension);
    for (let at = 0; at < points.length; at += dimension) {
      this.writeFractions(points, at, steps, 0);
      let isSure = true;
      for (let k = 0; k < dimension; k++) {
        isSure &&= Math.abs(steps[k]) < FAR && Math.abs(steps[k] - Math.round(steps[k])) > NEAR_WALL;
        steps[k] = Math.floor(steps[k]);
      }
      if (!isSure || !this.#moveBack(wrapped, at, steps))
        wrapped.set(this.#wrapExactly(points.slice(at, at + dimension)), at);
    }
    return wrapped;
  }

  /** Subtracts whole steps of the basis in twice the precision of doubles. False if that overflows. */
  #moveBack(points: Float64Array, at: number, steps: Float64Array): boolean {
    for (let axis = 0; axis < this.dimension; axis++) {
      let sum = points[at + axis];
      let lost = 0;
      for (let k = 0; k < this.dimension; k++) {
        if (steps[k] === 0) continue;
        const product = -steps[k] * this.basis[k][axis];
        const next = sum + product;
        lost += sumError(sum, product, next) + productError(-steps[k], this.basis[k][axis], product);
        lost -= steps[k] * this.#tails[k][axis];
        sum = next;
      }
      if (!Number.isFinite(sum + lost)) return false;
      points[at + axis] = sum + lost;
    }
    return true;
  }

  #wrapExactly(point: Float64Array): number[] {
    const exponent = Math.min(gridExponent(point), this.#exponent);
    const scale = 1n << BigInt(this.#exponent - exponent);
    let rest = Array.from(point, (x) => toInteger(x, exponent));
    for (const [k, vector] of this.#integers.entries()) {
      const steps = floorOfRatio(exactDot(this.#normals[k], rest), scale * exactDot(this.#normals[k], vector));
      rest = combine(1n, rest, -steps * scale, vector);
    }
    return rest.map((x) => toDouble(x, exponent));
  }
}
