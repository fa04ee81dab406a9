import { addMultiple, difference, dot, lengthOf } from '@hull/geom/internal';
import { NONE } from '../../mesh';
import { cornersByWall } from '../polyhedron/corner';
import type { Node } from './sketch';

/** What is left of a cell. */
export interface Reduced {
  readonly nodes: Node[];
  /** The walls that have a face, ascending. */
  readonly walls: number[];
  /** For each bisector whose face has come to lie in a wall of the region, that wall. */
  readonly absorbed: Map<number, number>;
}

/**
 * Keeps the faces whose nodes still span `faceRank` dimensions, and the nodes that are their corners. A face is judged
 * by its own nodes alone, which are the same from both sides, so neighbors stay mutual.
 */
export function reduce(nodes: readonly Node[], faceRank: number, siteCount: number): Reduced {
  const walls = new Set<number>();
  const absorbed = new Map<number, number>();
  for (const [wall, face] of cornersByWall(nodes)) {
    if (!spans(face, faceRank)) continue;
    const isShared = (other: number): boolean => other >= siteCount && face.every((node) => node.walls.has(other));
    const row = wall < siteCount ? [...face[0].walls].find(isShared) : undefined;
    if (row === undefined) walls.add(wall);
    else absorbed.set(wall, row);
  }

  const distinct: Node[] = [];
  for (const node of nodes.toSorted(byTrust)) {
    const kept = [...node.walls].filter((wall) => walls.has(wall));
    const same = distinct.find((other) => areSame(node, other));
    if (same) for (const wall of kept) same.walls.add(wall);
    else distinct.push({ ...node, walls: new Set(kept) });
  }
  const faces = cornersByWall(distinct);
  const corners = distinct.filter((node) => !liesBetween(node, faces.get([...node.walls][0]) ?? distinct));
  return { nodes: corners, walls: [...walls].sort((a, b) => a - b), absorbed };
}

/** Of nodes that are the same, a Voronoi vertex stands for the others if there is one, and else the one of least slack. */
const byTrust = (a: Node, b: Node): number =>
  Number(a.leader === NONE) - Number(b.leader === NONE) || a.slack - b.slack || a.leader - b.leader;

function areSame(a: Node, b: Node): boolean {
  const slack = Math.max(a.slack, b.slack);
  if (a.isRay !== b.isRay || Math.abs(a.place[0] - b.place[0]) > slack) return false;
  return lengthOf(difference(a.place, b.place)) <= slack;
}

/** Whether a node is inside an edge or a face: then two others lie on all its walls and more. */
function liesBetween(node: Node, nodes: readonly Node[]): boolean {
  let count = 0;
  for (const other of nodes) {
    if (other === node || (node.isRay && !other.isRay)) continue;
    // A ray is also on the wall at infinity.
    const isLarger = other.walls.size > node.walls.size || (other.isRay && !node.isRay);
    if (isLarger && isSubset(node.walls, other.walls)) count++;
  }
  return count > 1;
}

function isSubset(part: Set<number>, whole: Set<number>): boolean {
  for (const wall of part) if (!whole.has(wall)) return false;
  return true;
}

/** Whether the nodes reach further than their slack in `rank` directions. It does not depend on their order. */
function spans(face: readonly Node[], rank: number): boolean {
  if (face.length <= rank) return false;
  const sorted = face.toSorted(byPlace);
  const [origin, ...vertices] = sorted.filter((node) => !node.isRay);
  if (!origin) return false;
  const rays = sorted.filter((node) => node.isRay);
  const slack = vertices.reduce((most, node) => Math.max(most, node.slack), origin.slack || Number.MIN_VALUE);
  const angle = rays.reduce((most, node) => Math.max(most, node.slack), 0);
  // Steps to vertices are divided by their slack, and rays by theirs, so whatever is longer than 1 counts.
  const rests = [
    ...vertices.map(({ place }) => difference(place, origin.place).map((x) => x / slack)),
    ...rays.map(({ place }) => place.map((x) => x / angle)),
  ];
  for (let found = 0; found < rank; found++) {
    const lengths = rests.map(lengthOf);
    const longest = Math.max(...lengths);
    if (longest <= 1) return false;
    if (!(longest < Infinity) || found === rank - 1) break;
    const direction = rests[lengths.indexOf(longest)].map((x) => x / longest);
    for (const rest of rests) addMultiple(rest, direction, -dot(rest, direction));
  }
  return true;
}

/** How far a node lies along a slant that no grid follows. */
const levelOf = ({ place }: Node): number => place.reduce((level, x) => level / Math.PI + x / 2, 0);

/** On an axis, the vertices of a crystal tie but for rounding, which would order each copy of a face differently. */
function byPlace(a: Node, b: Node): number {
  const rise = levelOf(a) - levelOf(b);
  if (rise) return rise;
  for (let axis = 0; axis < a.place.length; axis++) {
    if (a.place[axis] !== b.place[axis]) return a.place[axis] - b.place[axis];
  }
  return 0;
}
