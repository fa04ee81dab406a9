import { EPSILON } from '@hull/geom/internal';
import type { Chart } from '../measure/chart';
import type { Slab, ToleranceSpace } from './tolerance-space';

/** Tells left turns from right ones on the faces of a hull of rank 3, as seen from outside along a face's normal. */
export class Turns {
  readonly #chart: Chart;
  readonly #space: ToleranceSpace;

  constructor(chart: Chart, space: ToleranceSpace) {
    this.#chart = chart;
    this.#space = space;
  }

  /** Whether the way from `a` through `b` to `c` surely turns left. */
  isLeft(a: number, b: number, c: number, { direction }: Slab): boolean {
    const { axes, handedness, boundary } = this.#chart;
    const { points } = this.#space;
    const { dimension } = boundary;
    let turn = 0;
    let noise = 0;
    for (let k = 0; k < 3; k++) {
      const i = axes[(k + 1) % 3];
      const j = axes[(k + 2) % 3];
      const middle = b * dimension;
      const left = (points[middle + i] - points[a * dimension + i]) * (points[c * dimension + j] - points[middle + j]);
      const right = (points[middle + j] - points[a * dimension + j]) * (points[c * dimension + i] - points[middle + i]);
      turn += direction[axes[k]] * (left - right);
      noise += Math.abs(direction[axes[k]]) * (Math.abs(left) + Math.abs(right));
    }
    return handedness * turn > 8 * EPSILON * noise;
  }

  /** Whether the polygon turns left at each corner, and goes round only once. */
  isConvex(polygon: readonly number[], slab: Slab): boolean {
    const { length } = polygon;
    return polygon.every(
      (vertex, i) =>
        this.isLeft(vertex, polygon[(i + 1) % length], polygon[(i + 2) % length], slab) &&
        (i === 0 || i === length - 1 || this.isLeft(polygon[0], vertex, polygon[i + 1], slab)),
    );
  }

  /** Whether the vertex lies over a convex polygon. */
  encloses(polygon: readonly number[], vertex: number, slab: Slab): boolean {
    return polygon.every((from, i) => this.isLeft(from, polygon[(i + 1) % polygon.length], vertex, slab));
  }
}
