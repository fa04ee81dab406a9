// The facets that have outside points, in the order in which they are worked on.
import { copyWords, List } from '@hull/set/kernel';
import { DEPTH_FIRST, EITHER_ORDER } from './choices';
import { type Facet, hasOutside, NO_FACET } from './facet';
import { filled, furthestOf, seemsConvex } from './outside-sets';

/** From `head` on, pairs of a facet and its furthest point, which tells it from a later facet in the same record. */
const pairs = new List();
let head: i32 = 0;
let order: i32 = DEPTH_FIRST;

export function resetAgenda(chosen: i32): void {
  pairs.reset();
  head = 0;
  order = chosen;
}

/** Takes in the facets that the last partition gave points to. */
export function scheduleFilled(): void {
  if (head > pairs.length >> 1) {
    pairs.length -= head;
    copyWords(pairs.items, pairs.items, head, pairs.length);
    head = 0;
  }
  let end = pairs.length;
  const room = pairs.reserve(end + 2 * filled.length);
  for (let i = 0; i < filled.length; i++) {
    room[end++] = filled.items[i];
    room[end++] = furthestOf(filled.items[i]);
  }
  pairs.length = end;
}

/** The next facet with outside points, or `NO_FACET`. */
export function nextFacet(): Facet {
  const newestFirst = order === EITHER_ORDER ? seemsConvex() : order === DEPTH_FIRST;
  while (head < pairs.length) {
    if (newestFirst) pairs.length -= 2;
    else head += 2;
    const at = newestFirst ? pairs.length : head - 2;
    const facet = pairs.items[at];
    if (hasOutside(facet) && furthestOf(facet) === pairs.items[at + 1]) return facet;
  }
  return NO_FACET;
}
