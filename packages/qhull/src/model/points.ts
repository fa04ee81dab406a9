import type { FlatPoints } from '@hull/geom';
import { boundsOf, difference, dot, lengthOf, normalize, rowAt } from '@hull/geom/internal';

export type Vector = ArrayLike<number>;

export const pointAt = ({ coordinates, dimension }: FlatPoints, index: number): Float64Array =>
  rowAt(coordinates, dimension, index);

export const distance = (a: Vector, b: Vector): number => lengthOf(difference(a, b));

/** The longest side of the box around the points. */
export function extentOf(points: FlatPoints): number {
  const { min, max } = boundsOf(points);
  return Math.max(...difference(max, min));
}

/** The signed distance of a point from a plane, which is a unit normal and then an offset. */
export const heightAbove = (plane: Vector, point: Vector): number => dot(point, plane) + plane[point.length];

/** The plane with this normal through the point: its unit normal and then its offset. */
export function planeThrough(point: Vector, direction: Vector): number[] {
  const normal = normalize(direction);
  return [...normal, -dot(normal, point)];
}

export function meanOf({ coordinates, dimension }: FlatPoints, indexes: readonly number[]): Float64Array {
  const sumOn = (axis: number): number => indexes.reduce((sum, i) => sum + coordinates[i * dimension + axis], 0);
  return new Float64Array(dimension).map((_, axis) => sumOn(axis) / indexes.length);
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
