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
