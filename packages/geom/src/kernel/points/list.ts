import {
  copyDoubles,
  copyWords,
  type Doubles,
  freeDoubles,
  freeWords,
  newDoubles,
  newWords,
  noDoubles,
  noWords,
  type Words,
} from '@hull/set/kernel';

/** Some of the input's points, with their coordinates as given. */
export class PointList {
  dimension: i32 = 0;
  count: i32 = 0;
  capacity: i32 = 0;
  coordinates: Doubles = noDoubles();
  /** The input index of each point. They ascend. */
  indexes: Words = noWords();
}

export function newPointList(dimension: i32, capacity: i32): PointList {
  const list = new PointList();
  list.dimension = dimension;
  reservePoints(list, capacity);
  return list;
}

/** Makes room for `capacity` points in all. */
export function reservePoints(list: PointList, capacity: i32): void {
  if (capacity <= list.capacity) return;
  const room = list.capacity === 0 ? capacity : capacity + (capacity >> 1);
  const indexes = newWords(room);
  const coordinates = newDoubles(room * list.dimension);
  copyWords(indexes, list.indexes, 0, list.count);
  copyDoubles(coordinates, list.coordinates, list.count * list.dimension);
  freePointList(list);
  list.indexes = indexes;
  list.coordinates = coordinates;
  list.capacity = room;
}

export function freePointList(list: PointList): void {
  freeWords(list.indexes);
  freeCoordinates(list);
}

/** Lets go of the coordinates, and keeps the indexes. */
export function freeCoordinates(list: PointList): void {
  freeDoubles(list.coordinates);
  list.coordinates = noDoubles();
}

/**
 * Adds the point whose coordinates begin at `start`. There must be room for it.
 * @inline
 */
export function appendPoint(list: PointList, from: Doubles, start: i32, index: i32): void {
  const dimension = list.dimension;
  const coordinates = list.coordinates;
  const count = list.count;
  for (let k = 0; k < dimension; k++) coordinates[count * dimension + k] = from[start + k];
  list.indexes[count] = index;
  list.count = count + 1;
}

/** Adds `count` points that lie `stride` apart, and whose indexes run on from `first`. There must be room. */
export function appendPoints(list: PointList, from: Doubles, stride: i32, count: i32, first: i32): void {
  for (let i = 0; i < count; i++) appendPoint(list, from, i * stride, first + i);
}

/** Counts in the points whose coordinates were written from outside, and numbers them from 0. */
export function numberPoints(list: PointList, count: i32): void {
  const indexes = list.indexes;
  for (let i = 0; i < count; i++) indexes[i] = i;
  list.count = count;
}

export function countOf(list: PointList): i32 {
  return list.count;
}

export function coordinatesOf(list: PointList): Doubles {
  return list.coordinates;
}

export function indexesOf(list: PointList): Words {
  return list.indexes;
}
