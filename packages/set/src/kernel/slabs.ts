// Records of one size, in slabs that never move. So the store grows without copying, and an address stays good.
import { List } from './list';
import { type Address, advance, newRecords, setWord, wordAt } from './memory';

/** Ends the list of free records. */
export const NO_RECORD: Address = 0;

/** The first word of a free record. The owner must keep any other value there while a record is in use. */
export const FREE: i32 = -2;
/** In a free record, the word that holds the next one. */
const NEXT_FREE = 1;

const FIRST_SLAB = 64;
/** A new slab is written once to chain its records, so it should still be in the cache when they are used. */
export const LARGEST_SLAB: i32 = 1024;

/** The address of each slab. */
const slabs = new List();
let recordWords: i32 = 0;
let firstFree: Address = NO_RECORD;

/** Begins with no records. `words` must be even. Call it before the first use in each scope. */
export function resetSlabs(words: i32): void {
  slabs.reset();
  recordWords = words;
  firstFree = NO_RECORD;
}

export function slabCount(): i32 {
  return slabs.length;
}

/** How many records a slab has, free ones included. */
export function slabSize(slab: i32): i32 {
  return slab < 4 ? FIRST_SLAB << slab : LARGEST_SLAB;
}

/** @inline */
export function recordIn(slab: i32, position: i32): Address {
  return advance(slabs.items[slab], position * recordWords);
}

/** @inline */
export function isFree(record: Address): bool {
  return wordAt(record, 0) === FREE;
}

/**
 * All but the first two words of the record stay readable until it is taken again.
 * @inline
 */
export function freeRecord(record: Address): void {
  setWord(record, 0, FREE);
  setWord(record, NEXT_FREE, firstFree);
  firstFree = record;
}

function addSlab(): void {
  const slab = slabs.length;
  slabs.push(newRecords(slabSize(slab) * recordWords));
  for (let position = slabSize(slab) - 1; position >= 0; position--) freeRecord(recordIn(slab, position));
}

/**
 * The record that was freed last, which is likely still in the cache.
 * @inline
 */
export function takeRecord(): Address {
  if (firstFree === NO_RECORD) addSlab();
  const record = firstFree;
  firstFree = wordAt(record, NEXT_FREE);
  return record;
}
