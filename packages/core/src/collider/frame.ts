import { boundsOf, cross, exponentAbove, normalize, orthonormalize, powerOfTwo, rowAt } from '@hull/geom/internal';
import { rangeOf } from './corners';

/** Three orthonormal, right-handed directions. */
export type Axes = readonly [Float64Array, Float64Array, Float64Array];

export const standardAxes = (): Axes => [Float64Array.of(1, 0, 0), Float64Array.of(0, 1, 0), Float64Array.of(0, 0, 1)];

/** Points moved to the origin and scaled to a size near 1. A point is `center + unit · local`. */
export interface Centered {
  readonly local: Float64Array;
  readonly center: Float64Array;
  /** A power of two, so that scaling does not round. */
  readonly unit: number;
}

/** Takes one point or more. */
export function centerPoints(coordinates: Float64Array, dimension: number): Centered {
  const { min, max } = boundsOf({ coordinates, dimension, count: coordinates.length / dimension });
  const center = Float64Array.from(min, (low, axis) => (low === max[axis] ? low : low / 2 + max[axis] / 2));
  const size = Math.max(...center.map((middle, axis) => max[axis] - middle));
  const unit = powerOfTwo(Math.min(1023, exponentAbove(size)));
  const local = new Float64Array(coordinates.length);
  for (let axis = 0; axis < dimension; axis++) {
    for (let i = axis; i < local.length; i += dimension) local[i] = (coordinates[i] - center[axis]) / unit;
  }
  return { local, center, unit };
}

/** Axes that begin with the unit vector `first`. The second leans toward `hint`, unless that is along the first. */
export function axesFrom(first: Float64Array, hint?: ArrayLike<number>): Axes {
  let second = Float64Array.from(hint ?? first);
  if (!(orthonormalize(second, [first]) > 1e-14)) {
    const sizes = first.map(Math.abs);
    second = new Float64Array(3);
    second[sizes.indexOf(Math.min(...sizes))] = 1;
    orthonormalize(second, [first]);
  }
  return [first, second, cross(first, second)];
}

/** Turns two axes in their plane, in place, by the angle of this cosine and sine. */
export function turn(a: Float64Array, b: Float64Array, cosine: number, sine: number): void {
  for (let k = 0; k < 3; k++) {
    const turned = cosine * a[k] + sine * b[k];
    b[k] = cosine * b[k] - sine * a[k];
    a[k] = turned;
  }
}

/** From `start` to the 3-d point that is furthest from it, measured across the unit or zero vector `along`. */
function furthestFrom(points: Float64Array, start: Float64Array, along: ArrayLike<number>): Float64Array {
  let furthest = 0;
  let most = 0;
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i] - start[0];
    const y = points[i + 1] - start[1];
    const z = points[i + 2] - start[2];
    const shadow = x * along[0] + y * along[1] + z * along[2];
    const square = (x - shadow * along[0]) ** 2 + (y - shadow * along[1]) ** 2 + (z - shadow * along[2]) ** 2;
    if (square > most) {
      most = square;
      furthest = i / 3;
    }
  }
  return rowAt(points, 3, furthest).map((x, axis) => x - start[axis]);
}

/** Axes along the length, the breadth and the thickness of centered 3-d points, each right to a small factor. */
export function roughAxes(points: Float64Array): Axes {
  const zero = new Float64Array(3);
  const end = furthestFrom(points, zero, zero);
  const length = furthestFrom(points, end, zero);
  if (length.every((x) => x === 0)) return standardAxes();
  const first = normalize(length);
  return axesFrom(first, furthestFrom(points, end, first));
}

/** The 3-d points measured along the axes, each stretched to run from -1 to 1, so that no side is thin. */
export function stretchPoints(points: Float64Array, axes: Axes): Stretched {
  const stretched = new Float64Array(points.length);
  const ranges = axes.map((axis) => rangeOf(points, axis));
  const middles = ranges.map(([low, high]) => (low + high) / 2);
  const halfSizes = ranges.map(([low, high]) => (high - low) / 2);
  axes.forEach(([x, y, z], k) => {
    if (halfSizes[k] === 0) return;
    for (let i = 0; i < points.length; i += 3) {
      stretched[i + k] = (x * points[i] + y * points[i + 1] + z * points[i + 2] - middles[k]) / halfSizes[k];
    }
  });
  return { stretched, middles, halfSizes };
}

/** Along axis `k`, a point lies at `middles[k] + halfSizes[k] · stretched[k]`. */
export interface Stretched {
  readonly stretched: Float64Array;
  readonly middles: readonly number[];
  readonly halfSizes: readonly number[];
}
