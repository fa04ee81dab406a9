// Linear algebra on integers, by fraction-free elimination (Bareiss, 1968): every division is exact.

import { exactDifference, exactDot, type IntegerRow, negate } from '../vectors/integers';

const firstNonzero = (row: IntegerRow): number => row.findIndex((x) => x !== 0n);

/** The linear span of the vectors added so far, in echelon form. */
export class ExactSpan {
  /** The pivot column of each basis row, in the order added. The span projects one to one onto these columns. */
  readonly pivots: number[] = [];
  readonly #basis: bigint[][] = [];

  get rank(): number {
    return this.pivots.length;
  }

  /** The determinant of the added vectors on the columns `pivots`, in that order. */
  get minor(): bigint {
    return this.rank === 0 ? 1n : this.#basis[this.rank - 1][this.pivots[this.rank - 1]];
  }

  /**
   * Adds the vector if it lies outside the span, and says whether it did. `choosePivot` is given the vector's remainder,
   * and returns the column of an entry that is not 0, or -1 if there is none.
   */
  add(vector: IntegerRow, choosePivot: (remainder: IntegerRow) => number = firstNonzero): boolean {
    const rest = this.remainderOf(vector);
    const pivot = choosePivot(rest);
    if (pivot < 0) return false;
    this.#basis.push(rest);
    this.pivots.push(pivot);
    return true;
  }

  contains(vector: IntegerRow): boolean {
    return this.remainderOf(vector).every((x) => x === 0n);
  }

  /** The vector orthogonal to the span that has `minor` in the column `free` and 0 in other columns without a pivot. */
  orthogonal(free: number, width: number): bigint[] {
    const vector: bigint[] = new Array(width).fill(0n);
    vector[free] = this.minor;
    for (let i = this.rank - 1; i >= 0; i--) {
      vector[this.pivots[i]] = -exactDot(this.#basis[i], vector) / this.#basis[i][this.pivots[i]];
    }
    return vector;
  }

  /** `minor` times the vector, less the vector of the span that agrees with that product on the columns `pivots`. */
  remainderOf(vector: IntegerRow): bigint[] {
    const rest = vector.slice();
    let previous = 1n;
    for (let i = 0; i < this.rank; i++) {
      const row = this.#basis[i];
      const lead = row[this.pivots[i]];
      const factor = rest[this.pivots[i]];
      for (let k = 0; k < rest.length; k++) {
        if (rest[k] !== 0n || row[k] !== 0n) rest[k] = (rest[k] * lead - row[k] * factor) / previous;
      }
      previous = lead;
    }
    return rest;
  }
}

/** A basis of the vectors of `width` entries that are orthogonal to a span. */
export function complementOf(span: ExactSpan, width: number): bigint[][] {
  const basis: bigint[][] = [];
  for (let free = 0; free < width; free++) if (!span.pivots.includes(free)) basis.push(span.orthogonal(free, width));
  return basis;
}

/** Whether an odd number of swaps sorts the list. */
export function isOddPermutation(order: ArrayLike<number>): boolean {
  let odd = false;
  for (let i = 1; i < order.length; i++) for (let j = 0; j < i; j++) if (order[j] > order[i]) odd = !odd;
  return odd;
}

export function exactDeterminant(rows: readonly IntegerRow[]): bigint {
  const span = new ExactSpan();
  if (!rows.every((row) => span.add(row))) return 0n;
  return isOddPermutation(span.pivots) ? -span.minor : span.minor;
}

const without = (columns: number, column: number): number => columns & ~(1 << column);

/**
 * In few dimensions, expansion in minors takes fewer products than elimination does, and no division. A set of columns
 * is a bit mask, and each minor is expanded along its first row into minors of smaller masks.
 */
function normalByMinors(edges: readonly IntegerRow[]): bigint[] {
  const width = edges.length + 1;
  const all = 2 ** width - 1;
  // For each set of columns, the minor on those columns and as many of the last edges.
  const minors: bigint[] = new Array(all);
  for (let columns = 1; columns < all; columns++) {
    let size = 0;
    for (let k = 0; k < width; k++) if (columns & (1 << k)) size++;
    const edge = edges[edges.length - size];
    for (let k = 0, place = 0; place < size; k++) {
      if (!(columns & (1 << k))) continue;
      const term = size === 1 ? edge[k] : edge[k] * minors[without(columns, k)];
      if (place === 0) minors[columns] = term;
      else if (place % 2 === 0) minors[columns] += term;
      else minors[columns] -= term;
      place++;
    }
  }
  return edges[0].map((_, k) => (k % 2 === 0 ? minors[without(all, k)] : -minors[without(all, k)]));
}

/** For d - 1 edges in d dimensions, the n with n · x = det[x, ...edges]. It is zero when the edges are dependent. */
export function exactNormal(edges: readonly IntegerRow[]): bigint[] {
  const width = edges.length + 1;
  if (width === 3) {
    const [u, v] = edges;
    return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  }
  if (width === 4 || width === 5) return normalByMinors(edges);
  const span = new ExactSpan();
  if (!edges.every((edge) => span.add(edge))) return new Array(width).fill(0n);
  let free = 0;
  while (span.pivots.includes(free)) free++;
  const normal = span.orthogonal(free, width);
  return isOddPermutation([free, ...span.pivots]) ? negate(normal) : normal;
}

/** The hyperplane `normal · x + offset = 0`. */
export interface ExactPlane {
  readonly normal: IntegerRow;
  readonly offset: bigint;
}

/** The plane through d points whose value at x is det[x - p0, p1 - p0, …], which is positive outside a hull's facet. */
export function exactPlane(points: readonly IntegerRow[]): ExactPlane {
  const normal = exactNormal(points.slice(1).map((point) => exactDifference(point, points[0])));
  return { normal, offset: -exactDot(normal, points[0]) };
}

export const exactHeight = (plane: ExactPlane, point: IntegerRow): bigint =>
  exactDot(plane.normal, point) + plane.offset;
