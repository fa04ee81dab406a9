import type { FlatPoints } from '@hull/geom';
import { allFinite, boundsOf, pickPoints, projectPoints } from '@hull/geom/internal';
import { type Filter, PILOT, sample } from './filter';

/** A plane is worth a hull of its own if it holds this share of the points. */
const CROWDED = 1 / 16;

/** The start of `found`, filled with the points that have this coordinate on an axis. */
function pointsAt(
  { coordinates, dimension, count }: FlatPoints,
  axis: number,
  level: number,
  found: Uint32Array,
): Uint32Array {
  let end = 0;
  for (let point = 0; point < count; point++) {
    found[end] = point;
    end += +(coordinates[point * dimension + axis] === level);
  }
  return found.subarray(0, end);
}

function unmarked(marks: Uint8Array, kept: Uint32Array): Uint32Array {
  let end = 0;
  for (let point = 0; point < marks.length; point++) {
    kept[end] = point;
    end += 1 - marks[point];
  }
  return kept.subarray(0, end);
}

/**
 * Thins out the faces that are square to an axis, as those of boxes and lattices are. A point that is not extreme among
 * those in its plane is not extreme at all, and a hull of one dimension less finds them without a tie for each.
 */
export const dropUpright: Filter = (points, budget, solve) => {
  const pilot = sample(points, PILOT, budget);
  if (!pilot) return undefined;
  const { min, max } = boundsOf(pilot);
  const found = budget.borrow('the points', Uint32Array, points.count);
  let dropped: Uint8Array | undefined;
  for (const axis of min.keys()) {
    for (const level of new Set([min[axis], max[axis]])) {
      if (pointsAt(pilot, axis, level, found).length < CROWDED * PILOT) continue;
      const members = pointsAt(points, axis, level, found);
      const whole = pickPoints(points, members, budget);
      const face = projectPoints(whole, [...min.keys()].toSpliced(axis, 1), budget);
      if (!allFinite(face)) return undefined;
      dropped ??= budget.borrow('the points', Uint8Array, points.count).fill(0);
      const extreme = solve(face).vertices.map((vertex) => members[vertex]);
      const before = extreme.map((point) => (dropped as Uint8Array)[point]);
      for (let i = 0; i < members.length; i++) dropped[members[i]] = 1;
      for (let i = 0; i < extreme.length; i++) dropped[extreme[i]] = before[i];
      budget.discard(whole.coordinates, face.coordinates);
    }
  }
  return dropped && unmarked(dropped, found);
};
