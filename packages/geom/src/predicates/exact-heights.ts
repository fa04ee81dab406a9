import { orient2d, orient3d } from 'robust-predicates';
import { scaleByPowerOfTwo, signOf, toDouble } from '../exact/integers';
import { type ExactPlane, exactHeight, exactPlane, type IntegerRow } from '../exact/matrix';
import type { ScaledPoints } from '../points/scaled-points';

/** Rows and planes kept at a time. Doubts come in clusters, so starting afresh when full loses little. */
const CACHE_SIZE = 2 ** 16;

interface CachedPlane extends ExactPlane {
  readonly corners: Int32Array;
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

  constructor(points: ScaledPoints) {
    this.points = points;
  }

  /**
   * The height of a point above the facet whose corners start at `words[corners]`, given that the facet's own plane
   * put it between -1 and 1. The sign is exact; the size only ranks such points among themselves.
   */
  settle(words: Int32Array, corners: number, point: number): number {
    this.tests++;
    if (this.quantum < 0) this.measureGrid();
    // On a lattice, the only multiple of the quantum that is this close to 0 is 0.
    if (4 * this.widestMargin < this.quantum) return 0;
    const { dimension, tame, coordinates: c } = this.points;
    if (tame && dimension <= 3) {
      const a = words[corners] * dimension;
      const b = words[corners + 1] * dimension;
      const p = point * dimension;
      // The library's signs are for a y axis that points down.
      if (dimension === 2) return orient2d(c[a], c[a + 1], c[b], c[b + 1], c[p], c[p + 1]);
      const e = words[corners + 2] * dimension;
      return -orient3d(
        c[a],
        c[a + 1],
        c[a + 2],
        c[b],
        c[b + 1],
        c[b + 2],
        c[e],
        c[e + 1],
        c[e + 2],
        c[p],
        c[p + 1],
        c[p + 2],
      );
    }
    if (tame && this.isPlainlyCoplanar(words, corners, point)) return 0;
    const height = exactHeight(this.plane(words, corners), this.row(point));
    return toDouble(height, this.gridPower) || signOf(height) * Number.MIN_VALUE;
  }

  row(point: number): IntegerRow {
    let row = this.rows.get(point);
    if (row === undefined) {
      if (this.rows.size === CACHE_SIZE) this.rows.clear();
      row = this.points.source.row(point);
      this.rows.set(point, row);
    }
    return row;
  }

  /** The plane of a facet over the integer rows of the source. */
  plane(words: Int32Array, corners: number): ExactPlane {
    const cached = this.planes.get(corners);
    // Records are reused, so a plane counts only while the corners are the same.
    if (cached?.corners.every((corner, k) => corner === words[corners + k])) return cached;
    if (this.planes.size === CACHE_SIZE) this.planes.clear();
    const own = words.slice(corners, corners + this.points.dimension);
    const plane = { ...exactPlane(Array.from(own, (corner) => this.row(corner))), corners: own };
    this.planes.set(corners, plane);
    return plane;
  }

  private measureGrid(): void {
    const { source, powers } = this.points;
    this.gridPower = powers.reduce((sum, power, axis) => sum + power + source.exponents[axis], 0);
    this.quantum = this.gridPower < -900 ? 0 : scaleByPowerOfTwo(1, this.gridPower);
  }

  /** Whether the point repeats a corner, or shares one coordinate with all of them. */
  private isPlainlyCoplanar(words: Int32Array, corners: number, point: number): boolean {
    const { dimension, coordinates } = this.points;
    for (let axis = 0; axis < dimension; axis++) {
      const x = coordinates[point * dimension + axis];
      let k = 0;
      while (k < dimension && coordinates[words[corners + k] * dimension + axis] === x) k++;
      if (k === dimension || this.points.equal(words[corners + axis], point)) return true;
    }
    return false;
  }
}
