import type { FlatPoints } from '@hull/geom';
import {
  addMultiple,
  difference,
  dot,
  exponentAbove,
  Factorization,
  lengthOf,
  normalize,
  scaleByPowerOfTwo,
} from '@hull/geom/internal';
import { highest, range } from './lists';
import { extentOf, pointAt, type Vector } from './points';

/**
 * Gram-Schmidt with pivoting: it takes the longest vector left and removes its direction from the others, until none
 * is left. It gives the length of each vector as it was taken, and its direction.
 */
export function spanOf(vectors: readonly Vector[]): { lengths: number[]; units: Float64Array[] } {
  const lengths: number[] = [];
  const units: Float64Array[] = [];
  const rest = vectors.map((vector) => Float64Array.from(vector));
  while (rest.length > 0) {
    const longest = highest(range(rest.length), (k) => lengthOf(rest[k]));
    const [vector] = rest.splice(longest, 1);
    const length = lengthOf(vector);
    const unit = length > 0 ? normalize(vector) : vector;
    for (const other of rest) addMultiple(other, unit, -dot(other, unit));
    lengths.push(length);
    units.push(unit);
  }
  return { lengths, units };
}

function edgesOf(points: FlatPoints, corners: Vector): Float64Array[] {
  const origin = pointAt(points, corners[0]);
  return Array.from(corners, (corner) => difference(pointAt(points, corner), origin)).slice(1);
}

/** The length, area or volume of a simplex within its own flat. */
export const contentOf = (points: FlatPoints, corners: Vector): number =>
  spanOf(edgesOf(points, corners)).lengths.reduce((content, length, k) => (content * length) / (k + 1), 1);

/** About how far a simplex is from being flat: the shortest of its edges after Gram-Schmidt. */
export const thicknessOf = (points: FlatPoints, corners: Vector): number =>
  spanOf(edgesOf(points, corners)).lengths[corners.length - 2];

/**
 * Solves for the vector whose dot products with the edges of a full-dimensional simplex are given. A result is not
 * finite for a flat simplex, and the next call overwrites it.
 */
export class EdgeSolver {
  /** A power of two that keeps the product of two lengths within the range of doubles. */
  readonly scale: number;
  readonly #sites: FlatPoints;
  /** Row `i` is the edge from the first corner to corner `i + 1`. */
  readonly #edges: Factorization;
  readonly #solution: Float64Array;

  constructor(sites: FlatPoints) {
    this.scale = scaleByPowerOfTwo(1, -exponentAbove(extentOf(sites)));
    this.#sites = sites;
    this.#edges = new Factorization(sites.dimension);
    this.#solution = new Float64Array(sites.dimension);
  }

  /** The gradient of the linear function that has these heights at the corners. */
  gradient(corners: Vector, heights: Vector): Float64Array {
    this.#load(corners);
    const { vector } = this.#edges;
    for (let edge = 0; edge < vector.length; edge++) vector[edge] = heights[edge + 1] - heights[0];
    return this.#solve(1);
  }

  /** The vector u from the first corner to the center of the circumsphere. For each edge e, e·u = |e|² / 2. */
  centerOffset(corners: Vector): Float64Array {
    this.#load(corners);
    const { dimension } = this.#sites;
    const { entries, vector } = this.#edges;
    for (let edge = 0; edge < dimension; edge++) {
      let square = 0;
      for (let at = edge * dimension; at < (edge + 1) * dimension; at++)
        square += entries[at] * (entries[at] * this.scale);
      vector[edge] = square / 2;
    }
    return this.#solve(this.scale);
  }

  #load(corners: Vector): void {
    const { coordinates, dimension } = this.#sites;
    const { entries } = this.#edges;
    const origin = corners[0] * dimension;
    for (let edge = 0; edge < dimension; edge++) {
      const end = corners[edge + 1] * dimension;
      for (let k = 0; k < dimension; k++)
        entries[edge * dimension + k] = coordinates[end + k] - coordinates[origin + k];
    }
  }

  /** `scale` is what the right-hand side has been multiplied by. */
  #solve(scale: number): Float64Array {
    const { columns, vector } = this.#edges;
    this.#edges.factor();
    this.#edges.solve();
    for (let k = 0; k < vector.length; k++) this.#solution[columns[k]] = vector[k] / scale;
    return this.#solution;
  }
}
