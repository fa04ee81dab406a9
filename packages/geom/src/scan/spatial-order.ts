import type { MemoryBudget } from '../guard/memory-budget';
import type { FlatPoints } from '../points/flat-points';
import type { Bounds } from './bounds';

/** Bits of a cell's number. The counts, and the place being written for each cell, must stay in the cache. */
const KEY_BITS = 15;
/** More axes would leave each too few bits to tell near from far. */
const MOST_AXES = 5;

/** Adds one axis's bits to every key, `axes` places apart. */
function interleave(keys: Uint32Array, points: FlatPoints, box: Bounds, axis: number, axes: number): void {
  const { coordinates, dimension, count } = points;
  const cells = 1 << Math.floor(KEY_BITS / axes);
  const spread = new Uint16Array(cells);
  for (let cell = 1; cell < cells; cell++) spread[cell] = (spread[cell >> 1] << axes) | ((cell & 1) << axis);
  const low = box.min[axis];
  const scale = (cells - 0.5) / (box.max[axis] - low);
  for (let i = 0; i < count; i++) keys[i] |= spread[((coordinates[i * dimension + axis] - low) * scale) & (cells - 1)];
}

// A loop apiece: the compiler gives up on a long loop's function each time that it meets code that has not yet run.

function countKeys(keys: Uint32Array, next: Uint32Array): void {
  for (let i = 0; i < keys.length; i++) next[keys[i] + 1]++;
}

function accumulate(next: Uint32Array): void {
  for (let cell = 1; cell < next.length; cell++) next[cell] += next[cell - 1];
}

function placeKeys(keys: Uint32Array, next: Uint32Array): void {
  for (let i = 0; i < keys.length; i++) keys[i] = next[keys[i]]++;
}

/** For each point, its place when sorted by grid cell along Morton's curve. Equal points keep their order. */
export function spatialPlaces(points: FlatPoints, box: Bounds, budget: MemoryBudget): Uint32Array {
  const { dimension, count } = points;
  const axes = Math.min(dimension, MOST_AXES);
  const keys = budget.borrow('the order of the points', Uint32Array, count).fill(0);
  for (let axis = 0; axis < axes; axis++) interleave(keys, points, box, axis, axes);
  const next = budget.borrow('the order of the points', Uint32Array, (1 << KEY_BITS) + 1).fill(0);
  countKeys(keys, next);
  accumulate(next);
  placeKeys(keys, next);
  return keys;
}
