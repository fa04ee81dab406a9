// The latest exact planes, by their corners. Doubts come in clusters, so a small cache serves most of them.
//
// Entries are reused in turn, and each use has a serial number. A hash table leads from corners to an entry and the serial
// that it had then. So several sets of corners can lead to one entry, as those of coplanar facets do.
import { type Address, advance, newRecords, setWord, wordAt, wrappingProduct } from '@hull/set/kernel';
import { NONE } from '../arithmetic';
import { dimension, pointCount } from '../points/scaled';

/** Stands for a plane that is not in the cache, or that long numbers cannot hold. */
export const NO_PLANE: Address = 0;

// The words of a place in the table.
const SERIAL = 0;
const CORNERS = 1;

/** In 2-d and 3-d a plane is cheap to compute again. */
const FEW_ENTRIES = 16;
const MOST_ENTRIES = 1024;
const PLACES_PER_ENTRY = 8;

let entries: Address = 0;
let entryCount: i32 = 0;
let entryWords: i32 = 0;
let table: Address = 0;
/** The serial of the next entry. It is stored in entry number `serial` modulo `entryCount`. */
let serial: i32 = 0;

/** Begins an empty cache whose entries have this even number of words. */
export function resetPlaneCache(words: i32): void {
  entryCount = FEW_ENTRIES;
  while (dimension > 3 && entryCount < MOST_ENTRIES && entryCount < pointCount) entryCount *= 2;
  entryWords = words;
  entries = newRecords(entryCount * words);
  table = newRecords(PLACES_PER_ENTRY * entryCount * (CORNERS + dimension));
  for (let place = 0; place < PLACES_PER_ENTRY * entryCount; place++) {
    setWord(table, place * (CORNERS + dimension) + CORNERS, NONE);
  }
  serial = 0;
}

function placeOf(corners: Address): Address {
  let hash = 0;
  for (let k = 0; k < dimension; k++) hash = wrappingProduct(hash ^ wordAt(corners, k), 0x2c1b3c6d);
  const place = (hash ^ (hash >>> 16)) & (PLACES_PER_ENTRY * entryCount - 1);
  return advance(table, place * (CORNERS + dimension));
}

function isCurrent(place: Address, corners: Address): bool {
  for (let k = 0; k < dimension; k++) if (wordAt(place, CORNERS + k) !== wordAt(corners, k)) return false;
  const age = (serial - wordAt(place, SERIAL)) | 0;
  return age > 0 && age <= entryCount;
}

function enter(corners: Address, number: i32): void {
  const place = placeOf(corners);
  setWord(place, SERIAL, number);
  for (let k = 0; k < dimension; k++) setWord(place, CORNERS + k, wordAt(corners, k));
}

function entryOf(number: i32): Address {
  return advance(entries, (number & (entryCount - 1)) * entryWords);
}

/** The entry for some corners, or `NO_PLANE`. */
export function findEntry(corners: Address): Address {
  const place = placeOf(corners);
  return isCurrent(place, corners) ? entryOf(wordAt(place, SERIAL)) : NO_PLANE;
}

/** An entry for some corners, for the caller to fill. It takes the place of the oldest. */
export function newEntry(corners: Address): Address {
  enter(corners, serial);
  serial = (serial + 1) | 0;
  return entryOf(serial - 1);
}

/** Lets other corners lead to the entry of some, if those have one. */
export function shareEntry(corners: Address, others: Address): void {
  const place = placeOf(corners);
  if (isCurrent(place, corners)) enter(others, wordAt(place, SERIAL));
}
