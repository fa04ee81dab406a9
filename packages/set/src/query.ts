import { END, type SetPool } from './pool';

/** The position of an element in a set, or -1. */
export function indexOf({ words }: SetPool, set: number, element: number): number {
  for (let at = set; words[at] !== END; at++) if (words[at] === element) return at - set;
  return -1;
}

/** Whether two sets hold the same elements in the same order. */
export function equal(pool: SetPool, a: number, b: number): boolean {
  return equalExcept(pool, a, -1, b, -1);
}

/**
 * Whether two sets are {@link equal} once the elements at the positions `skipA` and `skipB` are left out; -1 skips
 * none. Two facets with ordered vertex sets share a ridge exactly when this holds.
 */
export function equalExcept({ words }: SetPool, a: number, skipA: number, b: number, skipB: number): boolean {
  for (let i = 0, j = 0; ; i++, j++) {
    if (i === skipA && words[a + i] !== END) i++;
    if (j === skipB && words[b + j] !== END) j++;
    if (words[a + i] !== words[b + j]) return false;
    if (words[a + i] === END) return true;
  }
}

/** A new ascending set of the elements that two ascending sets share. */
export function intersect(pool: SetPool, a: number, b: number): number {
  const shared = pool.allocate(Math.min(pool.size(a), pool.size(b)));
  const { words } = pool;
  let size = 0;
  for (let i = a, j = b; words[i] !== END && words[j] !== END; ) {
    const difference = words[i] - words[j];
    if (difference === 0) words[shared + size++] = words[i];
    if (difference <= 0) i++;
    if (difference >= 0) j++;
  }
  pool.resize(shared, size);
  return shared;
}
