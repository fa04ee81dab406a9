import {
  type ExactPlane,
  exactHeight,
  exactPlane,
  type IntegerRow,
  lowestBit,
  signOf,
  toDouble,
} from '@hull/geom/internal';
import type { Cloud, Engine, ExactCalls, Kernel } from './engine';

/** Rows and planes kept at a time. Doubts come in clusters, so starting afresh when full loses little. */
const CACHE_SIZE = 2 ** 14;

// The kernel's long numbers: this many digits of this many bits, for a coordinate divided by 2^SHRINK_BITS.
const DIGITS = 8;
const DIGIT_BITS = 24;
const SHRINK_BITS = 4;

/** Thrown when the engine meets NaN or an infinity. Whoever has the input says where. */
export class NotFinite extends Error {}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size === CACHE_SIZE) cache.clear();
    value = make();
    cache.set(key, value);
  }
  return value;
}

/**
 * The engine's working copy of a cloud, scaled into [-1, 1]. An engine has one at a time. The kernel numbers its points
 * in its own order, and asks this object about those signs that it cannot settle itself.
 */
export class Scaled implements ExactCalls {
  readonly engine: Engine;
  readonly kernel: Kernel;
  readonly cloud: Cloud;
  readonly dimension: number;
  #rows: Map<number, IntegerRow> | undefined = undefined;
  #planes: Map<string, ExactPlane> | undefined = undefined;
  /** The plane that was asked for last. Doubts about one facet come in a row. */
  #latest: { corners: number[]; plane: ExactPlane } | undefined = undefined;
  #powers: number[] | undefined = undefined;
  /** An integer determinant times 2 to this power is the determinant of the scaled points. */
  #unit: number | undefined = undefined;

  /** The cloud must have points. Sorting pays once they outgrow the cache. */
  constructor(engine: Engine, cloud: Cloud, sort = false) {
    const { kernel } = engine;
    const { list, dimension, rows } = cloud;
    this.engine = engine;
    this.kernel = kernel;
    this.cloud = cloud;
    this.dimension = dimension;
    const errors = kernel.beginScaling(list);
    if (rows.errors.some(Boolean)) engine.doubles(errors, dimension).set(rows.errors);
    if (!kernel.finishScaling(list, sort)) throw new NotFinite();
    this.restart();
  }

  /** Forgets what was learned of the points. Call it after they are renumbered, or a scope has closed. */
  restart(): void {
    this.engine.calls = this;
    this.kernel.resetPredicates();
    this.#rows = undefined;
    this.#planes = undefined;
    this.#latest = undefined;
  }

  /** Gives an unsorted point that is no corner the coordinates in one of the kernel's arrays, unless they are out of bounds. */
  replace(point: number, coordinates: Float64Array): boolean {
    this.#rows?.delete(point);
    this.kernel.forgetLattice();
    return Boolean(this.kernel.overwritePoint(point, coordinates));
  }

  /** Each axis was scaled by 2 to its power here. */
  get powers(): readonly number[] {
    this.#powers ??= this.cloud.rows.errors.map((_, axis) => lowestBit(this.kernel.scaleOf(axis)));
    return this.#powers;
  }

  inputIndex(point: number): number {
    const position = this.kernel.positionOf(point);
    return this.engine.indexes(this.kernel.indexesOf(this.cloud.list), position + 1)[position];
  }

  row(point: number): IntegerRow {
    this.#rows ??= new Map();
    return cached(this.#rows, point, () => this.cloud.rows.row(this.inputIndex(point)));
  }

  planeThrough(corners: readonly number[] | Int32Array): ExactPlane {
    if (this.#latest?.corners.every((corner, k) => corner === corners[k])) return this.#latest.plane;
    const own = Array.from(corners);
    this.#planes ??= new Map();
    const plane = cached(this.#planes, own.join(), () => exactPlane(own.map((corner) => this.row(corner))));
    this.#latest = { corners: own, plane };
    return plane;
  }

  heightInIntegers(point: number): number {
    const plane = this.planeThrough(this.engine.words(this.kernel.exactCorners(), this.dimension));
    const height = exactHeight(plane, this.row(point));
    if (height === 0n) return 0;
    this.#unit ??= this.powers.reduce((sum, power, axis) => sum + power + this.cloud.rows.exponents[axis], 0);
    return toDouble(height, this.#unit) || signOf(height) * Number.MIN_VALUE;
  }

  compareInIntegers(a: number, b: number, axis: number): number {
    return signOf(this.row(a)[axis] - this.row(b)[axis]);
  }

  writeDigits(point: number): boolean {
    const { dimension, powers } = this;
    const { exponents } = this.cloud.rows;
    const row = this.cloud.rows.row(this.inputIndex(point));
    const table = this.engine.words(this.kernel.digitTable(), (point + 1) * dimension * DIGITS);
    return row.every((integer, axis) => {
      const shift = BigInt(exponents[axis] + powers[axis] - SHRINK_BITS + DIGITS * DIGIT_BITS);
      let rest = integer << shift;
      if (rest >> shift !== integer) return false;
      for (let place = DIGITS - 1; place >= 0; place--) {
        const digit = BigInt.asIntN(DIGIT_BITS, rest);
        table[(point * dimension + axis) * DIGITS + place] = Number(digit);
        rest = (rest - digit) >> BigInt(DIGIT_BITS);
      }
      return true;
    });
  }
}
