// A level is the points of a list that have one given coordinate on an axis.
import { appendPoint, newPointList, type PointList } from '@hull/geom/kernel';
import { bit, type Words } from '@hull/set/kernel';

/** The least coordinate on an axis, or else the greatest. */
export function outermostLevel(list: PointList, axis: i32, isLeast: bool): f64 {
  let level = list.coordinates[axis];
  for (let i = 1; i < list.count; i++) {
    const x = list.coordinates[i * list.dimension + axis];
    if (isLeast ? x < level : x > level) level = x;
  }
  return level;
}

export function countOnLevel(list: PointList, axis: i32, level: f64): i32 {
  let count = 0;
  for (let i = 0; i < list.count; i++) count += bit(list.coordinates[i * list.dimension + axis] === level);
  return count;
}

/** The points of a level, without that axis. */
export function pointsOnLevel(list: PointList, axis: i32, level: f64): PointList {
  const d = list.dimension;
  const face = newPointList(d - 1, countOnLevel(list, axis, level));
  let end = 0;
  for (let i = 0; i < list.count; i++) {
    if (list.coordinates[i * d + axis] !== level) continue;
    for (let k = 0; k < d; k++) if (k !== axis) face.coordinates[end++] = list.coordinates[i * d + k];
    face.indexes[face.count++] = list.indexes[i];
  }
  return face;
}

/** Drops the points of a level, all but those with the `count` ascending input indexes in `wanted`. */
export function thinLevel(list: PointList, axis: i32, level: f64, wanted: Words, count: i32): void {
  const d = list.dimension;
  const before = list.count;
  let next = 0;
  list.count = 0;
  for (let i = 0; i < before; i++) {
    if (list.coordinates[i * d + axis] === level) {
      if (next === count || wanted[next] !== list.indexes[i]) continue;
      next++;
    }
    appendPoint(list, list.coordinates, i * d, list.indexes[i]);
  }
}

/** The points with only the coordinates on the `rank` given axes. */
export function projectList(list: PointList, axes: Words, rank: i32): PointList {
  const projected = newPointList(rank, list.count);
  for (let i = 0; i < list.count; i++) {
    for (let k = 0; k < rank; k++) projected.coordinates[i * rank + k] = list.coordinates[i * list.dimension + axes[k]];
    projected.indexes[i] = list.indexes[i];
  }
  projected.count = list.count;
  return projected;
}
