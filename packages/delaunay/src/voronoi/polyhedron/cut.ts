// One step of the double description method (Motzkin, Raiffa, Thompson and Thrall, 1953), with every sign exact.
import { combine, exactDot, exactNormal, type IntegerRow, lowestTerms, negate } from '@hull/geom/internal';
import { AT_INFINITY, type Corner, cornersByWall, type Polyhedron } from './corner';
import type { Frame } from './frame';

/** The part of a polyhedron inside a wall, or null if that has no interior. The polyhedron is used up. */
export function cut(frame: Frame, polyhedron: Polyhedron, number: number): Polyhedron | null {
  const { corners, lines } = polyhedron;
  const wall = frame.wall(number);
  const crossing = lines.find((line) => exactDot(wall.exact().row, line) !== 0n);
  if (crossing) return cutLine(frame, polyhedron, number, crossing);

  const sides = corners.map((corner) => frame.side(corner, wall));
  if (!sides.includes(-1)) return null;
  const kept = corners.filter((_, k) => sides[k] <= 0);
  if (kept.length < corners.length) {
    const inside = new Set(corners.filter((_, k) => sides[k] < 0));
    const neighborsOf = edgeFinder(corners, frame.dimension - lines.length - 1);
    for (const outer of corners.filter((_, k) => sides[k] > 0)) {
      for (const [inner, walls] of neighborsOf(outer, inside)) {
        const isPlain = lines.length === 0 && walls.length === frame.dimension - 1 && !walls.includes(AT_INFINITY);
        kept.push(isPlain ? meetingOf(frame, [...walls, number]) : crossingOf(frame, inner, outer, walls, number));
      }
    }
  }
  for (let k = 0; k < corners.length; k++) if (sides[k] === 0) corners[k].walls.push(number);
  return { corners: kept, lines };
}

/** The vertex where `dimension` independent walls meet. It is cheaper than a crossing, and its integers are shorter. */
function meetingOf(frame: Frame, walls: number[]): Corner {
  const point = exactNormal(walls.map((number) => frame.wall(number).exact().row));
  return frame.exactCorner(point[frame.dimension] < 0n ? negate(point) : point, walls, 0);
}

/** The corner where an edge, which lies on `walls`, crosses one more. */
function crossingOf(frame: Frame, inner: Corner, outer: Corner, walls: number[], number: number): Corner {
  const { row } = frame.wall(number).exact();
  const [from, to] = [frame.exact(inner), frame.exact(outer)];
  const between = combine(exactDot(row, to), from, -exactDot(row, from), to);
  return frame.exactCorner(between, [...walls, number], Math.max(inner.depth, outer.depth) + 1);
}

/**
 * Finds the edges from a corner to some others, each with the walls that it lies on. An edge lies on `needed` walls
 * or more, and no third corner lies on them all.
 */
function edgeFinder(corners: Corner[], needed: number): (from: Corner, to: Set<Corner>) => [Corner, number[]][] {
  const byWall = cornersByWall(corners);
  const on = (wall: number): Corner[] => byWall.get(wall) as Corner[];
  return (from, to) => {
    // The other end lies on at least one of any walls that leave out fewer than `needed`: take the smallest.
    const smallest = from.walls
      .toSorted((a, b) => on(a).length - on(b).length)
      .slice(0, from.walls.length - needed + 1);
    const close: [Corner, number[]][] = [];
    for (const other of needed > 0 ? new Set(smallest.flatMap(on)) : corners) {
      const shared = other === from ? null : other.walls.filter((wall) => from.walls.includes(wall));
      if (shared && shared.length >= needed) close.push([other, shared]);
    }
    return close.filter(
      ([other, shared]) =>
        to.has(other) && !close.some(([third, its]) => third !== other && shared.every((wall) => its.includes(wall))),
    );
  };
}

/** A wall that crosses a line makes a ray of it. All else slides along that line onto the wall. */
function cutLine(frame: Frame, { corners, lines }: Polyhedron, number: number, line: IntegerRow): Polyhedron {
  const { row } = frame.wall(number).exact();
  const inward = exactDot(row, line) < 0n ? line : negate(line);
  const slide = (point: IntegerRow): bigint[] => combine(-exactDot(row, inward), point, exactDot(row, point), inward);
  const slid = corners.map((old) => frame.exactCorner(slide(frame.exact(old)), [...old.walls, number], old.depth + 1));
  const everyWall = new Set([AT_INFINITY, ...cornersByWall(corners).keys()]);
  return {
    corners: [...slid, frame.exactCorner(inward, [...everyWall], 0)],
    lines: lines.filter((other) => other !== line).map((other) => lowestTerms(slide(other))),
  };
}
