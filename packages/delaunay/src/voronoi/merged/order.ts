import { addMultiple, cross, difference, dot, lengthOf, normalize } from '@hull/geom/internal';
import { turned } from '../polyhedron/facets';
import type { Frame } from '../polyhedron/frame';
import type { Reduced } from './reduce';
import type { Node } from './sketch';

/**
 * Puts the walls and nodes of a 2-d cell in counter-clockwise order, so that face `k` of a closed cell starts at vertex
 * `k`. It goes by the normals, which merging does not change.
 */
export function orderPolygon(frame: Frame, reduced: Reduced): Reduced {
  const angleOf = (wall: number): number => Math.atan2(frame.wall(wall).normal[1], frame.wall(wall).normal[0]);
  let walls = reduced.walls.toSorted((a, b) => angleOf(a) - angleOf(b));
  const isOpen = reduced.nodes.some((node) => node.isRay);
  if (isOpen) {
    // The walls start after the gap between normals in which the cell is open.
    const gaps = walls.map(
      (wall, k) => angleOf(wall) - angleOf(walls.at(k - 1) as number) + (k === 0 ? 2 * Math.PI : 0),
    );
    // A strip is open at one end, and has a face at the other. Two opposite normals alone do not tell which.
    const isEnd = (wall: number): boolean => reduced.nodes.some((node) => node.isRay && node.walls.has(wall));
    const openGaps = gaps.map((gap, k) => (isEnd(walls[k]) && isEnd(walls.at(k - 1) as number) ? gap : 0));
    walls = turned(walls, openGaps.indexOf(Math.max(...openGaps)));
  }
  const positionOf = (node: Node): number => {
    const isWrapped = !isOpen && node.walls.has(walls[0]) && node.walls.has(walls[walls.length - 1]);
    return isWrapped ? 0 : walls.findLastIndex((wall) => node.walls.has(wall));
  };
  return { ...reduced, walls, nodes: reduced.nodes.toSorted((a, b) => positionOf(a) - positionOf(b)) };
}

/** The nodes of a face of a 3-d cell, counter-clockwise from outside. An open face starts with the ray that comes in. */
export function orderFace(nodes: readonly Node[], outward: readonly number[]): Node[] {
  const vertices = nodes.filter((node) => !node.isRay);
  if (vertices.length === 0) return [...nodes];
  const stepTo = (node: Node): Float64Array => difference(node.place, vertices[0].place);
  const size = Math.max(...vertices.map((vertex) => lengthOf(stepTo(vertex)))) || 1;
  const middle = new Float64Array(3);
  for (const node of nodes) {
    if (node.isRay) addMultiple(middle, node.place, size);
    else addMultiple(middle, stepTo(node), 1 / vertices.length);
  }

  const normal = normalize(outward);
  const across = normalize(cross(normal, Math.abs(normal[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]));
  const up = cross(normal, across);
  const angleOf = (node: Node): number => {
    const direction = node.isRay ? node.place : difference(stepTo(node), middle);
    return Math.atan2(dot(direction, up), dot(direction, across));
  };
  const ring = nodes.toSorted((a, b) => angleOf(a) - angleOf(b));
  const first = ring.findIndex((node, k) => node.isRay && !ring[(k + 1) % ring.length].isRay);
  return turned(ring, Math.max(first, 0));
}
