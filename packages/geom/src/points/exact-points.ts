import { gridExponent, toInteger } from '../exact/integers';
import type { FlatPoints } from './flat-points';
import { type PointSource, packedSource } from './point-source';

/** The true coordinates of some points, which need not be doubles. Points lifted to a paraboloid are an example. */
export interface ExactRows {
  /** For each axis, how far the points' doubles may be from the truth. */
  readonly errors: readonly number[];
  readonly exponents: readonly number[];
  /** The true coordinate k of the point is `row(index)[k]` · 2^`exponents[k]`. */
  row(index: number): readonly bigint[];
}

/** Points as doubles, with the truth behind them. */
export interface ExactPoints extends FlatPoints, ExactRows {}

/** The rows of points that are exactly their numbers. */
export class SourceRows implements ExactRows {
  readonly errors: number[];
  readonly #source: PointSource;
  #exponents: number[] | undefined = undefined;

  constructor(source: PointSource) {
    this.#source = source;
    this.errors = new Array(source.dimension).fill(0);
  }

  get exponents(): readonly number[] {
    const { data, offset, stride } = this.#source;
    this.#exponents ??= this.errors.map((_, axis) => gridExponent(data, offset + axis, stride));
    return this.#exponents;
  }

  row(index: number): bigint[] {
    const { data, offset, stride } = this.#source;
    return this.exponents.map((exponent, axis) => toInteger(data[offset + index * stride + axis], exponent));
  }
}

/** Points that are exactly their doubles. */
export class DoublePoints extends SourceRows implements ExactPoints {
  readonly coordinates: Float64Array;
  readonly dimension: number;
  readonly count: number;

  constructor({ coordinates, dimension, count }: FlatPoints) {
    super(packedSource(coordinates, dimension));
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.count = count;
  }
}

/** The same rows with only the coordinates on `axes`. */
export function rowsOnAxes(rows: ExactRows, axes: readonly number[]): ExactRows {
  return {
    errors: axes.map((axis) => rows.errors[axis]),
    get exponents() {
      return axes.map((axis) => rows.exponents[axis]);
    },
    row(index) {
      const whole = rows.row(index);
      return axes.map((axis) => whole[axis]);
    },
  };
}
