import type { Boundary } from '../boundary';
import type { Groups } from './groups';
import type { FaceMerger } from './merge';
import { followOutline, forEachOutlineEdge } from './outline';
import { STRAIGHT, type ToleranceSpace } from './tolerance-space';

/** The vertices around each face of a hull of rank 3, counter-clockwise from outside and from the lowest on. */
export function outlinesOf(boundary: Boundary, faces: Groups): number[][] {
  const successors = new Uint32Array(boundary.vertices.length);
  return Array.from({ length: faces.count }, (_, face) => {
    let lowest = successors.length;
    forEachOutlineEdge(boundary, faces, face, (from, to) => {
      successors[from] = to;
      lowest = Math.min(lowest, from);
    });
    return followOutline(lowest, (vertex) => successors[vertex]);
  });
}

/** Marks the corners that one outline needs besides those already marked, by Douglas and Peucker's method. */
function markBends(outline: readonly number[], isCorner: Uint8Array, space: ToleranceSpace): void {
  const count = outline.length;
  const at = (position: number): number => outline[position % count];
  // Of the vertices between two positions, the one furthest from the chord that joins those.
  const furthest = (from: number, to: number): { position: number; distance: number } => {
    let best = { position: from, distance: -1 };
    for (let i = from + 1; i < to; i++) {
      const distance = space.distanceToSegment(at(i), at(from), at(to));
      if (distance > best.distance) best = { position: i, distance };
    }
    return best;
  };
  const marked = [...outline.keys()].filter((position) => isCorner[outline[position]]);
  if (marked.length === count) return;
  if (marked.length === 0) marked.push(furthest(0, count).position);
  // The walk goes once round. `kept` holds the corners behind it, and `ahead` is a stack of those known to come.
  const kept = [marked[0]];
  const ahead = [marked[0] + count, ...marked.slice(1).reverse()];
  while (ahead.length > 0) {
    const to = ahead[ahead.length - 1];
    const { position, distance } = furthest(kept[kept.length - 1], to);
    if (distance > STRAIGHT) {
      ahead.push(position);
      continue;
    }
    // On a side parallel to the chord, round-off picks the furthest vertex, and it may be no corner.
    const isSpare = kept.length > 1 && !isCorner[at(kept[kept.length - 1])];
    if (isSpare && furthest(kept[kept.length - 2], to).distance <= STRAIGHT) kept.pop();
    kept.push(to);
    ahead.pop();
  }
  // A face keeps three corners however narrow it is. The first is listed again at the end.
  while (kept.length < 4) {
    const bends = kept.slice(1).map((to, i) => furthest(kept[i], to));
    kept.push(bends.reduce((a, b) => (b.distance > a.distance ? b : a)).position);
    kept.sort((a, b) => a - b);
  }
  for (const position of kept) isCorner[at(position)] = 1;
}

/** Where faces meet at vertices that the tolerance cannot tell apart, lets one of them stand for the others. */
function weld(polygons: number[][], facesAt: number[][], merger: FaceMerger, isPinned: Uint8Array): void {
  const { space } = merger;
  const canMove = (vertex: number, target: number): boolean =>
    !isPinned[vertex] &&
    facesAt[vertex].every((face) => {
      const polygon = polygons[face];
      if (!polygon.includes(target)) return space.holds(merger.slabOf(face), target);
      const apart = Math.abs(polygon.indexOf(vertex) - polygon.indexOf(target));
      return polygon.length > 3 && (apart === 1 || apart === polygon.length - 1);
    });
  const move = (vertex: number, target: number): void => {
    for (const face of facesAt[vertex]) {
      const polygon = polygons[face];
      const position = polygon.indexOf(vertex);
      if (polygon.includes(target)) {
        polygon.splice(position, 1);
      } else {
        polygon[position] = target;
        facesAt[target].push(face);
      }
    }
  };
  for (const polygon of polygons) {
    for (let i = 0; i < polygon.length; i++) {
      const [a, b] = [polygon[i], polygon[(i + 1) % polygon.length]];
      // The segment from b to b is that point.
      if (space.distanceToSegment(a, b, b) > 1) continue;
      if (canMove(b, a)) move(b, a);
      else if (canMove(a, b)) move(a, b);
      else continue;
      i--;
    }
  }
}

/** The outlines with their corners only. Faces agree on which those are, so the polygons still close up. */
export function simplifyOutlines(
  outlines: number[][],
  facesAt: number[][],
  merger: FaceMerger,
  isPinned: Uint8Array,
): number[][] {
  const isCorner = Uint8Array.from(facesAt, (faces, vertex) => (faces.length > 2 ? 1 : isPinned[vertex]));
  for (const outline of outlines) markBends(outline, isCorner, merger.space);
  const polygons = outlines.map((outline) => outline.filter((vertex) => isCorner[vertex]));
  weld(polygons, facesAt, merger, isPinned);
  return polygons;
}
