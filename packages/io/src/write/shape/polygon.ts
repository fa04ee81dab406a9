import { addMultiple, cross, difference, dot, lengthOf, scaleToUnit } from '@hull/geom/internal';
import { pointAt } from './lists';

type Vector = ArrayLike<number>;

/** Scales a vector to length 1, in place, and returns it. The zero vector stays zero. */
function toUnit(vector: Float64Array): Float64Array {
  return scaleToUnit(vector) > 0 ? vector : vector.fill(0);
}

/** The unit normal of a counter-clockwise triangle in 3-d, or zero if it has no area. */
export function triangleNormal(a: Vector, b: Vector, c: Vector): Float64Array {
  // Unit sides keep the product from overflowing or underflowing.
  return toUnit(cross(toUnit(difference(b, a)), toUnit(difference(c, a))));
}

export function meanOf(points: readonly (readonly number[])[]): number[] {
  return points[0].map((_, axis) => points.reduce((sum, point) => sum + point[axis] / points.length, 0));
}

/** The direction of the longest vector, and its length. Where all are zero, the length is 1, so that it can divide. */
function longestOf(vectors: readonly Float64Array[]): { direction: Float64Array; length: number } {
  const longest = vectors.reduce((best, vector) => (lengthOf(vector) > lengthOf(best) ? vector : best));
  return { direction: toUnit(longest.slice()), length: lengthOf(longest) || 1 };
}

/** Puts the corners of a convex polygon in order. In 3-d they run counter-clockwise seen from beyond `inside`. */
export function orderPolygon(
  corners: readonly number[],
  coordinates: ArrayLike<number>,
  dimension: number,
  inside?: Vector,
): number[] {
  const points = corners.map((corner) => pointAt(coordinates, dimension, corner));
  const center = meanOf(points);
  const offsets = points.map((point) => difference(point, center));

  // The polygon's own axes: the first points at its furthest corner, and the second is at right angles to that.
  const first = longestOf(offsets);
  const along = offsets.map((offset) => dot(offset, first.direction));
  for (const [k, offset] of offsets.entries()) addMultiple(offset, first.direction, -along[k]);
  const second = longestOf(offsets);
  const across = offsets.map((offset) => dot(offset, second.direction));

  const facesInward = inside && dot(cross(first.direction, second.direction), difference(center, inside)) < 0;
  const turn = facesInward ? -1 : 1;
  // Scaling each axis to the polygon keeps the angles of a sliver apart.
  const angles = corners.map((_, k) => turn * Math.atan2(across[k] / second.length, along[k] / first.length));
  return [...corners.keys()].sort((a, b) => angles[a] - angles[b]).map((k) => corners[k]);
}

/** The polygons in which the facets of a 4-d polytope meet. Each facet is the list of its vertices. */
export function sharedPolygons(facets: readonly (readonly number[])[], coordinates: ArrayLike<number>): number[][] {
  /** For each vertex, the facets so far that have it. */
  const facetsAt: number[][] = [];
  const polygons: number[][] = [];
  for (const [facet, vertices] of facets.entries()) {
    /** For each earlier facet, the vertices that it has in common with this one. */
    const shared = new Map<number, number[]>();
    for (const vertex of vertices) {
      facetsAt[vertex] ??= [];
      for (const other of facetsAt[vertex]) {
        const common = shared.get(other) ?? [];
        common.push(vertex);
        shared.set(other, common);
      }
      facetsAt[vertex].push(facet);
    }
    for (const corners of shared.values()) if (corners.length > 2) polygons.push(orderPolygon(corners, coordinates, 4));
  }
  return polygons;
}
