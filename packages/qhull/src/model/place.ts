import type { FlatPoints } from '@hull/geom';
import type { Facets } from './facets';
import { highest, range } from './lists';
import { heightAbove, pointAt, type Vector } from './points';
import type { Polytope } from './polytope';
import { roundOffOf } from './round-off';

/** The least and the greatest height of the vertices above a plane, with 0 between them. */
export function heightRangeOf(points: FlatPoints, vertices: readonly number[], plane: Vector): [number, number] {
  let [below, above] = [0, 0];
  for (const vertex of vertices) {
    const height = heightAbove(plane, pointAt(points, vertex));
    below = Math.min(below, height);
    above = Math.max(above, height);
  }
  return [below, above];
}

/** Finds the face that a point lies on, or is furthest above, or is least below. `center` is inside the hull. */
export function placeOnHull(
  points: FlatPoints,
  faces: Facets,
  plane: (face: number) => Vector,
  center: Vector,
): Polytope['place'] {
  const all = range(faces.count);
  const planes = all.map(plane);
  const depths = planes.map((equation) => -heightAbove(equation, center));
  const selfAndNeighbors = all.map((face) => [face, ...faces.neighbors(face)]);
  const roundOff = roundOffOf(points);
  const lowest = all.reduce(
    (low, face) => Math.min(low, heightRangeOf(points, faces.vertices(face), planes[face])[0]),
    0,
  );

  /**
   * The face through which the ray from the center to the point leaves the hull. It has the greatest `reach`, which is
   * a linear function on the vertices of the dual polytope, so a climb from neighbor to neighbor finds it.
   */
  function exitFace(point: Vector): number {
    const reach = (face: number): number => heightAbove(planes[face], point) / depths[face];
    for (let face = 0; ; ) {
      const best = highest(selfAndNeighbors[face], reach);
      if (best === face) return face;
      face = best;
    }
  }

  return (index, keepInterior) => {
    const point = pointAt(points, index);
    const height = (face: number): number => heightAbove(planes[face], point);
    const exit = exitFace(point);
    if (Math.abs(height(exit)) <= roundOff) return { face: exit, interior: false };
    // The exit face is the nearest only for a point on the surface, and merging beyond round-off may mislead the climb.
    if (height(exit) < 0 && !keepInterior && lowest >= -roundOff) return undefined;
    const face = highest(all, height);
    return { face, interior: height(face) < lowest - roundOff };
  };
}
