import { rowAt } from '@hull/geom/internal';
import { convexHull } from '../convex-hull';
import type { Hull } from '../result/hull';

/** Gives a function that turns input indexes of a hull's vertices into rows of `hull.points`. */
export function rowsOf(hull: Hull): (indexes: Uint32Array) => Uint32Array {
  const rows = new Map<number, number>();
  for (let row = 0; row < hull.vertices.length; row++) rows.set(hull.vertices[row], row);
  return (indexes) => indexes.map((index) => rows.get(index) as number);
}

/** The hull of the points, with its vertices numbered as the rows of its `points`. */
export function compactHull(points: Float64Array, dimension: number): Hull {
  const hull = convexHull(points, { dimension });
  return hull.vertices.every((vertex, row) => vertex === row) ? hull : convexHull(hull.points, { dimension });
}

/** A view of each point. */
export const splitPoints = (points: Float64Array, dimension: number): Float64Array[] =>
  Array.from({ length: dimension > 0 ? points.length / dimension : 0 }, (_, row) => rowAt(points, dimension, row));

/** A copy of points of up to 3 dimensions as 3-d points, with 0 for the missing coordinates. */
export function inSpace(points: Float64Array, dimension: number): Float64Array {
  const count = dimension > 0 ? points.length / dimension : 0;
  const result = new Float64Array(3 * count);
  for (let i = 0; i < count; i++) {
    for (let axis = 0; axis < dimension; axis++) result[3 * i + axis] = points[i * dimension + axis];
  }
  return result;
}

/** The greatest dot product of a direction with any of the 3-d points. */
export function reachOf(points: Float64Array, direction: ArrayLike<number>): number {
  const x = direction[0];
  const y = direction[1];
  const z = direction[2];
  let reach = -Infinity;
  for (let i = 0; i < points.length; i += 3) {
    const height = x * points[i] + y * points[i + 1] + z * points[i + 2];
    if (height > reach) reach = height;
  }
  return reach;
}

/** The least and the greatest dot product of a direction with the 3-d points. */
export function rangeOf(points: Float64Array, direction: ArrayLike<number>): [low: number, high: number] {
  const x = direction[0];
  const y = direction[1];
  const z = direction[2];
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < points.length; i += 3) {
    const height = x * points[i] + y * points[i + 1] + z * points[i + 2];
    if (height < low) low = height;
    if (height > high) high = height;
  }
  return [low, high];
}
