import { roundOffOf } from '@hull/geom/internal';
import { type Constraints, constrainedSides } from '../constraints/constraints';
import { PlanePoints } from '../constraints/plane-points';
import { next, previous } from '../constraints/sides';
import { type Mesh, NONE, pointAt } from '../mesh';
import { BoxTree } from '../query/box-tree';
import { flatPointsOf, scaleOf } from '../tolerance/scale';

/** The edges that were asked for, as the mesh should have them. */
interface GivenEdges {
  /** Two points an edge: the vertices that stand for its ends, or outside a polygon the ends themselves. */
  readonly ends: Uint32Array;
  /** How far rounding and the tolerance may have bent an edge. */
  readonly reach: number;
  /** Whether a point is within that reach of the line of an edge. */
  isAlong(point: number, edge: number): boolean;
}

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
  const points = new PlanePoints(mesh.points);
  const ends = constraints.edges.map((end) => (representatives[end] === NONE ? end : representatives[end]));
  // An edge bends by up to a tolerance at its ends, at a vertex that it passes, and again where it crosses another.
  const reach = 3 * tolerance + 8 * roundOffOf({ ...flatPointsOf(mesh), precision: 'float64' });
  const isAlong = (point: number, edge: number): boolean =>
    points.distanceToLine(point, ends[2 * edge], ends[2 * edge + 1]) <= reach;
  const given = { ends, reach, isAlong };

  const absent = [...absentSideFaults(mesh, constraints)];
  if (absent.length > 0) return absent;
  return [
    ...crossingFaults(constraints, given),
    // Of a polygon's edges, those with no inside beside them are rightly missing.
    ...(constraints.isPolygon ? openRimFaults(mesh, constraints) : missingEdgeFaults(constraints, given)),
    ...unaskedEdgeFaults(mesh, constraints, given),
  ];
}

function* absentSideFaults({ simplices, rank }: Mesh, { constrainedEdges }: Constraints): Generator<string> {
  const endsOfSide = (_: number, side: number): number[] => [simplices[next(side)], simplices[previous(side)]];
  const sides = adjacencyOfPairs(rank === 2 ? Array.from(simplices).flatMap(endsOfSide) : rank === 1 ? simplices : []);
  for (let at = 0; at < constrainedEdges.length; at += 2) {
    const [a, b] = constrainedEdges.subarray(at, at + 2);
    if (!sides.get(a)?.has(b)) yield `The constrained edge from ${a} to ${b} is no edge of a simplex.`;
  }
}

function* crossingFaults({ crossings }: Constraints, { isAlong }: GivenEdges): Generator<string> {
  for (const { point, edges } of crossings) {
    if (edges.length === 0) yield `Point ${point} is listed as a crossing, but of no edges.`;
    const missed = edges.find((edge) => !isAlong(point, edge));
    if (missed !== undefined) yield `Point ${point} is listed as a crossing of edge ${missed}, but is not on it.`;
  }
}

function* openRimFaults(mesh: Mesh, { constrainedEdges }: Constraints): Generator<string> {
  const isConstrained = constrainedSides(mesh, constrainedEdges);
  const open = mesh.neighbors.findIndex((neighbor, side) => neighbor === NONE && !isConstrained[side]);
  if (open >= 0) yield `Simplex ${Math.floor(open / 3)} has a side on the boundary that is on no ring.`;
}

/** A chain of constrained edges must run along each given edge, from one end to the other. */
function* missingEdgeFaults({ constrainedEdges }: Constraints, { ends, isAlong }: GivenEdges): Generator<string> {
  const joined = adjacencyOfPairs(constrainedEdges);
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const [from, to] = ends.subarray(2 * edge, 2 * edge + 2);
    const reached = new Set([from]);
    for (const point of reached) {
      if (reached.has(to)) break;
      if (joined.get(point)?.has(to)) reached.add(to);
      else for (const other of joined.get(point) ?? []) if (isAlong(other, edge)) reached.add(other);
    }
    if (!reached.has(to)) yield `Edge ${edge}, from point ${from} to ${to}, is not in the mesh.`;
  }
}

/** A constrained edge need not be Delaunay, so each must owe that to a given edge. */
function* unaskedEdgeFaults(mesh: Mesh, constraints: Constraints, given: GivenEdges): Generator<string> {
  const { constrainedEdges, crossings } = constraints;
  const whole = adjacencyOfPairs(given.ends);
  const edgesAtCrossing = new Map(crossings.map(({ point, edges }) => [point, edges]));
  const scale = scaleOf(mesh.points);
  let tree: BoxTree | undefined;
  const edgesNear = (point: number): number[] => {
    const near: number[] = [];
    tree ??= new BoxTree(mesh, given.ends, 2, scale);
    tree.search(pointAt(mesh, point), { reach: given.reach * scale, visit: (edge) => near.push(edge) });
    return near;
  };

  for (let at = 0; at < constrainedEdges.length; at += 2) {
    const [a, b] = constrainedEdges.subarray(at, at + 2);
    const holdsBoth = (edge: number): boolean => given.isAlong(a, edge) && given.isAlong(b, edge);
    if (whole.get(a)?.has(b) || edgesAtCrossing.get(Math.max(a, b))?.some(holdsBoth)) continue;
    const nearB = new Set(edgesNear(b));
    if (edgesNear(a).some((edge) => nearB.has(edge) && holdsBoth(edge))) continue;
    yield `The constrained edge from ${a} to ${b} runs along none of the given edges.`;
  }
}

function adjacencyOfPairs(pairs: ArrayLike<number>): Map<number, Set<number>> {
  const adjacent = new Map<number, Set<number>>();
  for (let at = 0; at < pairs.length; at++) {
    const partner = pairs[at % 2 === 0 ? at + 1 : at - 1];
    adjacent.set(pairs[at], (adjacent.get(pairs[at]) ?? new Set<number>()).add(partner));
  }
  return adjacent;
}
