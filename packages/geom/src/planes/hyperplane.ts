import { bitLength, scaleByPowerOfTwo, toDouble } from '../exact/integers';
import { exactPlane, type IntegerRow } from '../exact/matrix';
import { HullError } from '../guard/error';
import { DoublePoints } from '../points/exact-points';
import { coordinatesFrom } from '../points/flat-points';
import { flattenPoint, flattenPoints, type Point, type PointOptions, type Points } from '../points/input';
import { ScaledPoints } from '../points/scaled-points';
import { dot } from '../vectors/doubles';
import { kernelsFor } from './kernels';
import { cornersOffset } from './record';

/** The points x with `normal` · x + `offset` = 0. The normal has length 1. */
export interface Hyperplane {
  /** Points to the side that counts as above. */
  readonly normal: number[];
  /** The signed distance of the origin. */
  readonly offset: number;
}

/** Two views of some records, and where each record starts. */
interface FittedFacets {
  readonly planes: Float64Array;
  readonly words: Int32Array;
  readonly facets: Int32Array;
}

/** Records for `PlaneKernels`, with their planes fitted, from d corners a facet. */
export function fitFacets(points: ScaledPoints, corners: ArrayLike<number>): FittedFacets {
  const { dimension, lender } = points;
  const stride = 2 * cornersOffset(dimension);
  const facets = new Int32Array(corners.length / dimension);
  const planes = coordinatesFrom(lender, (facets.length * stride) / 2);
  const words = new Int32Array(planes.buffer, planes.byteOffset, 2 * planes.length);
  for (let i = 0; i < facets.length; i++) {
    facets[i] = i * stride;
    for (let k = 0; k < dimension; k++) words[i * stride + stride / 2 + k] = corners[i * dimension + k];
  }
  kernelsFor(dimension).fit(planes, words, facets, facets.length, points.coordinates, points.slack, 0);
  return { planes, words, facets };
}

/** An exact normal of points with these `exponents`, as doubles: the true normal times 2^-`excess`. */
export function roundNormal(normal: IntegerRow, exponents: readonly number[]): { normal: number[]; excess: number } {
  const excess = Math.max(...normal.map((x, axis) => (x === 0n ? -Infinity : bitLength(x) - exponents[axis])));
  return { normal: normal.map((x, axis) => toDouble(x, -exponents[axis] - excess)), excess };
}

/** The normal in floating point, if its error bound shows it right to about 12 digits. */
function quickNormal(points: DoublePoints, corners: number[]): number[] | undefined {
  if (points.dimension === 1) return [1];
  const scaled = new ScaledPoints(points);
  const { planes } = fitFacets(scaled, corners);
  const top = Math.max(...scaled.powers);
  const normal = scaled.powers.map((power, axis) => scaleByPowerOfTwo(planes[axis], power - top));
  return Math.hypot(...normal) > 2 ** 40 ? normal : undefined;
}

/**
 * The hyperplane through d points in d dimensions. Its normal points as a hull's facets do: to the right of two
 * points in the plane, and toward whoever sees three points in space run counter-clockwise.
 */
export function hyperplane(points: Points, options?: PointOptions): Hyperplane {
  const flat = new DoublePoints(flattenPoints(points, options));
  const { dimension, count } = flat;
  if (count !== dimension || count === 0) {
    throw new HullError('INVALID_INPUT', `A hyperplane in ${dimension}-d takes ${dimension} points, not ${count}.`);
  }
  const corners = Array.from({ length: count }, (_, i) => i);
  const direction =
    quickNormal(flat, corners) ??
    roundNormal(exactPlane(corners.map((i) => flat.row(i))).normal, flat.exponents).normal;
  const length = Math.hypot(...direction);
  if (!(length > 0)) {
    throw new HullError('INVALID_INPUT', 'The points lie in more than one hyperplane. Give independent points.');
  }
  const normal = direction.map((x) => x / length + 0);
  return { normal, offset: 0 - dot(normal, flat.coordinates) };
}

/** How far a point lies above a hyperplane, in floating point. For the exact side, use `orientation`. */
export function signedDistance({ normal, offset }: Hyperplane, point: Point): number {
  return dot(normal, flattenPoint(point, normal.length, 'The point')) + offset;
}
