import {
  coordinates,
  extremes,
  noteMargin,
  type PointList,
  pointCount,
  positions,
  UNDERFLOW_FLOOR,
} from '@hull/geom/kernel';
import type { Words } from '@hull/set/kernel';
import { edgeTests, ring, ringLength, traceChain } from './chain';
import { MARGIN, precedes, rightOf } from './turn';

/** The first point by x and then by y, or else the last. */
function endOf(isFirst: bool): i32 {
  const points = coordinates;
  let end = extremes[isFirst ? 0 : 1];
  const x = points[2 * end];
  for (let point = 0; point < pointCount; point++) {
    if (points[2 * point] === x && (isFirst ? precedes(point, end) : precedes(end, point))) end = point;
  }
  return end;
}

/** Drops from the ring each point where it fails to turn left, as Andrew's scan does. Returns how many stay. */
function keepCorners(right: i32): i32 {
  const corners = ring;
  // The two ends are extreme, so the scan never backs up past them.
  let floor = 1;
  let size = 1;
  for (let i = 1; i < ringLength; i++) {
    const point = corners[i];
    while (size > floor && rightOf(corners[size - 2], corners[size - 1], point) >= 0) size--;
    corners[size++] = point;
    if (point === right) floor = size;
  }
  // The ring ends on the point that it began with.
  return size - 1;
}

/** Finds the hull of scaled points of rank 2 in the plane, which have not been sorted. Returns how many corners it has. */
export function findPolygon(list: PointList): i32 {
  // Two terms of at most 4 each go into the bound of `rightOf`.
  noteMargin(4 * MARGIN + UNDERFLOW_FLOOR);
  const right = endOf(false);
  traceChain(endOf(true), right);
  const count = keepCorners(right);
  for (let i = 0; i < count; i++) ring[i] = list.indexes[positions[ring[i]]];
  return count;
}

/** The input indexes of the corners, counter-clockwise. */
export function polygonCorners(): Words {
  return ring;
}

/** How many points the recursion took for vertices. */
export function chainLength(): i32 {
  return ringLength - 1;
}

export function edgeTestCount(): f64 {
  return edgeTests;
}
