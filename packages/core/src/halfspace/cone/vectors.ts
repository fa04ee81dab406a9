import {
  addProduct,
  BOUND_SLACK,
  bitLength,
  copyPrecise,
  divideBy,
  EPSILON,
  ERROR,
  type IntegerRow,
  isNonzero,
  largestMagnitude,
  type MemoryBudget,
  PRECISE,
  PreciseMatrix,
  RefinedOrthogonal,
  setBetween,
  setDotProduct,
  setFromInteger,
  setPrecise,
  UNDERFLOW,
} from '@hull/geom/internal';
import { grown } from './lists';
import { type ConeSystem, loadRows } from './system';

/** With errors below this share of its largest entry, a vector all but surely rounds to doubles without doubt. */
export const FINE: number = 2 ** -72;
/** Most vectors need one correction, and what two leave is mostly the rounding of precise numbers. */
const MOST_CORRECTIONS = 2;

/** Positions of precise numbers in the scratch array. */
const HEIGHT = 0;
const SHARE = PRECISE;
const DIVISOR = 2 * PRECISE;
const ONE = 3 * PRECISE;

/** For each ray, some positive multiple of it in precise numbers. */
export class RayVectors {
  /** `width` precise numbers for each ray. */
  numbers: Float64Array = new Float64Array(0);
  /** The product of a row and a vector that was last computed, and the bound on its error. */
  height = 0.5;
  heightError = 0.5;
  readonly #width: number;
  readonly #entries: Float64Array;
  readonly #system: ConeSystem;
  readonly #budget: MemoryBudget;
  readonly #matrix: PreciseMatrix;
  readonly #refined: RefinedOrthogonal;
  readonly #scratch = new Float64Array(4 * PRECISE);
  /** Vectors are scaled to a product of about 1 with this one, so that the ends of a short edge are close. */
  readonly #section: Float64Array;

  constructor(system: ConeSystem, budget: MemoryBudget) {
    const { entries, width } = system.pointed;
    this.#width = width;
    this.#entries = entries;
    this.#system = system;
    this.#budget = budget;
    this.#matrix = new PreciseMatrix(width);
    this.#refined = new RefinedOrthogonal(width);
    this.#section = new Float64Array(width);
    for (const row of system.basis) for (let k = 0; k < width; k++) this.#section[k] -= entries[row * width + k];
    this.#scratch[ONE] = 1;
  }

  /** The position of a ray's first entry in `numbers`. */
  start(ray: number): number {
    return ray * this.#width * PRECISE;
  }

  makeRoomFor(ray: number, factor?: number): void {
    const needed = this.start(ray + 1);
    if (needed > this.numbers.length) this.numbers = grown(this.#budget, this.numbers, needed, factor);
  }

  /** Sets `height` to `row · ray` in doubles, and says whether its sign is certain. */
  multiply(ray: number, row: number): boolean {
    const { numbers } = this;
    const width = this.#width;
    const entries = this.#entries;
    const rounding = (width + 2) * EPSILON;
    let height = 0;
    let error = UNDERFLOW;
    for (let k = 0, at = this.start(ray); k < width; k++, at += PRECISE) {
      const entry = entries[row * width + k];
      height += entry * numbers[at];
      error += Math.abs(entry) * (rounding * Math.abs(numbers[at]) + numbers[at + ERROR]);
    }
    this.height = height;
    this.heightError = error * BOUND_SLACK;
    return Math.abs(height) > 2 * error && Math.abs(height) < Infinity;
  }

  /** The same in precise numbers. */
  multiplyPrecisely(ray: number, row: number): boolean {
    const scratch = this.#scratch;
    setDotProduct(scratch, HEIGHT, this.#entries, row * this.#width, this.numbers, this.start(ray), this.#width);
    this.height = scratch[HEIGHT];
    this.heightError = scratch[HEIGHT + ERROR];
    return isNonzero(scratch, HEIGHT);
  }

  /** A lower bound on the size of a vector's largest entry. */
  sizeOf(ray: number): number {
    const { numbers } = this;
    let size = 0;
    for (let at = this.start(ray), end = this.start(ray + 1); at < end; at += PRECISE) {
      const least = Math.abs(numbers[at]) - numbers[at + ERROR];
      if (least > size) size = least;
    }
    return size;
  }

  /** Whether every error is below a share of the largest entry. */
  isWithin(ray: number, share: number): boolean {
    const { numbers } = this;
    let size = 0;
    let errors = 0;
    for (let at = this.start(ray), end = this.start(ray + 1); at < end; at += PRECISE) {
      if (Math.abs(numbers[at]) > size) size = Math.abs(numbers[at]);
      errors += numbers[at + ERROR];
    }
    return errors < share * size;
  }

  /** Sets a vector to the place where a row's plane crosses the edge between two others. */
  interpolate(ray: number, from: number, to: number, row: number): void {
    const { numbers } = this;
    const width = this.#width;
    const scratch = this.#scratch;
    setDotProduct(scratch, SHARE, this.#entries, row * width, numbers, this.start(from), width);
    setDotProduct(scratch, HEIGHT, this.#entries, row * width, numbers, this.start(to), width);
    copyPrecise(scratch, DIVISOR, scratch, SHARE);
    addProduct(scratch, DIVISOR, -1, scratch, HEIGHT, scratch, ONE);
    divideBy(scratch, SHARE, scratch, DIVISOR);
    setBetween(numbers, this.start(ray), this.start(from), this.start(to), width, scratch, SHARE);
  }

  /** Forgets the errors of a vector, so that `multiplyPrecisely` measures the vector as it stands. */
  clearErrors(ray: number): void {
    for (let at = this.start(ray), end = this.start(ray + 1); at < end; at += PRECISE) this.numbers[at + ERROR] = 0;
  }

  /** As few of some rows that define a ray as do so, unless floating point cannot pick them. */
  independentOf(rows: Int32Array): Int32Array {
    if (rows.length < this.#width || !this.#eliminate(rows)) return rows;
    return this.#matrix.rows.slice(0, this.#width - 1).map((position) => rows[position]);
  }

  /** Sets a vector from the rows that are tight on it, and says whether that worked. */
  solve(ray: number, rows: Int32Array): boolean {
    if (!this.#eliminate(rows)) return false;
    this.#matrix.writeOrthogonal(this.numbers, this.start(ray));
    const sign = this.#signOf(ray);
    if (sign !== 0) this.#scaleToSection(ray, sign);
    return sign !== 0;
  }

  /** The same from the first `width - 1` rows. It is quicker, but has too few bits to spare for a ray that will be cut. */
  solveByRefining(ray: number, rows: Int32Array): boolean {
    const { numbers } = this;
    const start = this.start(ray);
    if (!this.#refined.estimate(this.#entries, rows, numbers, start)) return false;
    const factor = 1 / this.#levelOf(ray);
    for (let k = 0; k < this.#width; k++) numbers[start + k * PRECISE] *= factor;
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      const isPrecise = this.#refined.correct(this.#entries, rows, numbers, start) && this.isWithin(ray, FINE);
      if (isPrecise) return this.#signOf(ray) > 0;
    }
    return false;
  }

  setExact(ray: number, integers: IntegerRow): void {
    const exponent = -bitLength(largestMagnitude(integers));
    for (let k = 0; k < integers.length; k++) {
      setFromInteger(this.numbers, this.start(ray) + k * PRECISE, integers[k], exponent);
    }
    this.#scaleToSection(ray, 1);
  }

  #eliminate(rows: Int32Array): boolean {
    loadRows(this.#matrix, this.#system.pointed, rows);
    return this.#matrix.eliminate(this.#width - 1);
  }

  /** 1 if a vector points along its ray, -1 if against it, and 0 if in doubt. A ray is inside every row that it is not on. */
  #signOf(ray: number): number {
    for (const row of this.#system.basis) if (this.multiply(ray, row)) return -Math.sign(this.height);
    return 0;
  }

  /** About the product of a vector with `#section`; or 1 if that is extreme for one whose largest entry is about 1. */
  #levelOf(ray: number): number {
    const start = this.start(ray);
    let level = 0;
    for (let k = 0; k < this.#width; k++) level += this.#section[k] * this.numbers[start + k * PRECISE];
    return Math.abs(level) > 2 ** -100 && Math.abs(level) < 2 ** 100 ? level : 1;
  }

  /** The factor need not be exact, since any multiple is the same ray. */
  #scaleToSection(ray: number, sign: number): void {
    const start = this.start(ray);
    setPrecise(this.#scratch, DIVISOR, sign * Math.abs(this.#levelOf(ray)));
    for (let k = 0; k < this.#width; k++) divideBy(this.numbers, start + k * PRECISE, this.#scratch, DIVISOR);
  }
}
