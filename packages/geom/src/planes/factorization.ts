/**
 * Gaussian elimination with partial pivoting of d - 1 edges in d dimensions, taken as columns: P · Eᵀ = L · U. The
 * last row of the inverse of L is then normal to the edges. Norms are greatest absolute row sums.
 */
export class Factorization {
  /** The last row of the inverse of L, with the axes in their own order again. */
  readonly normal: Float64Array;
  /** det[x, ...edges] is about `volume` · (`normal` · x). */
  volume = 0;
  private readonly size: number;
  /** d rows of d: U on and above the diagonal, L below it, and nothing in the last column. */
  private readonly matrix: Float64Array;
  private readonly axes: Int32Array;
  private readonly row: Float64Array;

  constructor(dimension: number) {
    this.size = dimension;
    this.matrix = new Float64Array(dimension * dimension);
    this.axes = new Int32Array(dimension);
    this.row = new Float64Array(dimension);
    this.normal = new Float64Array(dimension);
  }

  /** Returns false if a pivot is zero. */
  factor(edges: readonly Float64Array[]): boolean {
    const { size, matrix, axes } = this;
    for (let i = 0; i < size; i++) axes[i] = i;
    for (let j = 0; j < size - 1; j++) for (let i = 0; i < size; i++) matrix[i * size + j] = edges[j][i];
    this.volume = size % 2 ? 1 : -1;
    for (let j = 0; j < size - 1; j++) {
      const pivot = this.#raisePivot(j);
      if (!(Math.abs(pivot) > 0)) return false;
      this.volume *= pivot;
      for (let i = j + 1; i < size; i++) {
        if (matrix[i * size + j] === 0) continue;
        const factor = matrix[i * size + j] / pivot;
        matrix[i * size + j] = factor;
        for (let k = j + 1; k < size - 1; k++) matrix[i * size + k] -= factor * matrix[j * size + k];
      }
    }
    return true;
  }

  upperNorm(): number {
    const { size, matrix } = this;
    let norm = 0;
    for (let i = 0; i < size - 1; i++) {
      let sum = 0;
      for (let k = i; k < size - 1; k++) sum += Math.abs(matrix[i * size + k]);
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  /** Sets `normal`, and returns its 1-norm. */
  solveNormal(): number {
    const sum = this.#invertLowerRow(this.size - 1);
    for (let k = 0; k < this.size; k++) this.normal[this.axes[k]] = this.row[k];
    return sum;
  }

  /** The norm of the computed inverse of L. */
  invertLower(): number {
    let norm = 0;
    for (let i = 0; i < this.size; i++) norm = Math.max(norm, this.#invertLowerRow(i));
    return norm;
  }

  /** The norm of the computed inverse of U. */
  invertUpper(): number {
    const { size, matrix, row } = this;
    let norm = 0;
    for (let i = 0; i < size - 1; i++) {
      for (let k = i; k < size - 1; k++) row[k] = k === i ? 1 : 0;
      let sum = 0;
      for (let j = i; j < size - 1; j++) {
        if (row[j] === 0) continue;
        const entry = row[j] / matrix[j * size + j];
        sum += Math.abs(entry);
        for (let k = j + 1; k < size - 1; k++) row[k] -= entry * matrix[j * size + k];
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  /** Leaves row `i` of the inverse of L in `row`, and returns its 1-norm. */
  #invertLowerRow(i: number): number {
    const { size, matrix, row } = this;
    let sum = 1;
    row[i] = 1;
    for (let k = i - 1; k >= 0; k--) {
      let entry = 0;
      for (let j = k + 1; j <= i; j++) entry -= row[j] * matrix[j * size + k];
      row[k] = entry;
      sum += Math.abs(entry);
    }
    return sum;
  }

  /** Swaps the largest entry left in a column onto the diagonal, and returns it. */
  #raisePivot(column: number): number {
    const { size, matrix, axes } = this;
    let best = column;
    for (let i = column + 1; i < size; i++) {
      if (Math.abs(matrix[i * size + column]) > Math.abs(matrix[best * size + column])) best = i;
    }
    if (best !== column) {
      for (let k = 0; k < size - 1; k++) {
        const held = matrix[column * size + k];
        matrix[column * size + k] = matrix[best * size + k];
        matrix[best * size + k] = held;
      }
      const axis = axes[column];
      axes[column] = axes[best];
      axes[best] = axis;
      this.volume = -this.volume;
    }
    return matrix[column * size + column];
  }
}
