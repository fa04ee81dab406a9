import type { IntegerRow } from '@hull/geom/internal';
import { AT_INFINITY, type Corner, isRay, type Polyhedron } from './corner';
import { cut } from './cut';
import { type Facets, facetsOf, ringOf } from './facets';
import type { Frame } from './frame';
import { openCell } from './open-cell';

/** Generous for a corner's objects and integers, with the copies that a cut makes. */
const BYTES_PER_COORDINATE = 512;

/** A finished cell, with its parts in the order that the result gives them. */
export interface Shape {
  readonly frame: Frame;
  readonly vertices: Corner[];
  readonly rays: Corner[];
  readonly lines: readonly IntegerRow[];
  readonly facets: Facets;
}

/** A site's cell without regard to the region. */
export function unclippedShape(frame: Frame): Shape | null {
  const polyhedron = openCell(frame);
  return polyhedron && finish(frame, polyhedron);
}

export function clippedShape(frame: Frame): Shape | null {
  const { mesh, region } = frame.dual;
  let polyhedron = openCell(frame);
  // The corners of a box double with each axis, and building them up to the limit would take very long.
  checkRoom(frame, 2 ** region.min.filter((low, axis) => low > -Infinity && region.max[axis] < Infinity).length);
  for (let row = 0; polyhedron && row < region.rows.length; row++) {
    polyhedron = cut(frame, polyhedron, mesh.pointCount + row);
    checkRoom(frame, polyhedron?.corners.length ?? 0);
  }
  return polyhedron && finish(frame, polyhedron);
}

/** The corners of a facet, which in 3-d are put in order. */
export function cornersOfFacet({ frame, facets, lines }: Shape, wall: number): Corner[] {
  const corners = facets.get(wall) as Corner[];
  return frame.dimension === 3 && lines.length === 0 ? ringOf(frame, corners, [wall]).corners : corners;
}

function checkRoom({ dual, dimension }: Frame, cornerCount: number): void {
  const bytes = cornerCount * dimension * BYTES_PER_COORDINATE;
  dual.budget.reserve(bytes, 'the corners of a clipped cell');
  dual.budget.release(bytes);
}

function finish(frame: Frame, polyhedron: Polyhedron): Shape {
  const { lines } = polyhedron;
  const fewest = frame.dimension - lines.length;
  let { corners } = polyhedron;
  let facets = facetsOf(corners, fewest);
  for (const corner of corners) {
    if (corner.walls.length > fewest) corner.walls = corner.walls.filter((wall) => facets.has(wall));
  }
  if (frame.dimension === 2 && lines.length === 0) {
    const ring = ringOf(frame, corners, []);
    corners = ring.corners;
    facets = new Map(ring.walls.map((wall, k) => [wall, [corners[k], corners[(k + 1) % corners.length]]]));
  } else {
    facets = new Map([...facets].sort(([a], [b]) => a - b));
  }
  facets.delete(AT_INFINITY);
  return { frame, vertices: corners.filter((corner) => !isRay(corner)), rays: corners.filter(isRay), lines, facets };
}
