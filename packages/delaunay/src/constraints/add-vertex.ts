import { NONE } from '../mesh';
import { nextRandom, randomBelow } from '../query/random-walk';
import type { EditableMesh } from './editable-mesh';
import type { PlanePoints } from './plane-points';
import { next, previous, triangleOf } from './sides';

/** Where a point lies in a mesh. */
export interface Place {
  readonly triangle: number;
  /** The sides of the triangle that the point is on: none inside it, and two at a corner. */
  readonly sides: readonly number[];
}

/** Walks at random from a triangle to a point. Undefined outside the mesh. */
export function placeOf(mesh: EditableMesh, points: PlanePoints, point: number, start: number): Place | undefined {
  for (let triangle = start, random = 1; triangle !== NONE; ) {
    random = nextRandom(random);
    const sides: number[] = [];
    let exit = NONE;
    for (let step = 0, side = 3 * triangle + randomBelow(random, 3); step < 3; step++, side = next(side)) {
      const orientation = points.orientation(mesh.from(side), mesh.to(side), point);
      if (orientation < 0) exit = side;
      if (orientation === 0) sides.push(side);
    }
    if (exit === NONE) return { triangle, sides };
    triangle = mesh.neighbors[exit];
  }
  return undefined;
}

/**
 * Makes a vertex of a point that lies in a triangle or on a free inner side. Adds the sides that may no longer be
 * Delaunay to `doubtful`.
 */
export function addVertex(mesh: EditableMesh, point: number, { triangle, sides }: Place, doubtful: number[]): void {
  const first = sides[0] ?? 3 * triangle;
  const outer = [first, next(first), previous(first)].map((side) => ({
    from: mesh.from(side),
    to: mesh.to(side),
    opposite: mesh.opposite(side),
    bundle: mesh.bundles[side],
  }));
  // Each of the three triangles has the point as its first corner, and so an old side as its first side.
  const fan = [triangle, ...mesh.grow(point)].map((member) => 3 * member);
  for (let k = 0; k < 3; k++) {
    const side = fan[k];
    mesh.vertices[side] = point;
    mesh.vertices[next(side)] = outer[k].from;
    mesh.vertices[previous(side)] = outer[k].to;
    mesh.corners[outer[k].from] = next(side);
    mesh.link(side, outer[k].opposite, outer[k].bundle);
    mesh.link(next(side), previous(fan[(k + 1) % 3]), NONE);
    doubtful.push(side);
  }
  mesh.corners[point] = fan[0];
  if (sides.length === 0) return;
  // The first triangle has no area, and a flip removes it.
  mesh.flip(fan[0]);
  const beyond = 3 * triangleOf(outer[0].opposite);
  doubtful.push(previous(fan[0]), beyond, beyond + 1, beyond + 2);
}
