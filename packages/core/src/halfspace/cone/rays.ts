import {
  addProduct,
  BOUND_SLACK,
  bitLength,
  copyPrecise,
  divideBy,
  EPSILON,
  ERROR,
  exactDot,
  type IntegerRow,
  isNonzero,
  LOW,
  largestMagnitude,
  type MemoryBudget,
  PRECISE,
  PreciseMatrix,
  setFromInteger,
  setPrecise,
  signOf,
  UNDERFLOW,
} from '@hull/geom/internal';
import { type Gap, gapOf } from './gap';
import { grown, Lists } from './lists';
import { type ConeSystem, loadRows } from './system';

/** A vector is computed afresh when its bound passes this share of its largest entry. It then rounds without doubt. */
const ACCURACY = 2 ** -64;
/** How many integers of exact rays are kept. Beyond that the cache starts afresh, so that it takes little memory. */
const CACHED_INTEGERS = 2 ** 14;

/** Positions of precise numbers in the scratch array. */
const HEIGHT = 0;
const SHARE = PRECISE;
const FACTOR = 2 * PRECISE;
const STEP = 3 * PRECISE;
const ONE = 4 * PRECISE;

/**
 * The extreme rays of a pointed cone, and the edges between them. A ray is defined by the rows that are tight on it. Its
 * vector is held in precise numbers, and is found in integers only when those leave a sign in doubt.
 */
export class Rays {
  readonly system: ConeSystem;
  readonly width: number;
  /** For each ray, the ascending rows that are tight on it. Rows that the cone does not need may be missing. */
  readonly tight: Lists;
  readonly neighbors: Lists;
  /** `width` precise numbers for each ray. */
  vectors: Float64Array = new Float64Array(0);
  /** Every ray has a number below this. */
  end = 0;
  /** The rounded product that the last call of `side` saw. */
  height = 0;
  readonly #budget: MemoryBudget;
  readonly #entries: Float64Array;
  readonly #vacant: number[] = [];
  readonly #matrix: PreciseMatrix;
  readonly #scratch = new Float64Array(5 * PRECISE);
  /** Vectors are scaled to a product of about 1 with this one, so that the ends of a short edge are close. */
  readonly #section: Float64Array;
  readonly #integers = new Map<number, IntegerRow>();
  #gap: Gap | undefined;

  constructor(system: ConeSystem, budget: MemoryBudget) {
    const { entries, width } = system.pointed;
    this.system = system;
    this.width = width;
    this.tight = new Lists(budget, width - 1);
    this.neighbors = new Lists(budget, width - 1);
    this.#budget = budget;
    this.#entries = entries;
    this.#matrix = new PreciseMatrix(width);
    this.#section = new Float64Array(width);
    for (const row of system.basis) for (let k = 0; k < width; k++) this.#section[k] -= entries[row * width + k];
    this.#scratch[ONE] = 1;
  }

  get count(): number {
    return this.end - this.#vacant.length;
  }

  get gap(): Gap {
    this.#gap ??= gapOf(this.system.pointed);
    return this.#gap;
  }

  /** A ray with no rows and no neighbors. Once it has its rows, `solve` or `interpolate` gives it its vector. */
  create(): number {
    const ray = this.#vacant.pop() ?? this.end++;
    const needed = this.end * this.width * PRECISE;
    if (needed > this.vectors.length) this.vectors = grown(this.#budget, this.vectors, needed);
    this.tight.clear(ray);
    this.neighbors.clear(ray);
    return ray;
  }

  remove(ray: number): void {
    this.#vacant.push(ray);
    this.#integers.delete(ray);
  }

  link(a: number, b: number): void {
    this.neighbors.push(a, b);
    this.neighbors.push(b, a);
  }

  /** The numbers of all rays, ascending. */
  list(): Int32Array {
    this.#budget.reserve(5 * this.end, 'the vertices of the region');
    const isVacant = new Uint8Array(this.end);
    for (const ray of this.#vacant) isVacant[ray] = 1;
    const rays = new Int32Array(this.count);
    for (let ray = 0, at = 0; ray < this.end; ray++) if (!isVacant[ray]) rays[at++] = ray;
    return rays;
  }

  /** The exact sign of `row · ray`, which is positive if the row cuts the ray off. */
  side(ray: number, row: number): number {
    const { vectors, width } = this;
    const entries = this.#entries;
    const rounding = (width + 2) * EPSILON;
    let height = 0;
    let error = UNDERFLOW;
    for (let k = 0, at = ray * width * PRECISE; k < width; k++, at += PRECISE) {
      const entry = entries[row * width + k];
      height += entry * vectors[at];
      error += Math.abs(entry) * (rounding * Math.abs(vectors[at]) + vectors[at + ERROR]);
    }
    this.height = height;
    if (Math.abs(height) > error * BOUND_SLACK && Math.abs(height) < Infinity) return height > 0 ? 1 : -1;
    return this.#preciseSide(ray, row) ?? signOf(exactDot(this.system.exactPointed(row), this.exact(ray)));
  }

  exact(ray: number): IntegerRow {
    let integers = this.#integers.get(ray);
    if (!integers) {
      if (this.#integers.size * this.width > CACHED_INTEGERS) this.#integers.clear();
      integers = this.system.exactPointedRay(this.#independentRows(ray));
      this.#integers.set(ray, integers);
    }
    return integers;
  }

  /** The exact ray in the whole cone, at right angles to its lines. */
  whole(ray: number): IntegerRow {
    return this.system.lines.length > 0 ? this.system.exactRay(this.#independentRows(ray)) : this.exact(ray);
  }

  /** As few of a ray's rows as define it, if floating point can pick them, and otherwise all. */
  #independentRows(ray: number): Int32Array {
    const tight = this.tight.view(ray);
    if (tight.length < this.width || !this.#eliminate(tight)) return tight;
    return this.#matrix.rows.slice(0, this.width - 1).map((position) => tight[position]);
  }

  /** The ascending rows that are tight on every one of some rays. */
  commonRows(rays: ArrayLike<number>): number[] {
    let common = Array.from(this.tight.view(rays[0]));
    for (let i = 1; i < rays.length && common.length > 0; i++) {
      common = common.filter((row) => this.tight.has(rays[i], row));
    }
    return common;
  }

  /** A lower bound on the largest entry of a ray's vector. */
  sizeOf(ray: number): number {
    const { vectors, width } = this;
    let size = 0;
    for (let k = 0, at = ray * width * PRECISE; k < width; k++, at += PRECISE) {
      const least = Math.abs(vectors[at]) - vectors[at + ERROR];
      if (least > size) size = least;
    }
    return size;
  }

  /** Finds a ray's vector from its rows. */
  solve(ray: number): void {
    if (!this.#solvePrecisely(ray)) this.#roundExact(ray);
  }

  /** Finds a ray's vector as the place where a row's plane crosses the edge between two others. */
  interpolate(ray: number, from: number, to: number, row: number): void {
    const { vectors, width } = this;
    const scratch = this.#scratch;
    this.#multiply(from, row, SHARE);
    this.#multiply(to, row, HEIGHT);
    copyPrecise(scratch, STEP, scratch, SHARE);
    addProduct(scratch, STEP, -1, scratch, HEIGHT, scratch, ONE);
    divideBy(scratch, SHARE, scratch, STEP);
    // The true share is between 0 and 1, so the ends' errors are averaged, and only its own error is new.
    const shareError = scratch[SHARE + ERROR];
    scratch[SHARE + ERROR] = 0;
    const stride = width * PRECISE;
    for (let offset = 0; offset < stride; offset += PRECISE) {
      const start = from * stride + offset;
      const end = to * stride + offset;
      const at = ray * stride + offset;
      setPrecise(scratch, STEP, vectors[end], vectors[end + LOW]);
      setPrecise(vectors, at, vectors[start], vectors[start + LOW]);
      addProduct(scratch, STEP, -1, vectors, at, scratch, ONE);
      addProduct(vectors, at, 1, scratch, SHARE, scratch, STEP);
      const inherited = Math.max(vectors[start + ERROR], vectors[end + ERROR]);
      const slide = shareError * (Math.abs(scratch[STEP]) + scratch[STEP + ERROR]);
      vectors[at + ERROR] = (vectors[at + ERROR] + inherited + slide) * BOUND_SLACK;
    }
    if (!this.#isAccurate(ray)) this.solve(ray);
  }

  /** Leaves `row · ray` at a position of the scratch array. */
  #multiply(ray: number, row: number, position: number): void {
    const { vectors, width } = this;
    const scratch = this.#scratch;
    setPrecise(scratch, position, 0);
    for (let k = 0; k < width; k++) {
      setPrecise(scratch, FACTOR, this.#entries[row * width + k]);
      addProduct(scratch, position, 1, scratch, FACTOR, vectors, (ray * width + k) * PRECISE);
    }
  }

  #preciseSide(ray: number, row: number): number | undefined {
    const scratch = this.#scratch;
    this.#multiply(ray, row, HEIGHT);
    if (isNonzero(scratch, HEIGHT)) return Math.sign(scratch[HEIGHT]);
    const most = Math.abs(scratch[HEIGHT]) + scratch[HEIGHT + ERROR];
    if (most === 0 || most < this.gap.share * this.sizeOf(ray) * this.gap.units[row]) return 0;
    return this.tight.has(ray, row) ? 0 : undefined;
  }

  #isAccurate(ray: number): boolean {
    const { vectors, width } = this;
    const allowed = ACCURACY * this.sizeOf(ray);
    for (let k = 0; k < width; k++) if (!(vectors[(ray * width + k) * PRECISE + ERROR] < allowed)) return false;
    return true;
  }

  #eliminate(rows: Int32Array): boolean {
    loadRows(this.#matrix, this.system.pointed, rows);
    return this.#matrix.eliminate(this.width - 1);
  }

  #solvePrecisely(ray: number): boolean {
    if (!this.#eliminate(this.tight.view(ray))) return false;
    this.#matrix.writeOrthogonal(this.vectors, ray * this.width * PRECISE);
    if (!this.#isAccurate(ray)) return false;
    // A ray of the cone is on the inner side of every row that is not tight on it.
    for (const row of this.system.basis) {
      this.#multiply(ray, row, HEIGHT);
      if (!isNonzero(this.#scratch, HEIGHT)) continue;
      this.#scaleToSection(ray, -Math.sign(this.#scratch[HEIGHT]));
      return true;
    }
    return false;
  }

  #roundExact(ray: number): void {
    const integers = this.exact(ray);
    const exponent = -bitLength(largestMagnitude(integers));
    integers.forEach((integer, k) => {
      setFromInteger(this.vectors, (ray * this.width + k) * PRECISE, integer, exponent);
    });
    this.#scaleToSection(ray, 1);
  }

  /** Takes a vector whose largest entry is about 1. The factor need not be exact, since any multiple is the same ray. */
  #scaleToSection(ray: number, sign: number): void {
    const { vectors, width } = this;
    let level = 0;
    for (let k = 0; k < width; k++) level += this.#section[k] * vectors[(ray * width + k) * PRECISE];
    const size = Math.abs(level);
    setPrecise(this.#scratch, FACTOR, size > 2 ** -100 && size < 2 ** 100 ? sign * size : sign);
    for (let k = 0; k < width; k++) divideBy(vectors, (ray * width + k) * PRECISE, this.#scratch, FACTOR);
  }
}
