// Links the facets of a cone to each other, in any dimension. Each ridge between them has exactly two sides, and the two
// have the same key. So the sides are entered in a hash table by key, and the second to arrive finds the first.
//
// No corners need comparing. If two ridges had one key, three of their four sides would find a partner, and the count of
// pairs would be wrong. Only then is the work done again with care.
import { dimension } from '@hull/geom/kernel';
import {
  type Address,
  bit,
  choose,
  fillWords,
  freeWords,
  type List,
  leadingZeros,
  NO_RECORD,
  newWords,
  noWords,
  setWord,
  type Words,
  wrappingProduct,
} from '@hull/set/kernel';
import { cornerOf, type Facet, linkOf, setNeighbor } from './facet';

// The words of an entry in the table.
const STAMP = 0;
const KEY = 1;
const FACET = 2;
const LINK = 3;
const ENTRY_BITS = 2;
const ENTRY_WORDS = 1 << ENTRY_BITS;

/** With more sides than this, two keys of 32 bits are likely to be equal. */
const MOST_SIDES_UNCHECKED = 65536;
const MOST_SIDES_SPARSE = 4096;

let table: Words = noWords();
let tableWords: i32 = 0;
/** An entry counts only if it has the present stamp, so the table is never cleared between cones. */
let stamp: i32 = 0;

export function resetRidges(): void {
  table = noWords();
  tableWords = 0;
}

/**
 * A ridge's key is the sum of its corners' keys, so that their order does not matter.
 * @inline
 */
export function keyOf(point: i32): i32 {
  const mixed = wrappingProduct(point + 1, 0x2c1b3c6d);
  const again = wrappingProduct(mixed ^ (mixed >>> 15), 0x297a2d39);
  return again ^ (again >>> 13);
}

/** Readies an empty table of 2^bits entries. */
function openTable(bits: i32): void {
  const words = ENTRY_WORDS << bits;
  if (words > tableWords) {
    freeWords(table);
    table = newWords(words);
    tableWords = words;
    fillWords(table, 0, words);
    stamp = 0;
  }
  stamp++;
}

/** Whether every corner of a facet but the one in `slot` is a corner of another. */
function sharesRidge(facet: Facet, slot: i32, other: Facet): bool {
  const d = dimension;
  for (let k = 0; k < d; k++) {
    let match = 0;
    while (match < d && cornerOf(other, match, d) !== cornerOf(facet, k, d)) match++;
    if (match === d && k !== slot) return false;
  }
  return true;
}

/**
 * Enters all the sides, and returns how many found a partner.
 * @inline
 */
function pairSides(cone: List, horizon: Words, bits: i32, d: i32, withCare: bool): i32 {
  openTable(bits);
  const entries = table;
  const now = stamp;
  const mask = (ENTRY_WORDS << bits) - 1;
  let pairs = 0;
  for (let i = 0; i < cone.length; i++) {
    const facet = cone.items[i];
    const apexSlot = horizon[2 * i + 1];
    let whole = 0;
    for (let k = 0; k < d; k++) whole = (whole + keyOf(cornerOf(facet, k, d))) | 0;
    for (let side = 1; side < d; side++) {
      const slot = side - bit(side <= apexSlot);
      const key = (whole - keyOf(cornerOf(facet, slot, d))) | 0;
      let at = (key >>> (32 - bits)) << ENTRY_BITS;
      // Whether a side is the first or the second is a coin toss, so nothing here branches on it.
      let isTaken = bit(entries[at + STAMP] === now);
      while (
        (isTaken & bit(entries[at + KEY] !== key)) !== 0 ||
        (withCare && isTaken !== 0 && !sharesRidge(facet, slot, entries[at + FACET]))
      ) {
        at = (at + ENTRY_WORDS) & mask;
        isTaken = bit(entries[at + STAMP] === now);
      }
      const partnerLink: Address = choose(isTaken !== 0, entries[at + LINK], NO_RECORD);
      setWord(partnerLink, 0, facet);
      setNeighbor(facet, slot, d, entries[at + FACET]);
      entries[at + STAMP] = now;
      entries[at + KEY] = key;
      entries[at + FACET] = facet;
      entries[at + LINK] = linkOf(facet, slot, d);
      pairs += isTaken;
    }
  }
  return pairs;
}

function pairByKeys(cone: List, horizon: Words, bits: i32): i32 {
  if (dimension === 4) return pairSides(cone, horizon, bits, 4, false);
  if (dimension === 5) return pairSides(cone, horizon, bits, 5, false);
  return pairSides(cone, horizon, bits, dimension, false);
}

/** Sets every neighbor of the cone's facets but the one opposite the apex, whose slot `horizon` has. */
export function linkRidges(cone: List, horizon: Words): void {
  const sides = cone.length * (dimension - 1);
  // A small table is at most a quarter full, so that few sides look twice. A large one must stay in the cache.
  const bits = 32 - leadingZeros(sides <= MOST_SIDES_SPARSE ? 2 * sides : sides);
  if (sides <= MOST_SIDES_UNCHECKED && 2 * pairByKeys(cone, horizon, bits) === sides) return;
  pairSides(cone, horizon, bits, dimension, true);
}
