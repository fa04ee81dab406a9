/**
 * The flat through some points, grown one at a time by Gram-Schmidt in doubles. It tells how far the next point is
 * from the flat, and which weighted mean of the points is nearest to it. It allocates nothing after it is made.
 */
export class Span {
  /** The number of directions in the flat. */
  rank = 0;
  /** The way from the flat to the vector that was last reduced. Write a vector here, from the first point. */
  readonly rest: Float64Array;
  /** After `solve`, the share of each point in the foot of that vector. */
  readonly shares: Float64Array;
  readonly #dimension: number;
  /** Orthonormal rows. */
  readonly #basis: Float64Array;
  /** Row `k` holds the coordinates of vector `k` in that basis; the row at `rank` is of the one last reduced. */
  readonly #coordinates: Float64Array;

  constructor(dimension: number) {
    this.#dimension = dimension;
    this.rest = new Float64Array(dimension);
    this.shares = new Float64Array(dimension + 1);
    this.#basis = new Float64Array(dimension * dimension);
    this.#coordinates = new Float64Array((dimension + 1) * dimension);
  }

  /** Takes the part that lies in the flat out of `rest`, and returns the length of what is left. */
  reduce(): number {
    const { rest, rank } = this;
    const dimension = this.#dimension;
    const basis = this.#basis;
    for (let row = 0; row < rank; row++) {
      let along = 0;
      for (let axis = 0; axis < dimension; axis++) along += rest[axis] * basis[row * dimension + axis];
      for (let axis = 0; axis < dimension; axis++) rest[axis] -= along * basis[row * dimension + axis];
      this.#coordinates[rank * dimension + row] = along;
    }
    let square = 0;
    for (let axis = 0; axis < dimension; axis++) square += rest[axis] * rest[axis];
    return Math.sqrt(square);
  }

  /** Adds the vector that was last reduced, to this length. */
  extend(length: number): void {
    const start = this.rank * this.#dimension;
    for (let axis = 0; axis < this.#dimension; axis++) this.#basis[start + axis] = this.rest[axis] / length;
    this.#coordinates[start + this.rank++] = length;
  }

  /** Finds `shares` for the vector that was last reduced. */
  solve(): void {
    const { shares, rank } = this;
    const dimension = this.#dimension;
    const coordinates = this.#coordinates;
    shares[0] = 1;
    for (let row = rank - 1; row >= 0; row--) {
      let along = coordinates[rank * dimension + row];
      for (let later = row + 1; later < rank; later++)
        along -= shares[later + 1] * coordinates[later * dimension + row];
      shares[row + 1] = along / coordinates[row * dimension + row];
      shares[0] -= shares[row + 1];
    }
  }
}
