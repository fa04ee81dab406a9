import {
  complementOf,
  ExactSpan,
  exactDot,
  exactNormal,
  type IntegerRow,
  type MemoryBudget,
  negate,
  PreciseMatrix,
  projectPoints,
} from '@hull/geom/internal';
import { exactRow, type Rows } from '../rows';
import { firstRows } from './first-rows';

/** How many rows are kept as integers. Beyond that the cache starts afresh, so that it takes little memory. */
const CACHED_ROWS = 4096;

/** The cone of the vectors y with `row · y ≤ 0` for every row, split into its lines and a pointed cone. */
export class ConeSystem {
  readonly rows: Rows;
  /** Independent rows that span all the others. */
  readonly basis: readonly number[];
  /** A basis of the directions that no row restricts. */
  readonly lines: readonly IntegerRow[];
  /** The rows on axes onto which their span projects one to one. Their cone has the same faces, and no line. */
  readonly pointed: Rows;
  readonly #axes: readonly number[] | undefined;
  readonly #integers = new Map<number, IntegerRow>();

  constructor(rows: Rows, budget: MemoryBudget) {
    const { entries, width, count } = rows;
    this.rows = rows;
    this.lines = [];
    this.pointed = rows;
    for (const basis of firstRows(rows, budget)) {
      this.basis = basis;
      if (isCertainBasis(rows, basis)) return;
    }

    const span = new ExactSpan();
    const basis: number[] = [];
    for (let row = 0; row < count && span.rank < width; row++) if (span.add(this.exact(row))) basis.push(row);
    this.basis = basis;
    if (span.rank === width) return;
    this.lines = complementOf(span, width).map((line) => (span.minor < 0n ? negate(line) : line));
    this.#axes = span.pivots;
    budget.reserve(8 * count * span.rank, 'the halfspaces');
    const { coordinates } = projectPoints({ coordinates: entries, dimension: width, count }, span.pivots);
    this.pointed = { entries: coordinates, width: span.rank, count };
  }

  /** A positive multiple of a row, in integers. */
  exact(row: number): IntegerRow {
    let integers = this.#integers.get(row);
    if (!integers) {
      if (this.#integers.size === CACHED_ROWS) this.#integers.clear();
      integers = exactRow(this.rows, row);
      this.#integers.set(row, integers);
    }
    return integers;
  }

  /** The same for a row of `pointed`. */
  exactPointed(row: number): IntegerRow {
    const whole = this.exact(row);
    return this.#axes ? this.#axes.map((axis) => whole[axis]) : whole;
  }

  spanOf(rows: readonly number[]): ExactSpan {
    const span = new ExactSpan();
    for (const row of rows) span.add(this.exact(row));
    return span;
  }

  /** The extreme ray on which these rows are tight, at right angles to the lines. */
  exactRay(tight: ArrayLike<number>): IntegerRow {
    return this.#rayOn(tight, (row) => this.exact(row), this.lines);
  }

  /** The same ray in the cone of `pointed`. */
  exactPointedRay(tight: ArrayLike<number>): IntegerRow {
    return this.#rayOn(tight, (row) => this.exactPointed(row), []);
  }

  #rayOn(tight: ArrayLike<number>, integersOf: (row: number) => IntegerRow, lines: readonly IntegerRow[]): IntegerRow {
    const width = this.pointed.width + lines.length;
    let ray: IntegerRow;
    if (lines.length + tight.length === width - 1) {
      const edges = lines.slice();
      for (let i = 0; i < tight.length; i++) edges.push(integersOf(tight[i]));
      ray = exactNormal(edges);
    } else {
      const span = new ExactSpan();
      for (const line of lines) span.add(line);
      for (let i = 0; span.rank < width - 1; i++) span.add(integersOf(tight[i]));
      [ray] = complementOf(span, width);
    }
    // No ray is orthogonal to the whole basis, and one of the cone is on the inner side of every row.
    for (let i = 0; ; i++) {
      const height = exactDot(integersOf(this.basis[i]), ray);
      if (height !== 0n) return height < 0n ? ray : negate(ray);
    }
  }
}

/** Makes some of the rows the matrix. */
export function loadRows(matrix: PreciseMatrix, { entries, width }: Rows, picked: ArrayLike<number>): void {
  matrix.reset(picked.length);
  for (let i = 0; i < picked.length; i++) {
    for (let k = 0; k < width; k++) matrix.set(i, k, entries[picked[i] * width + k]);
  }
}

function isCertainBasis(rows: Rows, picked: readonly number[]): boolean {
  const matrix = new PreciseMatrix(rows.width);
  loadRows(matrix, rows, picked);
  return matrix.eliminate(rows.width);
}
