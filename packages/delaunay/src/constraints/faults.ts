import { roundOffOf } from '@hull/geom/internal';
import { type Mesh, NONE } from '../mesh';
import { type Constraints, constrainedSides } from './constraints';
import { PlanePoints } from './plane-points';
import { next, previous } from './sides';

/**
 * What is wrong with the constraints of a 2-d mesh, a sentence for each fault. Whether the other sides are Delaunay
 * is not checked here: `constrainedSides` says which are exempt.
 */
export function constraintFaults(
  mesh: Mesh,
  constraints: Constraints,
  representatives: ArrayLike<number>,
  tolerance = 0,
): string[] {
  const { edges, constrainedEdges, crossings, isPolygon } = constraints;
  const faults: string[] = [];
  const joined = adjacencyOfPairs(constrainedEdges);
  const sides = adjacencyOfPairs(mesh.rank === 2 ? sidesOf(mesh) : mesh.rank === 1 ? mesh.simplices : []);
  for (let at = 0; at < constrainedEdges.length; at += 2) {
    const [a, b] = constrainedEdges.subarray(at, at + 2);
    if (!sides.get(a)?.has(b)) faults.push(`The constrained edge from ${a} to ${b} is no edge of a simplex.`);
  }

  const points = new PlanePoints(mesh.points);
  const roundOff = roundOffOf({ coordinates: mesh.points, dimension: 2, count: mesh.pointCount });
  // An edge bends by up to a tolerance at its ends, at a vertex that it passes, and again where it crosses another.
  const reach = 3 * tolerance + 8 * roundOff;
  const endsOf = (edge: number): number[] => [representatives[edges[2 * edge]], representatives[edges[2 * edge + 1]]];
  const isAlong = (point: number, [a, b]: number[]): boolean => points.distanceToLine(point, a, b) <= reach;
  for (const { point, edges: through } of crossings) {
    const missed = isPolygon ? undefined : through.find((edge) => !isAlong(point, endsOf(edge)));
    if (missed !== undefined)
      faults.push(`Point ${point} is listed as a crossing of edge ${missed}, but is not on it.`);
  }

  if (isPolygon) {
    const flags = constrainedSides(mesh, constrainedEdges);
    const open = mesh.neighbors.findIndex((neighbor, side) => neighbor === NONE && !flags[side]);
    if (open >= 0) faults.push(`Simplex ${Math.floor(open / 3)} has a side on the boundary that is on no ring.`);
    return faults;
  }
  for (let edge = 0; 2 * edge < edges.length; edge++) {
    const ends = endsOf(edge);
    const reached = new Set([ends[0]]);
    for (const point of reached) {
      if (reached.has(ends[1])) break;
      if (joined.get(point)?.has(ends[1])) reached.add(ends[1]);
      else for (const other of joined.get(point) ?? []) if (isAlong(other, ends)) reached.add(other);
    }
    if (!reached.has(ends[1])) faults.push(`Edge ${edge}, from point ${ends[0]} to ${ends[1]}, is not in the mesh.`);
  }
  return faults;
}

function sidesOf({ simplices }: Mesh): number[] {
  return Array.from(simplices).flatMap((_, side) => [simplices[next(side)], simplices[previous(side)]]);
}

function adjacencyOfPairs(pairs: ArrayLike<number>): Map<number, Set<number>> {
  const adjacent = new Map<number, Set<number>>();
  for (let at = 0; at < pairs.length; at++) {
    const partner = pairs[at % 2 === 0 ? at + 1 : at - 1];
    adjacent.set(pairs[at], (adjacent.get(pairs[at]) ?? new Set<number>()).add(partner));
  }
  return adjacent;
}
