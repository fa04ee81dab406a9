import { addMultiple, dot, isOddPermutation, lengthOf, orthonormalize } from '@hull/geom/internal';
import type { Sites } from '../mesh';

const unitRow = (dimension: number, axis: number): Float64Array => new Float64Array(dimension).fill(1, axis, axis + 1);

/** Orthonormal coordinates whose first `rank` axes lie in a flat. Points near the flat are triangulated in them. */
export class Chart {
  readonly rank: number;
  /** The ascending coordinates of space onto which the flat projects best. The chart is positive on them. */
  readonly axes: number[];
  /** Whether the flat runs along those axes. Its points then keep their coordinates, with no rounding. */
  readonly isAxisAligned: boolean;
  readonly origin: Float64Array;
  /** One row for each dimension of space: first those in the flat, then those at right angles to it. */
  readonly basis: Float64Array[] = [];

  /** The flat through `point` along the orthonormal rows of `span`. */
  constructor(point: Float64Array, span: readonly Float64Array[]) {
    const dimension = point.length;
    // The unit vector of each axis, projected onto the flat.
    const projections = Array.from(point, (_, axis) => {
      const projection = new Float64Array(dimension);
      for (const row of span) addMultiple(projection, row, row[axis]);
      return projection;
    });
    this.rank = span.length;
    this.axes = mostIndependent(projections, span.length);
    const otherAxes = [...point.keys()].filter((axis) => !this.axes.includes(axis));

    const isAxisAligned = otherAxes.every((axis) => span.every((row) => row[axis] === 0));
    this.isAxisAligned = isAxisAligned;
    this.origin = point.map((x, axis) => (isAxisAligned && this.axes.includes(axis) ? 0 : x));
    for (const axis of [...this.axes, ...otherAxes]) {
      const row = this.basis.length < this.rank && !isAxisAligned ? projections[axis] : unitRow(dimension, axis);
      orthonormalize(row, this.basis);
      this.basis.push(row);
    }
    // The chart is no mirror image, so rings keep their direction in it.
    if (isOddPermutation([...this.axes, ...otherAxes]))
      this.basis.push((this.basis.pop() as Float64Array).map((x) => 0 - x));
  }

  /** Writes the place in the flat that is nearest to the point at `start`, and returns the distance to it. */
  project(points: Float64Array, start: number, target: Float64Array, targetStart: number): number {
    const { basis, origin, rank } = this;
    let distance = 0;
    for (let row = 0; row < basis.length; row++) {
      let along = 0;
      for (let axis = 0; axis < origin.length; axis++)
        along += basis[row][axis] * (points[start + axis] - origin[axis]);
      if (row < rank) target[targetStart + row] = along;
      else distance = distance === 0 ? Math.abs(along) : Math.hypot(distance, along);
    }
    return distance;
  }

  /** The sites in the chart. With a `dimension` above its rank, their further coordinates are 0. */
  flatten(sites: Sites, dimension: number = this.rank): Sites {
    const { pointCount, weights, heights, furthest, rank } = sites;
    const points = new Float64Array(pointCount * dimension);
    for (let i = 0; i < pointCount; i++) this.project(sites.points, i * sites.dimension, points, i * dimension);
    const axes = sites.axes.map((axis) => this.axes.indexOf(axis));
    return { points, pointCount, dimension, weights, heights, furthest, rank, axes };
  }

  /** A vector of space in the chart's coordinates, all of them. */
  directionInChart(vector: ArrayLike<number>): number[] {
    return this.basis.map((row) => dot(row, vector));
  }

  /** Flat vectors of the chart, with `width` coordinates each, as vectors of space. */
  directionsInSpace(vectors: Float64Array, width: number): Float64Array {
    const dimension = this.origin.length;
    const result = new Float64Array((vectors.length / width) * dimension);
    for (let from = 0, to = 0; from < vectors.length; from += width, to += dimension) {
      for (let row = 0; row < width; row++) {
        for (let axis = 0; axis < dimension; axis++) result[to + axis] += vectors[from + row] * this.basis[row][axis];
      }
    }
    return result;
  }

  /** Flat points of the chart, with `width` coordinates each, as points of space. */
  pointsInSpace(points: Float64Array, width: number): Float64Array {
    return this.directionsInSpace(points, width).map((x, at) => x + this.origin[at % this.origin.length]);
  }
}

/** The ascending positions of `count` vectors, each chosen as the furthest from the span of those before it. */
function mostIndependent(vectors: readonly Float64Array[], count: number): number[] {
  const residuals = vectors.map((vector) => vector.slice());
  const chosen: number[] = [];
  while (chosen.length < count) {
    const lengths = residuals.map(lengthOf);
    // Of lengths that differ only by rounding, the first is taken.
    const longest = lengths.findIndex((length) => length > 0.999 * Math.max(...lengths));
    const direction = residuals[longest].map((x) => x / lengths[longest]);
    for (const residual of residuals) addMultiple(residual, direction, -dot(residual, direction));
    chosen.push(longest);
  }
  return chosen.sort((a, b) => a - b);
}
