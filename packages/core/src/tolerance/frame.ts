import type { FlatPoints } from '@hull/geom';
import { addMultiple, dot, lengthOf, removeParts } from '@hull/geom/internal';

/** Coordinates within a flat that points are only near: an origin, and axes of length 1 at right angles. */
export class Frame {
  readonly origin: Float64Array;
  /** A flat of rank 0 has one axis of length 0, so that its points still have a coordinate. */
  readonly axes: readonly Float64Array[];
  /** After {@link project}, the way from the flat to the point. */
  readonly rest: Float64Array;

  constructor(origin: Float64Array, axes: readonly Float64Array[]) {
    this.origin = origin;
    this.axes = axes.length > 0 ? axes : [new Float64Array(origin.length)];
    this.rest = new Float64Array(origin.length);
  }

  get rank(): number {
    return this.axes.filter((axis) => axis.some((x) => x !== 0)).length;
  }

  /** Writes the coordinates of the foot of the point at `source[from]`, and returns its distance from the flat. */
  project(source: Float64Array, from: number, target: Float64Array, to: number): number {
    const { origin, axes, rest } = this;
    for (let k = 0; k < rest.length; k++) rest[k] = source[from + k] - origin[k];
    removeParts(rest, axes, axes.length, target, to);
    return lengthOf(rest);
  }

  /** The feet of all points, and the distance of the furthest from the flat. */
  projectAll({ coordinates, dimension, count }: FlatPoints): { feet: FlatPoints; furthest: number } {
    const width = this.axes.length;
    const feet = new Float64Array(count * width);
    let furthest = 0;
    for (let i = 0; i < count; i++)
      furthest = Math.max(furthest, this.project(coordinates, i * dimension, feet, i * width));
    return { feet: { coordinates: feet, dimension: width, count }, furthest };
  }

  /** The vector that has these coordinates within the flat. */
  liftVector(coordinates: ArrayLike<number>): Float64Array {
    const vector = new Float64Array(this.origin.length);
    for (let i = 0; i < this.axes.length; i++) addMultiple(vector, this.axes[i], coordinates[i]);
    return vector;
  }

  liftPoint(coordinates: ArrayLike<number>): Float64Array {
    return this.liftVector(coordinates).map((x, k) => x + this.origin[k]);
  }

  /** Rows of a unit normal and an offset within the flat, as such rows in the whole space. */
  liftEquations(equations: Float64Array): Float64Array {
    const rank = this.axes.length;
    const dimension = this.origin.length;
    const lifted = new Float64Array((equations.length / (rank + 1)) * (dimension + 1));
    for (let from = 0, to = 0; from < equations.length; from += rank + 1, to += dimension + 1) {
      const normal = this.liftVector(equations.subarray(from, from + rank));
      lifted.set(normal, to);
      lifted[to + dimension] = equations[from + rank] - dot(normal, this.origin) + 0;
    }
    return lifted;
  }
}
