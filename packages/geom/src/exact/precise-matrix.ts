import { addProduct, divideBy, isNonzero, PRECISE, setPrecise } from './precise';

/**
 * Gaussian elimination on precise numbers, with complete pivoting. It stands between a filter in doubles and BigInt
 * where a value is wanted to the last bit, or a sum cancels.
 */
export class PreciseMatrix {
  readonly width: number;
  /** After `eliminate`, the row and the column of each pivot in turn, and then those that were left over. */
  rows: Int32Array = new Int32Array(0);
  readonly columns: Int32Array;
  /** Precise numbers, row after row. Pivoting moves none of them. */
  entries: Float64Array = new Float64Array(0);
  #height = 0;

  constructor(width: number) {
    this.width = width;
    this.columns = new Int32Array(width);
  }

  /** Starts a matrix of `height` rows, every entry of which must then be set. */
  reset(height: number): void {
    if (height > this.rows.length) {
      this.rows = new Int32Array(2 * height);
      this.entries = new Float64Array(2 * height * this.width * PRECISE);
    }
    this.#height = height;
    for (let row = 0; row < height; row++) this.rows[row] = row;
    for (let column = 0; column < this.width; column++) this.columns[column] = column;
  }

  set(row: number, column: number, value: number): void {
    setPrecise(this.entries, (row * this.width + column) * PRECISE, value);
  }

  /** The position in `entries` of the pivot of a step. */
  pivotAt(step: number): number {
    return (this.rows[step] * this.width + this.columns[step]) * PRECISE;
  }

  /** Takes `rank` pivots from the first `columnCount` columns, and says whether all of them are certainly not 0. */
  eliminate(rank: number, columnCount: number = this.width): boolean {
    const { entries, rows, columns, width } = this;
    if (rank > this.#height) return false;
    for (let step = 0; step < rank; step++) {
      this.#choosePivot(step, columnCount);
      const pivot = this.pivotAt(step);
      if (!isNonzero(entries, pivot)) return false;
      const top = rows[step] * width * PRECISE;
      for (let i = step + 1; i < this.#height && step + 1 < rank; i++) {
        const row = rows[i] * width * PRECISE;
        const factor = row + columns[step] * PRECISE;
        divideBy(entries, factor, entries, pivot);
        for (let k = step + 1; k < width; k++) {
          const column = columns[k] * PRECISE;
          addProduct(entries, row + column, -1, entries, factor, entries, top + column);
        }
      }
    }
    return true;
  }

  /** After `width - 1` pivots, writes the vector that is orthogonal to their rows and has 1 in the column left over. */
  writeOrthogonal(target: Float64Array, at: number): void {
    const { entries, rows, columns, width } = this;
    setPrecise(target, at + columns[width - 1] * PRECISE, 1);
    for (let step = width - 2; step >= 0; step--) {
      const unknown = at + columns[step] * PRECISE;
      const row = rows[step] * width * PRECISE;
      setPrecise(target, unknown, 0);
      for (let k = step + 1; k < width; k++) {
        const column = columns[k] * PRECISE;
        addProduct(target, unknown, -1, entries, row + column, target, at + column);
      }
      divideBy(target, unknown, entries, this.pivotAt(step));
    }
  }

  #choosePivot(step: number, columnCount: number): void {
    const { entries, rows, columns, width } = this;
    let largest = 0;
    let bestRow = step;
    let bestColumn = step;
    for (let i = step; i < this.#height; i++) {
      for (let k = step; k < columnCount; k++) {
        const size = Math.abs(entries[(rows[i] * width + columns[k]) * PRECISE]);
        if (size > largest) {
          largest = size;
          bestRow = i;
          bestColumn = k;
        }
      }
    }
    swap(rows, step, bestRow);
    swap(columns, step, bestColumn);
  }
}

function swap(order: Int32Array, first: number, second: number): void {
  const held = order[first];
  order[first] = order[second];
  order[second] = held;
}
