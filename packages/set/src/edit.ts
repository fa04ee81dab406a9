// A set that outgrows its block moves, so each insertion returns the handle to use from then on.
import { checkElement, END, type SetPool } from './pool';
import { indexOf } from './query';

function insertAt(pool: SetPool, set: number, position: number, element: number): number {
  checkElement(element);
  const size = pool.size(set);
  const target = size < pool.capacity(set) ? set : pool.allocate(size + 1);
  const { words } = pool;
  for (let i = size; i > position; i--) words[target + i] = words[set + i - 1];
  if (target !== set) {
    words.copyWithin(target, set, set + position);
    pool.free(set);
  }
  words[target + position] = element;
  pool.resize(target, size + 1);
  return target;
}

/** Adds a last element, without looking for it first, and returns the set's handle. */
export function append(pool: SetPool, set: number, element: number): number {
  return insertAt(pool, set, pool.size(set), element);
}

/** Adds a first element, without looking for it first, and returns the set's handle. */
export function prepend(pool: SetPool, set: number, element: number): number {
  return insertAt(pool, set, 0, element);
}

/** Adds an element to an ascending set, unless it is there already, and returns the set's handle. */
export function insertOrdered(pool: SetPool, set: number, element: number): number {
  const { words } = pool;
  let at = set;
  while (words[at] !== END && words[at] < element) at++;
  return words[at] === element && element !== END ? set : insertAt(pool, set, at - set, element);
}

/** Deletes an element, keeping the order of the others and the handle, and says whether it was there. */
export function remove(pool: SetPool, set: number, element: number): boolean {
  const position = indexOf(pool, set, element);
  if (position < 0) return false;
  const size = pool.size(set);
  pool.words.copyWithin(set + position, set + position + 1, set + size);
  pool.resize(set, size - 1);
  return true;
}
