import { NONE } from '../mesh';
import type { EditableMesh } from './editable-mesh';
import type { PlanePoints } from './plane-points';
import { next, previous, triangleOf } from './sides';

/** Flips until every free side is locally Delaunay (Lawson, 1977), given the sides that may not be. Empties the list. */
export function restoreDelaunay(mesh: EditableMesh, points: PlanePoints, doubtful: number[]): void {
  const { vertices, bundles } = mesh;
  for (let side = doubtful.pop(); side !== undefined; side = doubtful.pop()) {
    const opposite = bundles[side] === NONE ? mesh.opposite(side) : NONE;
    if (opposite === NONE) continue;
    if (!points.isInCircle(vertices[side], mesh.from(side), mesh.to(side), vertices[opposite])) continue;
    mesh.flip(side);
    doubtful.push(side, previous(side), opposite, previous(opposite));
  }
}

/**
 * Makes an edge from `start` to `end`, given the sides that it crosses in order, each running from its right to its
 * left. Gives the new side, and adds those that may not be Delaunay to `doubtful`.
 */
export function openChannel(
  mesh: EditableMesh,
  points: PlanePoints,
  start: number,
  end: number,
  crossed: readonly number[],
  doubtful: number[],
): number {
  if (crossed.length === 1) {
    const [side] = crossed;
    const opposite = mesh.opposite(side);
    mesh.flip(side);
    doubtful.push(side, previous(side), opposite, previous(opposite));
    return next(side);
  }
  const triangles = [...crossed.map(triangleOf), mesh.neighbors[crossed[crossed.length - 1]]];
  const right = [start, ...crossed.map((side) => mesh.from(side)), end];
  const left = [start, ...crossed.map((side) => mesh.to(side)), end].reverse();
  replaceTriangles(mesh, points.count, triangles, [...clipEars(points, right), ...clipEars(points, left)]);
  let made = NONE;
  for (const triangle of triangles) {
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      if (mesh.from(side) === start && mesh.to(side) === end) made = side;
      else doubtful.push(side);
    }
  }
  return made;
}

/**
 * Triangles, three points each, that fill a counter-clockwise polygon in which every corner sees the side from the
 * last to the first. In such a polygon every convex corner is an ear (Toussaint and Avis, 1982).
 */
function clipEars(points: PlanePoints, polygon: readonly number[]): number[] {
  const ears: number[] = [];
  const chain: number[] = [];
  for (const point of polygon) {
    if (point === chain[chain.length - 1]) continue;
    while (chain.length > 1 && points.orientation(chain[chain.length - 2], chain[chain.length - 1], point) > 0) {
      ears.push(chain[chain.length - 2], chain.pop() as number, point);
    }
    chain.push(point);
  }
  return ears;
}

/** Writes `corners`, three points a triangle, over some triangles that cover the same ground, and links them up. */
function replaceTriangles(
  mesh: EditableMesh,
  pointCount: number,
  triangles: readonly number[],
  corners: readonly number[],
): void {
  const keyOf = (from: number, to: number): number => from * pointCount + to;
  const replaced = new Set(triangles);
  // By their ends: the sides that wait for their opposite, and the bundles, which outlast the triangles.
  const waiting = new Map<number, number>();
  const bundles = new Map<number, number>();
  for (const triangle of triangles) {
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      if (mesh.bundles[side] !== NONE) bundles.set(keyOf(mesh.from(side), mesh.to(side)), mesh.bundles[side]);
      if (!replaced.has(mesh.neighbors[side])) waiting.set(keyOf(mesh.to(side), mesh.from(side)), mesh.opposite(side));
    }
  }
  for (let k = 0; k < corners.length; k++) {
    const corner = 3 * triangles[triangleOf(k)] + (k % 3);
    const from = corners[next(k)];
    const to = corners[previous(k)];
    mesh.vertices[corner] = corners[k];
    mesh.corners[corners[k]] = corner;
    const opposite = waiting.get(keyOf(to, from));
    if (opposite === undefined) waiting.set(keyOf(from, to), corner);
    else mesh.link(corner, opposite, bundles.get(keyOf(from, to)) ?? NONE);
  }
}
