import { Factorization, lengthOf, removeParts, scaleToUnit } from '@hull/geom/internal';

/** Wolfe's name for a few independent points, with the weights that make the nearest point of their hull to a target. */
export class Corral {
  size = 0;
  /** The numbers of the points. */
  readonly corners: Int32Array;
  readonly weights: Float64Array;
  /** The way from the weighted mean to the target, in the unit of the search. */
  readonly gap: Float64Array;
  readonly #coordinates: Float64Array;
  /** An orthonormal basis of the edges from the first corner, and each edge's distance from the span of those before it. */
  readonly #basis: Float64Array[];
  readonly #heights: Float64Array;
  /** The edges as columns of their parts along that basis, which make an upper triangle. */
  readonly #triangle: Factorization;
  /** The weights of the target's projection onto the flat of the corners. */
  readonly #goal: Float64Array;

  constructor(coordinates: Float64Array, dimension: number) {
    this.corners = new Int32Array(dimension + 1);
    this.weights = new Float64Array(dimension + 1);
    this.gap = new Float64Array(dimension);
    this.#coordinates = coordinates;
    this.#basis = Array.from({ length: dimension }, () => new Float64Array(dimension));
    this.#heights = new Float64Array(dimension);
    this.#triangle = new Factorization(dimension);
    this.#goal = new Float64Array(dimension + 1);
  }

  /** Becomes a single corner. */
  reset(corner: number): void {
    this.corners[0] = corner;
    this.weights[0] = 1;
    this.size = 1;
  }

  /** Becomes the corral `other` with one more corner, of weight 0. */
  extend(other: Corral, corner: number): void {
    const { size } = other;
    for (let i = 0; i < size; i++) {
      this.corners[i] = other.corners[i];
      this.weights[i] = other.weights[i];
    }
    this.corners[size] = corner;
    this.weights[size] = 0;
    this.size = size + 1;
  }

  /**
   * Moves the weights toward the target's projection, dropping corners whose weight runs out. Returns the length of
   * the new gap, or NaN if the corners are not independent.
   */
  descend(target: Float64Array, unit: number): number {
    const { corners, weights } = this;
    const goal = this.#goal;
    for (;;) {
      this.#project(target, unit);
      let step = 1;
      let spent = -1;
      for (let i = 0; i < this.size; i++) {
        if (!Number.isFinite(goal[i])) return Number.NaN;
        const reach = weights[i] / (weights[i] - goal[i]);
        if (!(goal[i] < 0 && reach <= step)) continue;
        step = reach;
        spent = i;
      }
      for (let i = 0; i < this.size; i++) weights[i] = Math.max(0, weights[i] * (1 - step) + step * goal[i]);
      if (spent < 0) return lengthOf(this.gap);
      this.size--;
      for (let i = spent; i < this.size; i++) {
        corners[i] = corners[i + 1];
        weights[i] = weights[i + 1];
      }
    }
  }

  /** Writes the way from the first corner to the point at `source[from]`. */
  offsetTo(source: Float64Array, from: number, unit: number, offset: Float64Array): void {
    const first = this.corners[0] * offset.length;
    for (let k = 0; k < offset.length; k++) offset[k] = source[from + k] / unit - this.#coordinates[first + k] / unit;
  }

  /** Sets `gap` and the goal for the target's projection onto the flat of the corners, by Gram-Schmidt. */
  #project(target: Float64Array, unit: number): void {
    const { corners, gap } = this;
    const { entries, vector: parts } = this.#triangle;
    const heights = this.#heights;
    const goal = this.#goal;
    const edges = this.size - 1;
    // Each row is divided by its height. A sliver's large weight times a length could overflow, and times a ratio cannot.
    for (let i = 0; i < edges; i++) {
      const edge = this.#basis[i];
      this.offsetTo(this.#coordinates, corners[i + 1] * edge.length, unit, edge);
      removeParts(edge, this.#basis, i, parts);
      parts[i] = heights[i] = scaleToUnit(edge);
      for (let row = 0; row <= i; row++) entries[row * edge.length + i] = parts[row] / heights[row];
    }
    this.offsetTo(target, 0, unit, gap);
    removeParts(gap, this.#basis, edges, parts);
    for (let i = 0; i < edges; i++) parts[i] /= heights[i];
    this.#triangle.substituteBack(edges, edges);
    goal[0] = 1;
    for (let i = edges; i > 0; i--) {
      goal[i] = parts[i - 1];
      goal[0] -= goal[i];
    }
  }
}
