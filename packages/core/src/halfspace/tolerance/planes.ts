import { dot, lengthOf, type MemoryBudget, rowAt } from '@hull/geom/internal';
import { doublesFrom } from '../cone/lists';
import { emptyRows, FIRST_ROW, type Rows } from '../rows';
import type { Shape } from '../shape';

/** The vertices and then the rays of a region. */
export type Generators = Pick<Shape, 'coordinates' | 'vertexCount'>;

/** The rows with unit normals, and how near to one a generator must be to count as on it. */
export class Planes {
  readonly dimension: number;
  readonly rows: Rows;
  /** For vertices. */
  readonly distance: number;
  /** For rays, in radians. */
  readonly angle: number;
  readonly #unitRows: Float64Array;

  constructor(rows: Rows, distance: number, angle: number, budget: MemoryBudget) {
    const { entries, width, count } = rows;
    this.dimension = width - 1;
    this.rows = rows;
    this.distance = distance;
    this.angle = angle;
    this.#unitRows = doublesFrom(budget, entries.length);
    for (let row = FIRST_ROW; row < count; row++) {
      const length = normalLength(rows, row);
      for (let at = row * width; at < (row + 1) * width; at++) this.#unitRows[at] = entries[at] / length;
    }
  }

  normal(row: number): Float64Array {
    return this.#unitRows.subarray(row * this.rows.width, row * this.rows.width + this.dimension);
  }

  /** The distance of a point beyond a plane, negative inside. */
  height(row: number, points: Float64Array, point = 0): number {
    const { dimension } = this;
    const start = row * this.rows.width;
    let height = this.#unitRows[start + dimension];
    for (let k = 0; k < dimension; k++) height += this.#unitRows[start + k] * points[point * dimension + k];
    return height;
  }

  /** Whether a whole region lies on a plane. */
  holdsAll(row: number, { coordinates, vertexCount }: Generators): boolean {
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!(this.height(row, coordinates, vertex) >= -this.distance)) return false;
    }
    for (let ray = vertexCount; ray * this.dimension < coordinates.length; ray++) {
      if (!(dot(this.normal(row), rowAt(coordinates, this.dimension, ray)) >= -this.angle)) return false;
    }
    return true;
  }

  /** The rows, each moved out by half the distance, so that two which missed each other by less than it meet. */
  relaxed(budget: MemoryBudget): Rows {
    const { entries, width, count } = this.rows;
    const relaxed = emptyRows(count - FIRST_ROW, width, budget);
    relaxed.entries.set(entries);
    for (let row = FIRST_ROW; row < count; row++) {
      const at = (row + 1) * width - 1;
      const offset = entries[at] - (this.distance / 2) * normalLength(this.rows, row);
      relaxed.entries[at] = Math.max(offset, -Number.MAX_VALUE);
    }
    return relaxed;
  }
}

export const normalLength = ({ entries, width }: Rows, row: number): number =>
  lengthOf(entries.subarray(row * width, (row + 1) * width - 1));
