import type { FlatPoints } from '@hull/geom';
import {
  addMultiple,
  boundsOf,
  difference,
  dot,
  exponentAbove,
  lengthOf,
  normalize,
  scaleByPowerOfTwo,
} from '@hull/geom/internal';
import { highest, range } from './lists';
import { pointAt, type Vector } from './points';

/** Up to `limit` directions that the vectors span, each the longest left after Gram-Schmidt, as lengths and units. */
export function spanOf(
  vectors: readonly Vector[],
  limit = vectors.length,
): { lengths: number[]; units: Float64Array[] } {
  const lengths: number[] = [];
  const units: Float64Array[] = [];
  const rest = vectors.map((vector) => Float64Array.from(vector));
  while (lengths.length < limit) {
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

/** About how far the points reach in the thinnest of `rank` directions. */
export const thicknessOf = (points: FlatPoints, corners: Vector, rank = corners.length - 1): number =>
  spanOf(edgesOf(points, corners), rank).lengths[rank - 1];

/** Solves for the vector whose dot products with the edges of a full-dimensional simplex are given. */
export class EdgeSolver {
  /** A power of two that keeps the product of two lengths within the range of doubles. */
  readonly scale: number;
  readonly #rows: Float64Array[];
  readonly #solution: Float64Array;
  readonly #sites: FlatPoints;

  constructor(sites: FlatPoints) {
    this.#sites = sites;
    const { min, max } = boundsOf(sites);
    this.scale = scaleByPowerOfTwo(1, -exponentAbove(Math.max(...difference(max, min))));
    this.#rows = Array.from({ length: sites.dimension }, () => new Float64Array(sites.dimension + 1));
    this.#solution = new Float64Array(sites.dimension);
  }

  /**
   * The gradient of the linear function with these `heights` at the corners, or without them the centre of the
   * circumsphere less the first corner. It is not finite for a flat simplex, and the next call overwrites it.
   */
  solve(corners: Vector, heights?: Vector): Float64Array {
    const { coordinates, dimension } = this.#sites;
    for (let i = 0; i < dimension; i++) {
      const row = this.#rows[i];
      let square = 0;
      for (let k = 0; k < dimension; k++) {
        row[k] = coordinates[corners[i + 1] * dimension + k] - coordinates[corners[0] * dimension + k];
        square += row[k] * (row[k] * this.scale);
      }
      row[dimension] = heights ? heights[i + 1] - heights[0] : square / 2;
    }
    for (let column = 0; column < dimension; column++) this.#eliminate(column);
    for (let i = dimension - 1; i >= 0; i--) {
      let rest = this.#rows[i][dimension];
      for (let k = i + 1; k < dimension; k++) rest -= this.#rows[i][k] * this.#solution[k];
      this.#solution[i] = rest / this.#rows[i][i];
    }
    for (let k = 0; !heights && k < dimension; k++) this.#solution[k] /= this.scale;
    return this.#solution;
  }

  #eliminate(column: number): void {
    const rows = this.#rows;
    let best = column;
    for (let i = column + 1; i < rows.length; i++) {
      if (Math.abs(rows[i][column]) > Math.abs(rows[best][column])) best = i;
    }
    const pivot = rows[best];
    rows[best] = rows[column];
    rows[column] = pivot;
    for (let i = column + 1; i < rows.length; i++) {
      const factor = rows[i][column] / pivot[column];
      for (let k = column; k < pivot.length; k++) rows[i][k] -= factor * pivot[k];
    }
  }
}
