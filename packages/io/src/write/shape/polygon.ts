import { dot } from '@hull/geom/internal';

type Vector = readonly number[];

export const minus = (a: Vector, b: Vector): number[] => a.map((value, axis) => value - b[axis]);

export const cross = (a: Vector, b: Vector): number[] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

const lengthOf = (vector: Vector): number => Math.hypot(...vector);

/** The direction of a vector of any scale; zero stays zero. */
export function unit(vector: Vector): number[] {
  const length = lengthOf(vector);
  return vector.map((value) => (length > 0 ? value / length : 0));
}

export function pointAt(
  coordinates: ArrayLike<number>,
  dimension: number,
  index: number,
  padded = dimension,
): number[] {
  const point: number[] = [];
  for (let axis = 0; axis < padded; axis++) point.push(axis < dimension ? coordinates[index * dimension + axis] : 0);
  return point;
}

export function meanOf(points: readonly Vector[]): number[] {
  return points[0].map((_, axis) => points.reduce((sum, point) => sum + point[axis] / points.length, 0));
}

const largestBy = (vectors: readonly Vector[]): Vector =>
  vectors.reduce((best, vector) => (lengthOf(vector) > lengthOf(best) ? vector : best));

/** Puts the corners of a convex polygon in order. In 3-d they run counter-clockwise seen from beyond `inside`. */
export function orderPolygon(
  corners: Vector,
  coordinates: ArrayLike<number>,
  dimension: number,
  inside?: Vector,
): number[] {
  const points = corners.map((corner) => pointAt(coordinates, dimension, corner));
  const center = meanOf(points);
  const spokes = points.map((point) => minus(point, center));
  const first = unit(largestBy(spokes));
  const across = spokes.map((spoke) => spoke.map((value, axis) => value - dot(spoke, first) * first[axis]));
  const second = unit(largestBy(across));
  // Scaling each axis to the polygon keeps the angles of a sliver apart.
  const [length, width] = [spokes, across].map((vectors) => lengthOf(largestBy(vectors)) || 1);
  const turn = inside && dot(cross(first, second), minus(center, inside)) < 0 ? -1 : 1;
  const angles = spokes.map(
    (spoke, k) => turn * Math.atan2(dot(across[k], second) / width, dot(spoke, first) / length),
  );
  return [...corners.keys()].sort((a, b) => angles[a] - angles[b]).map((k) => corners[k]);
}

/** The polygons in which the facets of a 4-d polytope meet. Each facet is the list of its vertices. */
export function sharedPolygons(facets: readonly Vector[], coordinates: ArrayLike<number>): number[][] {
  const facetsAt: number[][] = [];
  const polygons: number[][] = [];
  for (const [facet, vertices] of facets.entries()) {
    const shared = new Map<number, number[]>();
    for (const vertex of vertices) {
      facetsAt[vertex] ??= [];
      for (const other of facetsAt[vertex]) shared.get(other)?.push(vertex) ?? shared.set(other, [vertex]);
      facetsAt[vertex].push(facet);
    }
    for (const corners of shared.values()) if (corners.length > 2) polygons.push(orderPolygon(corners, coordinates, 4));
  }
  return polygons;
}
