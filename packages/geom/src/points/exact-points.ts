import { gridExponent, toInteger } from '../exact/integers';
import { type FlatPoints, pickPoints } from './flat-points';

/** Points whose true coordinates need not be doubles, such as points lifted to a paraboloid. */
export interface ExactPoints extends FlatPoints {
  /** For each axis, how far `coordinates` may be from the truth. */
  readonly errors: readonly number[];
  readonly exponents: readonly number[];
  /** The true coordinate k of the point is `row(index)[k]` · 2^`exponents[k]`. */
  row(index: number): readonly bigint[];
}

/** Points that are exactly their doubles. */
export class DoublePoints implements ExactPoints {
  readonly coordinates: Float64Array;
  readonly dimension: number;
  readonly count: number;
  readonly errors: number[] = [];
  #grid: number[] | undefined = undefined;

  constructor({ coordinates, dimension, count }: FlatPoints) {
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.count = count;
    for (let axis = 0; axis < dimension; axis++) this.errors.push(0);
  }

  get exponents(): readonly number[] {
    this.#grid ??= this.errors.map((_, axis) => gridExponent(this.coordinates, axis, this.dimension));
    return this.#grid;
  }

  row(index: number): bigint[] {
    return this.exponents.map((exponent, axis) => toInteger(this.coordinates[index * this.dimension + axis], exponent));
  }
}

/** The points at `indexes`, in that order. */
export function pickExactPoints(points: ExactPoints, indexes: Uint32Array): ExactPoints {
  const picked = pickPoints(points, indexes);
  if (points instanceof DoublePoints) return new DoublePoints(picked);
  return { ...picked, errors: points.errors, exponents: points.exponents, row: (index) => points.row(indexes[index]) };
}
