import type { Precision } from '@hull/geom';
import { dot, EPSILON, lengthOf, RELATIVE_ROUND_OFF, rowAt } from '@hull/geom/internal';
import type { Boundary } from '../boundary';
import { boxAround, unitFor } from '../measure/scales';

/** A vertex this many tolerances from the outline of the others is no corner: two slabs meet in a prism this wide. */
export const STRAIGHT = 3;

/** The points within the tolerance of a plane. */
export interface Slab {
  /** The plane's unit normal. */
  readonly normal: Float64Array;
  /** A vertex near the plane. */
  readonly vertex: number;
  /** The unit normal in the coordinates of a `ToleranceSpace`, and the plane's height along it. */
  readonly direction: Float64Array;
  level: number;
  /** How far the slab extends on each side of the plane: 1, less the round-off of a height. */
  readonly reach: number;
  /** The true length of a height of 1 is `length` · `unit`, a product that may be too small to keep its digits. */
  readonly length: number;
  readonly unit: number;
}

/** The vertices in coordinates that start at vertex 0 and in which the tolerance is 1. */
export class ToleranceSpace {
  readonly points: Float64Array;
  readonly #dimension: number;
  readonly #units: readonly number[];
  /** For each axis, what rounding may add to a height, here and in the offset of an equation. */
  readonly #noise: readonly number[];

  /** Without a tolerance, each axis gets its own: the round-off of a few operations on its largest coordinate. */
  constructor({ coordinates, dimension }: Boundary, tolerance: number | undefined, precision: Precision = 'float64') {
    const { min, max } = boxAround(coordinates, dimension);
    const units = min.map((low, k) => {
      const size = Math.max(-low, max[k]);
      // Far below the round-off, a finer unit would change nothing but overflow the coordinates.
      return Math.max(tolerance ?? dimension * RELATIVE_ROUND_OFF[precision] * size, 1e-100 * size, Number.MIN_VALUE);
    });
    const inUnits = (x: number, from: number, k: number): number =>
      Number.isFinite(x - from) ? (x - from) / units[k] : x / units[k] - from / units[k];
    this.#dimension = dimension;
    this.#units = units;
    this.#noise = max.map((high, k) => EPSILON * (2 * inUnits(high, min[k], k) + Math.max(-min[k], high) / units[k]));
    this.points = coordinates.map((x, i) => inUnits(x, coordinates[i % dimension], i % dimension));
  }

  pointAt(vertex: number): Float64Array {
    return rowAt(this.points, this.#dimension, vertex);
  }

  slabThrough(vertex: number, normal: Float64Array): Slab {
    const units = this.#units;
    const unit = unitFor(normal.reduce((most, x, k) => Math.max(most, Math.abs(x) * units[k]), 0));
    const direction = normal.map((x, k) => (x / unit) * units[k]);
    const length = lengthOf(direction);
    let reach = 1;
    for (let k = 0; k < direction.length; k++) {
      direction[k] /= length;
      reach -= Math.abs(direction[k]) * this.#noise[k];
    }
    return { normal, vertex, direction, level: dot(direction, this.pointAt(vertex)), reach, length, unit };
  }

  heightOf(vertex: number, { direction, level }: Slab): number {
    const { points } = this;
    const dimension = this.#dimension;
    let height = -level;
    for (let k = 0; k < dimension; k++) height += direction[k] * points[vertex * dimension + k];
    return height;
  }

  holds(slab: Slab, vertex: number): boolean {
    return Math.abs(this.heightOf(vertex, slab)) <= slab.reach;
  }

  /** The distance from a vertex to the segment between two others. */
  distanceToSegment(vertex: number, from: number, to: number): number {
    const { points } = this;
    const dimension = this.#dimension;
    let along = 0;
    let length = 0;
    for (let k = 0; k < dimension; k++) {
      const step = points[to * dimension + k] - points[from * dimension + k];
      along += step * (points[vertex * dimension + k] - points[from * dimension + k]);
      length += step * step;
    }
    const share = along > 0 ? Math.min(1, along / length) : 0;
    let square = 0;
    for (let k = 0; k < dimension; k++) {
      const start = points[from * dimension + k];
      square += (points[vertex * dimension + k] - start - share * (points[to * dimension + k] - start)) ** 2;
    }
    return Math.sqrt(square);
  }
}
