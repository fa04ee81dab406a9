import { exactPlane } from '../exact/matrix';
import { invalidInput } from '../guard/error';
import { DoublePoints } from '../points/exact-points';
import { flattenPoints, type PointOptions, type Points } from '../points/input';
import { flattenPoint, type Point } from '../points/point';
import { dot } from '../vectors/doubles';
import { type IntegerRow, toScaledDoubles } from '../vectors/integers';

/** The points x with `normal` · x + `offset` = 0. The normal has length 1. */
export interface Hyperplane {
  /** Points to the side that counts as above. */
  readonly normal: number[];
  /** The signed distance of the origin. */
  readonly offset: number;
}

/** An exact normal of points with these `exponents`, as doubles: the true normal times 2^-`excess`. */
export function roundNormal(normal: IntegerRow, exponents: readonly number[]): { normal: number[]; excess: number } {
  const rounded: number[] = [];
  const normalExponents = exponents.map((exponent) => -exponent);
  const excess = toScaledDoubles(normal, normalExponents, rounded);
  return { normal: rounded, excess };
}

/**
 * The hyperplane through d points in d dimensions. Its normal points as a hull's facets do: to the right of two
 * points in the plane, and toward whoever sees three points in space run counter-clockwise.
 */
export function hyperplane(points: Points, options?: PointOptions): Hyperplane {
  const flat = new DoublePoints(flattenPoints(points, options));
  const { dimension, count } = flat;
  if (count !== dimension || count === 0) {
    throw invalidInput(`A hyperplane in ${dimension}-d takes ${dimension} points, not ${count}.`);
  }
  const rows = Array.from({ length: count }, (_, i) => flat.row(i));
  const direction = roundNormal(exactPlane(rows).normal, flat.exponents).normal;
  const length = Math.hypot(...direction);
  if (!(length > 0)) {
    throw invalidInput('The points lie in more than one hyperplane. Give independent points.');
  }
  // Adding 0, and subtracting from 0, keep -0 out of the result.
  const normal = direction.map((x) => x / length + 0);
  return { normal, offset: 0 - dot(normal, flat.coordinates) };
}

/** How far a point lies above a hyperplane, in floating point. For the exact side, use `orientation`. */
export function signedDistance({ normal, offset }: Hyperplane, point: Point): number {
  return dot(normal, flattenPoint(point, normal.length, 'The point')) + offset;
}
