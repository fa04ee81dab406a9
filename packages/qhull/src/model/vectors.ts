import type { FlatPoints } from '@hull/geom';
import { boundsOf, dot, EPSILON } from '@hull/geom/internal';

export type Vector = ArrayLike<number>;

export function range(count: number): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) indexes.push(index);
  return indexes;
}

export const pointAt = ({ coordinates, dimension }: FlatPoints, index: number): Float64Array =>
  coordinates.subarray(index * dimension, (index + 1) * dimension);

/** a + factor · b, over the length of `a`. */
export function plus(a: Vector, b: Vector, factor = 1): number[] {
  const sum: number[] = [];
  for (let k = 0; k < a.length; k++) sum.push(a[k] + factor * b[k]);
  return sum;
}

export const distance = (a: Vector, b: Vector): number => Math.hypot(...plus(a, b, -1));

export const heightAbove = (plane: Vector, point: Vector): number => dot(point, plane) + plane[point.length];

/** The plane with this normal through the point: its unit normal and then its offset. */
export function planeThrough(point: Vector, direction: number[]): number[] {
  const length = Math.hypot(...direction);
  const normal = direction.map((x) => x / length);
  return [...normal, -dot(normal, point)];
}

export function meanOf(points: FlatPoints, indexes: readonly number[]): number[] {
  const { coordinates, dimension } = points;
  const sumOn = (axis: number): number => indexes.reduce((sum, i) => sum + coordinates[i * dimension + axis], 0);
  return range(dimension).map((axis) => sumOn(axis) / indexes.length);
}

/** New points, each made by `fill` from the old one. */
export function mapPoints(
  points: FlatPoints,
  dimension: number,
  fill: (point: Float64Array, index: number) => Vector,
): FlatPoints {
  const coordinates = new Float64Array(points.count * dimension);
  for (let i = 0; i < points.count; i++) coordinates.set(fill(pointAt(points, i), i), i * dimension);
  return { coordinates, dimension, count: points.count };
}

/** Qhull's formats hold 16 digits, which moves a coordinate by up to 4.5 roundings; the rest covers arithmetic. */
const ROUNDINGS = 16;
/** Points far from the origin keep their shape: round-off is never taken for more than this share of their extent. */
const MOST_OF_EXTENT = 2 ** -20;

/** How far the points may lie from where they were meant to be. */
export function roundOffOf(points: FlatPoints): number {
  const { min, max } = boundsOf(points);
  const size = Math.max(...max, ...min.map((x) => -x));
  return Math.min(ROUNDINGS * EPSILON * points.dimension * size, MOST_OF_EXTENT * Math.max(...plus(max, min, -1)));
}
