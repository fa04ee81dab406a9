/** Lists of indexes, made on demand so that a large result is not copied. */
export interface Lists {
  readonly length: number;
  at(position: number): ArrayLike<number> | undefined;
}

/** A flat array as lists of `width`. */
export function listsOf(flat: Uint32Array, width: number): Lists {
  return { length: width > 0 ? flat.length / width : 0, at: (row) => flat.subarray(row * width, (row + 1) * width) };
}

export function* eachList(lists: Lists): Generator<number[], void, undefined> {
  for (let position = 0; position < lists.length; position++) {
    const source = lists.at(position) ?? [];
    const list: number[] = [];
    for (let k = 0; k < source.length; k++) list.push(source[k]);
    yield list;
  }
}

export const countUpTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** One row of a flat array as a new array, filled up with zeros to `padded` numbers. */
export function pointAt(
  coordinates: ArrayLike<number>,
  dimension: number,
  index: number,
  padded = dimension,
): number[] {
  const point: number[] = [];
  for (let axis = 0; axis < padded; axis++) point.push(axis < dimension ? coordinates[index * dimension + axis] : 0);
  return point;
}

/** The rows of a flat array at `indexes`, as one flat array. */
export function pickRows(flat: ArrayLike<number>, width: number, indexes: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(indexes.length * width);
  for (let i = 0; i < indexes.length; i++) {
    for (let k = 0; k < width; k++) picked[i * width + k] = flat[indexes[i] * width + k];
  }
  return picked;
}

/** The distinct values of `indexes`, all below `count`, ascending. */
export function distinct(indexes: Uint32Array, count: number): number[] {
  const used = new Uint8Array(count);
  for (const index of indexes) used[index] = 1;
  return countUpTo(count).filter((index) => used[index] === 1);
}

/** How many items pass `isBefore`, by binary search. Those that pass must all come before those that do not. */
export function countBefore<Item>(sorted: ArrayLike<Item>, isBefore: (item: Item) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
