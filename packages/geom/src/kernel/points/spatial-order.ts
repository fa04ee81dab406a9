import { type Doubles, fillWords, freeWords, newWords, smaller, truncate, type Words } from '@hull/set/kernel';
import type { PointList } from './list';

/** Bits of a cell's number. The counts, and the place being written for each cell, must stay in the cache. */
const KEY_BITS = 15;
const CELL_COUNT = 1 << KEY_BITS;
/** More axes would leave each too few bits to tell near from far. */
const MOST_AXES = 5;

/** Adds one axis's bits to every key, `axes` places apart. */
function interleave(keys: Words, list: PointList, bounds: Doubles, axis: i32, axes: i32): void {
  let cells = 1;
  for (let bits = axes; bits <= KEY_BITS; bits += axes) cells *= 2;
  const spread = newWords(cells);
  spread[0] = 0;
  for (let cell = 1; cell < cells; cell++) spread[cell] = (spread[cell >> 1] << axes) | ((cell & 1) << axis);

  const coordinates = list.coordinates;
  const dimension = list.dimension;
  const count = list.count;
  const least = bounds[2 * axis];
  const scale = (cells - 0.5) / (bounds[2 * axis + 1] - least);
  // An axis with no width, or with one beyond the doubles, adds nothing.
  if (scale > 0 && scale < Infinity) {
    for (let i = 0; i < count; i++) keys[i] |= spread[truncate((coordinates[i * dimension + axis] - least) * scale)];
  }
  freeWords(spread);
}

/**
 * For each point, its place when sorted by grid cell along Morton's curve. Equal points keep their order. `bounds` has
 * the least and the greatest coordinate of each axis.
 */
export function spatialPlaces(list: PointList, bounds: Doubles): Words {
  const count = list.count;
  const axes = smaller(list.dimension, MOST_AXES);
  const keys = newWords(count);
  fillWords(keys, 0, count);
  for (let axis = 0; axis < axes; axis++) interleave(keys, list, bounds, axis, axes);

  const next = newWords(CELL_COUNT + 1);
  fillWords(next, 0, CELL_COUNT + 1);
  for (let i = 0; i < count; i++) next[keys[i] + 1] += 1;
  for (let cell = 1; cell < CELL_COUNT; cell++) next[cell] += next[cell - 1];
  for (let i = 0; i < count; i++) {
    const place = next[keys[i]];
    next[keys[i]] = place + 1;
    keys[i] = place;
  }
  freeWords(next);
  return keys;
}
