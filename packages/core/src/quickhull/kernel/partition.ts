import { coordinates, dimension, heightAbove, isBlunt, sharpen } from '@hull/geom/kernel';
import { bit, type List } from '@hull/set/kernel';
import { ANY_FACET, FURTHEST_WITH_HORIZON } from './choices';
import { cone } from './cone';
import { cornersOf, countTests, type Facet, planeOf } from './facet';
import { simplex } from './first-simplex';
import { assignToFurthest, coneWithNeighbors, resetFurthestRules } from './furthest-rules';
import { visible } from './horizon';
import {
  above,
  emptySet,
  endPartition,
  filled,
  fillSet,
  heights,
  pending,
  remaining,
  settleDoubts,
} from './outside-sets';

/** Above this many points, a blunt plane is sharpened first, since each point in doubt would be tested twice. */
const MANY = 256;

let rule: i32 = ANY_FACET;

export function setPartitionRule(chosen: i32): void {
  rule = chosen;
  if (rule !== ANY_FACET) resetFurthestRules();
}

/**
 * Moves the pending points that are above a facet to `above`, in order, with their heights. Returns how many.
 * @inline
 */
function takeAbove(facet: Facet, d: i32): i32 {
  const plane = planeOf(facet);
  const points = coordinates;
  const waiting = pending.items;
  const count = pending.length;
  const taken = above;
  const levels = heights;
  let end = 0;
  let sure = 0;
  for (let i = 0; i < count; i++) {
    const point = waiting[i];
    const height = heightAbove(plane, points, point, d);
    // The point is written to both lists, and only one of them grows.
    waiting[i - end] = point;
    taken[end] = point;
    levels[end] = height;
    end += bit(height >= -1);
    sure += bit(height > 1);
  }
  pending.length = count - end;
  countTests(count);
  return sure === end ? end : settleDoubts(facet, end);
}

function takeAbove3(facet: Facet): i32 {
  return takeAbove(facet, 3);
}

function takeAboveAny(facet: Facet): i32 {
  if (pending.length > MANY && isBlunt(planeOf(facet))) sharpen(planeOf(facet), cornersOf(facet, dimension));
  if (dimension === 4) return takeAbove(facet, 4);
  if (dimension === 5) return takeAbove(facet, 5);
  if (dimension === 6) return takeAbove(facet, 6);
  return takeAbove(facet, dimension);
}

/** The first rule: each facet in turn takes the pending points that are above it. */
function assignToAny(targets: List): void {
  const facets = targets.items;
  const count = targets.length;
  for (let i = 0; i < count && pending.length > 0; i++) {
    const taken = dimension === 3 ? takeAbove3(facets[i]) : takeAboveAny(facets[i]);
    if (taken > 0) fillSet(facets[i], taken);
  }
}

function partition(targets: List): void {
  const waiting = pending.length;
  const before = remaining;
  filled.length = 0;
  if (rule === ANY_FACET) assignToAny(targets);
  else assignToFurthest(targets);
  endPartition(waiting, before);
}

/** Partitions the first `count` points, but for the vertices of the first simplex, among its facets. */
export function partitionAll(count: i32): void {
  const points = pending.items;
  // `above` is free, and marks the points to take meanwhile.
  const marks = above;
  for (let point = 0; point < count; point++) marks[point] = 1;
  for (let k = 0; k <= dimension; k++) marks[simplex[k]] = 0;
  let end = 0;
  for (let point = 0; point < count; point++) {
    points[end] = point;
    end += marks[point];
  }
  pending.length = end;
  partition(cone);
}

/** Hands the points of the visible facets to the new ones. */
export function repartition(apex: i32): void {
  const facets = visible.items;
  const count = visible.length;
  for (let i = 0; i < count; i++) emptySet(facets[i], apex);
  partition(rule === FURTHEST_WITH_HORIZON ? coneWithNeighbors(apex) : cone);
}
