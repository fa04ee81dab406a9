import { orient2d, orient3d } from 'robust-predicates';
import { scaleByPowerOfTwo, signOf, toDouble } from '../exact/integers';
import { type ExactPlane, exactHeight, exactPlane, type IntegerRow } from '../exact/matrix';
import type { ScaledPoints } from '../points/scaled-points';
import { preciseHeight, preciseNormal } from './precise-plane';

/** Rows and planes kept at a time. Doubts come in clusters, so starting afresh when full loses little. */
const CACHE_SIZE = 2 ** 16;

/** An exact plane costs about as much as this many adaptive tests, so a facet gets one when it has had them in a row. */
const STREAK = 8;
/** Finding the lattice takes a pass over the points, so it waits for one doubt in this many of them. */
const POINTS_PER_DOUBT = 256;

interface CachedPlane extends ExactPlane {
  readonly corners: Int32Array;
  /** Its `preciseNormal` over the scaled coordinates. */
  precise: number[] | undefined;
}

function hasCorners(plane: CachedPlane | undefined, words: Int32Array, corners: number): boolean {
  for (let k = 0; plane && k < plane.corners.length; k++) if (plane.corners[k] !== words[corners + k]) return false;
  return plane !== undefined;
}

/** Settles the heights that a facet's floating-point plane leaves in doubt, by the cheapest means that is sure. */
export class ExactHeights {
  /** How many heights were settled. */
  tests = 0;
  /** The widest error bound of any plane in use, which whoever fits them keeps up to date. */
  widestMargin = 0;
  private readonly points: ScaledPoints;
  private readonly rows = new Map<number, IntegerRow>();
  private readonly planes = new Map<number, CachedPlane>();
  /** Every true determinant is a multiple of `quantum`, which is 2^`gridPower` or 0. Negative until first needed. */
  private quantum = -1;
  private gridPower = 0;
  /** Where the corners of the last facet asked about start, and how many times in a row it was asked. */
  private latest = -1;
  private streak = 0;
  private latestPlane: CachedPlane | undefined = undefined;

  constructor(points: ScaledPoints) {
    this.points = points;
  }

  /**
   * The height of a point above the facet whose corners start at `words[corners]`, given that the facet's own plane
   * put it between -1 and 1. The sign is exact; the size only ranks such points among themselves.
   */
  settle(words: Int32Array, corners: number, point: number): number {
    this.tests++;
    const { dimension, count, exact, tame, coordinates } = this.points;
    if (this.quantum < 0 && this.tests * POINTS_PER_DOUBT > count) this.#measureGrid();
    // On a lattice, the only multiple of the quantum that is this close to 0 is 0.
    if (4 * this.widestMargin < this.quantum) return 0;
    if (this.#isPlainlyCoplanar(words, corners, point)) return 0;
    this.streak = corners === this.latest ? this.streak + 1 : 0;
    this.latest = corners;
    const adaptive = tame && dimension <= 3;
    if (adaptive && (this.streak < STREAK || dimension === 2)) return this.#adaptiveHeight(words, corners, point);

    if (this.quantum < 0) this.#measureGrid();
    const plane = this.plane(words, corners);
    if (exact) {
      plane.precise ??= this.#refine(plane);
      const height = preciseHeight(plane.precise, coordinates, words[corners] * dimension, point * dimension);
      if (height !== 0) return height;
    }
    if (adaptive) return this.#adaptiveHeight(words, corners, point);
    const height = exactHeight(plane, this.row(point));
    return toDouble(height, this.gridPower) || signOf(height) * Number.MIN_VALUE;
  }

  row(point: number): IntegerRow {
    let row = this.rows.get(point);
    if (row === undefined) {
      if (this.rows.size === CACHE_SIZE) this.rows.clear();
      row = this.points.row(point);
      this.rows.set(point, row);
    }
    return row;
  }

  /** The plane of a facet over the integer rows of the source. */
  plane(words: Int32Array, corners: number): CachedPlane {
    // Records are reused, so a plane counts only while the corners are the same.
    if (!hasCorners(this.latestPlane, words, corners)) this.latestPlane = this.planes.get(corners);
    if (hasCorners(this.latestPlane, words, corners)) return this.latestPlane as CachedPlane;
    if (this.planes.size === CACHE_SIZE) this.planes.clear();
    const own = words.slice(corners, corners + this.points.dimension);
    const { normal, offset } = exactPlane(Array.from(own, (corner) => this.row(corner)));
    // Written out, because the copies that a spread makes share no hidden class and are slow to read.
    const plane = { normal, offset, corners: own, precise: undefined };
    this.planes.set(corners, plane);
    return plane;
  }

  #adaptiveHeight(words: Int32Array, corners: number, point: number): number {
    const { dimension, coordinates: x } = this.points;
    const a = words[corners] * dimension;
    const b = words[corners + 1] * dimension;
    const p = point * dimension;
    // The library's signs are for a y axis that points down.
    if (dimension === 2) return orient2d(x[a], x[a + 1], x[b], x[b + 1], x[p], x[p + 1]);
    const c = words[corners + 2] * dimension;
    // biome-ignore format: a point a line
    return -orient3d(
      x[a], x[a + 1], x[a + 2],
      x[b], x[b + 1], x[b + 2],
      x[c], x[c + 1], x[c + 2],
      x[p], x[p + 1], x[p + 2],
    );
  }

  #refine({ normal }: ExactPlane): number[] {
    const { source, powers } = this.points;
    return preciseNormal(normal, (axis) => this.gridPower - source.exponents[axis] - powers[axis]);
  }

  #measureGrid(): void {
    const { source, powers } = this.points;
    this.gridPower = powers.reduce((sum, power, axis) => sum + power + source.exponents[axis], 0);
    this.quantum = this.gridPower < -900 ? 0 : scaleByPowerOfTwo(1, this.gridPower);
  }

  /** Whether the point repeats a corner, or shares one coordinate with all of them. */
  #isPlainlyCoplanar(words: Int32Array, corners: number, point: number): boolean {
    const { points } = this;
    for (let axis = 0; axis < points.dimension; axis++) {
      let k = 0;
      while (k < points.dimension && points.agree(words[corners + k], point, axis)) k++;
      if (k === points.dimension || points.equal(words[corners + axis], point)) return true;
    }
    return false;
  }
}
