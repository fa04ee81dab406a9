import { type Corner, cornersByWall, isRay } from './corner';
import type { Frame } from './frame';

/** The corners of each facet, by the wall that it lies on. */
export type Facets = Map<number, Corner[]>;

/**
 * The facets of a polyhedron or of one of its faces: the largest sets of its corners that a wall holds, short of all.
 * Of walls with the same set the last is named, so the region's wall is preferred to a bisector on it.
 *
 * @param fewest The fewest walls that any corner can lie on: the dimension less the number of lines.
 */
export function facetsOf(corners: readonly Corner[], fewest: number): Facets {
  const facets = cornersByWall(corners);
  for (const [wall, on] of facets) if (on.length === corners.length) facets.delete(wall);
  if (corners.every((corner) => corner.walls.length === fewest)) return facets;

  const acceptedAt = new Map<Corner, Set<Corner>[]>(corners.map((corner) => [corner, []]));
  for (const [wall, on] of [...facets].sort(([a, onA], [b, onB]) => onB.length - onA.length || b - a)) {
    if (acceptedAt.get(on[0])?.some((larger) => on.every((corner) => larger.has(corner)))) {
      facets.delete(wall);
    } else {
      const accepted = new Set(on);
      for (const corner of on) acceptedAt.get(corner)?.push(accepted);
    }
  }
  return facets;
}

/** The corners of a polygon in order, and the wall of the edge that leaves each. */
interface Ring {
  readonly corners: Corner[];
  readonly walls: number[];
}

/**
 * Orders a polygon without lines counter-clockwise: a 2-d cell, or the face of a 3-d cell on the wall in `within`.
 * A closed ring begins with its first corner. An open one begins with the ray that it comes in along, and ends with
 * the one that it leaves along if that is another.
 */
export function ringOf(frame: Frame, corners: readonly Corner[], within: readonly number[]): Ring {
  const edges = facetsOf(corners, frame.dimension);
  const start = corners.find((corner) => !isRay(corner)) as Corner;
  const [a, b] = start.walls.filter((wall) => edges.has(wall));
  const ring: Ring = { corners: [], walls: [] };
  let corner = start;
  let wall = frame.determinant([...within, a, b]).value > 0 ? b : a;
  while (ring.corners.length < corners.length) {
    ring.corners.push(corner);
    ring.walls.push(wall);
    const ends = edges.get(wall) as Corner[];
    corner = ends[0] === corner ? ends[1] : ends[0];
    wall = corner.walls.find((next) => next !== wall && edges.has(next)) as number;
  }
  const first = Math.max(0, ring.corners.findLastIndex(isRay));
  return first === 0 ? ring : { corners: turned(ring.corners, first), walls: turned(ring.walls, first) };
}

/** The same ring, starting from its entry `first`. */
export const turned = <T>(ring: readonly T[], first: number): T[] => [...ring.slice(first), ...ring.slice(0, first)];
