import { addMultiple, cross, EPSILON, projectPoints } from '@hull/geom/internal';
import { convexHull } from '../../convex-hull';
import type { Hull } from '../../result/hull';
import { inSpace } from '../corners';
import { type Axes, axesFrom, roughAxes, type Stretched, standardAxes, stretchPoints } from '../frame';

/** Detail finer than this share of the size, such as float32 noise, is left to the final fitting. */
const DETAIL = 1e-6;
/** A side thinner than this share of the longest has too few digits to be stretched. */
const THINNEST = 1e-10;
/** How near the origin a face of a shape in the workspace may be. */
const LEAST_HEIGHT = 0.1;

/** If the points all share a coordinate, its axis comes last, even where they are too thin to show their plane. */
function axesFor({ stretched, halfSizes }: Stretched): Axes {
  const axes = roughAxes(stretched);
  const normal = standardAxes()[halfSizes.lastIndexOf(0)];
  return normal ? axesFrom(axes[0], cross(normal, axes[0])) : axes;
}

/**
 * A hull after the affine map that makes it about 1 across in each direction in which it has any breadth, with
 * its centroid at the origin. Such a map keeps ratios of volumes, so it also keeps which enclosing shape is the best.
 */
export class Workspace {
  /** All the vertices, with three coordinates. Those past `rank` run from -1 to 1, or are 0. */
  readonly points: Float64Array;
  /** In how many directions the hull has any breadth to speak of, and at least 2. */
  readonly rank: number;
  /** The hull of the most telling vertices, in `rank` dimensions. */
  readonly sample: Hull;
  /** Along each axis of the workspace, how far a point may move when its restored coordinates are rounded. */
  readonly roundOff: readonly number[];
  readonly #dimension: number;
  readonly #origin: Float64Array;
  /** For each axis of the hull, about its extent. This factor is kept apart from `#steps`, which could underflow. */
  readonly #scales: readonly number[];
  /** What a unit step along each axis of the workspace adds to the hull's coordinates, in units of `#scales`. */
  readonly #steps: Float64Array[];

  constructor({ points, dimension }: Hull, sampleSize: number) {
    // The axes are scaled first, so that a hull that is thin along one of them loses no digits.
    const spatial = inSpace(points, dimension);
    const anchor = spatial.slice(0, 3);
    const halved = spatial.map((x, i) => x / 2 - anchor[i % 3] / 2);
    const box = stretchPoints(halved, standardAxes());
    const axes = axesFor(box);
    const { stretched, middles, halfSizes } = stretchPoints(box.stretched, axes);
    const scales = box.halfSizes.map((half) => 2 * half);
    const units = halfSizes.map((half) => Math.max(half, THINNEST * halfSizes[0]));
    for (let i = 0; i < stretched.length; i++) stretched[i] *= halfSizes[i % 3] / units[i % 3];
    this.rank = halfSizes[2] === units[2] ? 3 : 2;
    this.points = stretched;

    const { centroid, points: corners } = this.#sampleOf(sampleSize, halfSizes[1] < units[1]);
    const center = inSpace(centroid, this.rank);
    for (let i = 0; i < stretched.length; i++) stretched[i] -= center[i % 3];
    const centered = corners.map((x, i) => x - center[i % this.rank]);
    this.sample = convexHull(centered, { dimension: this.rank });

    this.#dimension = dimension;
    this.#scales = scales;
    this.#steps = axes.map((axis, k) => axis.map((x) => x * units[k]));
    const shift = new Float64Array(3);
    for (let k = 0; k < 3; k++) addMultiple(shift, this.#steps[k], middles[k] / units[k] + center[k]);
    this.#origin = anchor.map((x, i) => x + (2 * box.middles[i] + shift[i] * scales[i]));
    const errors = scales.map((scale, i) =>
      scale > 0 ? 4 * (EPSILON * (Math.abs(this.#origin[i]) / scale + 4) + Number.MIN_VALUE / scale) : 0,
    );
    this.roundOff = axes.map((axis, k) => axis.reduce((sum, x, i) => sum + Math.abs(x) * errors[i], 0) / units[k]);
  }

  /** The share by which a shape in the workspace must grow about the origin to make up for the rounding of its corners. */
  get margin(): number {
    return Math.max(...this.roundOff.slice(0, this.rank)) / LEAST_HEIGHT;
  }

  /** Takes 3-d points back to the hull's own coordinates, after growing them about the origin by a factor. */
  restore(points: Float64Array, factor: number): Float64Array {
    const [u, v, w] = this.#steps;
    const result = new Float64Array((points.length / 3) * this.#dimension);
    for (let i = 0, to = 0; i < points.length; i += 3) {
      for (let axis = 0; axis < this.#dimension; axis++) {
        const offset = points[i] * u[axis] + points[i + 1] * v[axis] + points[i + 2] * w[axis];
        result[to++] = this.#origin[axis] + factor * offset * this.#scales[axis];
      }
    }
    return result;
  }

  /** A needle too thin to be stretched is stood in for by the square that holds it. */
  #sampleOf(maxVertices: number, isNeedle: boolean): Hull {
    if (isNeedle) return convexHull([-1, -1, 1, -1, 1, 1, -1, 1], { dimension: 2 });
    const all = { coordinates: this.points, dimension: 3, count: this.points.length / 3 };
    const { coordinates, dimension } = this.rank === 3 ? all : projectPoints(all, [0, 1]);
    return convexHull(coordinates, { dimension, maxVertices, approximate: DETAIL });
  }
}
