/**
 * Gaussian elimination in doubles, on the largest entry of each row: the rows, with their columns reordered, become the
 * product L · U of a lower and an upper triangle. There may be fewer rows than columns. Nothing is allocated after the
 * constructor. Dependent rows give infinities or NaN.
 */
export class Factorization {
  /** Rows of `width` numbers, for the caller to fill. `factor` leaves L below the diagonal, and U from it on. */
  readonly entries: Float64Array;
  /** After `factor`, the column that has come to each position. */
  readonly columns: Int32Array;
  /** A right-hand side with a number for each row, which `solve` turns into the unknowns in the order of `columns`. */
  readonly vector: Float64Array;
  readonly #width: number;
  readonly #height: number;

  constructor(width: number, height: number = width) {
    this.entries = new Float64Array(height * width);
    this.columns = new Int32Array(width);
    this.vector = new Float64Array(width);
    this.#width = width;
    this.#height = height;
  }

  /** Returns the product of the pivots, negated for each swap. For a square matrix that is the determinant. */
  factor(): number {
    const { entries, columns } = this;
    const width = this.#width;
    let minor = 1;
    for (let k = 0; k < width; k++) columns[k] = k;
    for (let i = 0, row = 0; row < entries.length; i++, row += width) {
      let best = i;
      for (let k = i + 1; k < width; k++) if (Math.abs(entries[row + k]) > Math.abs(entries[row + best])) best = k;
      const pivot = entries[row + best];
      if (best !== i) this.#swapColumns(i, best);
      minor *= best === i ? pivot : -pivot;
      for (let other = row + width; other < entries.length; other += width) {
        const multiple = entries[other + i] / pivot;
        entries[other + i] = multiple;
        for (let k = i + 1; k < width; k++) entries[other + k] -= multiple * entries[row + k];
      }
    }
    return minor;
  }

  /** Solves L · U · x = `vector` in place. The unknowns of columns without a pivot are given, at the end of `vector`. */
  solve(): void {
    const { entries, vector } = this;
    const width = this.#width;
    for (let i = 1; i < this.#height; i++) {
      let sum = vector[i];
      for (let k = 0; k < i; k++) sum -= entries[i * width + k] * vector[k];
      vector[i] = sum;
    }
    this.substituteBack(this.#height, width);
  }

  /** Solves U · x = `vector` in place, on the first `rowCount` rows and `columnCount` columns. */
  substituteBack(rowCount: number, columnCount: number): void {
    const { entries, vector } = this;
    const width = this.#width;
    for (let i = rowCount - 1; i >= 0; i--) {
      let sum = vector[i];
      for (let k = i + 1; k < columnCount; k++) sum -= entries[i * width + k] * vector[k];
      vector[i] = sum / entries[i * width + i];
    }
  }

  /**
   * Writes a row of the transposed inverse from `target[start]` on. Its dot product is 1 with the matrix's row of that
   * number, and 0 with the others.
   */
  writeDualRow(row: number, target: Float64Array, start: number): void {
    const { columns, vector } = this;
    for (let k = 0; k < vector.length; k++) vector[k] = k === row ? 1 : 0;
    this.solve();
    for (let k = 0; k < vector.length; k++) target[start + columns[k]] = vector[k];
  }

  /**
   * Sets `sizes` to |L| times the magnitudes of the pivots. Rounding changes each entry of a row by a share of its size.
   * Sets `spreads` to a bound on |inverse| · sizes, from a substitution in which nothing cancels, and returns their sum.
   */
  boundSpreads(sizes: Float64Array, spreads: Float64Array): number {
    const { entries } = this;
    const width = this.#width;
    const height = this.#height;
    for (let i = 0; i < height; i++) {
      let size = Math.abs(entries[i * width + i]);
      let inherited = 0;
      for (let k = 0; k < i; k++) {
        size += Math.abs(entries[i * width + k] * entries[k * width + k]);
        inherited += Math.abs(entries[i * width + k]) * spreads[k];
      }
      sizes[i] = size;
      spreads[i] = size + inherited;
    }
    let total = 0;
    for (let i = height - 1; i >= 0; i--) {
      let sum = spreads[i];
      for (let k = i + 1; k < height; k++) sum += Math.abs(entries[i * width + k]) * spreads[k];
      spreads[i] = sum / Math.abs(entries[i * width + i]);
      total += spreads[i];
    }
    return total;
  }

  #swapColumns(a: number, b: number): void {
    const { entries, columns } = this;
    for (let row = 0; row < entries.length; row += this.#width) {
      const entry = entries[row + a];
      entries[row + a] = entries[row + b];
      entries[row + b] = entry;
    }
    const column = columns[a];
    columns[a] = columns[b];
    columns[b] = column;
  }
}
