// Sets of words that are made whole and never grow, on a pooled allocator. A block has 2^k words, and a freed block
// waits on a list for the next set of its size class.
import { leadingZeros } from './host';
import { type Address, advance, fillWords, newRecords, newWords, noWords, setWord, type Words, wordAt } from './memory';

/** A set that needs no block. */
export const EMPTY_SET: Address = 0;

// The words of a block.
const SIZE_CLASS = 0;
/** In a free block, the next free block of its class. */
const SIZE = 1;
const ELEMENTS = 2;

const CLASS_COUNT = 32;
/** Small blocks are cut from slabs, which double up to this many words. */
const LARGEST_SLAB = 16384;

let freeBlocks: Words = noWords();
let slab: Address = 0;
let slabLeft: i32 = 0;
let slabWords: i32 = 0;

/** Begins with no sets. Call it before the first use in each scope. */
export function resetSets(): void {
  freeBlocks = newWords(CLASS_COUNT);
  fillWords(freeBlocks, EMPTY_SET, CLASS_COUNT);
  slabLeft = 0;
  slabWords = 128;
}

function cutBlock(words: i32): Address {
  if (words > slabWords) return newRecords(words);
  if (words > slabLeft) {
    if (slabWords < LARGEST_SLAB) slabWords *= 2;
    slab = newRecords(slabWords);
    slabLeft = slabWords;
  }
  slabLeft -= words;
  return advance(slab, slabLeft);
}

/**
 * Room for a set of up to `capacity` elements. The caller writes them and the size.
 * @inline
 */
export function newSet(capacity: i32): Address {
  const sizeClass = 32 - leadingZeros(capacity + ELEMENTS - 1);
  let set = freeBlocks[sizeClass];
  if (set === EMPTY_SET) set = cutBlock(1 << sizeClass);
  else freeBlocks[sizeClass] = wordAt(set, SIZE);
  setWord(set, SIZE_CLASS, sizeClass);
  return set;
}

/** @inline */
export function freeSet(set: Address): void {
  const sizeClass = wordAt(set, SIZE_CLASS);
  setWord(set, SIZE, freeBlocks[sizeClass]);
  freeBlocks[sizeClass] = set;
}

/** @inline */
export function sizeOf(set: Address): i32 {
  return wordAt(set, SIZE);
}

/** @inline */
export function setSize(set: Address, size: i32): void {
  setWord(set, SIZE, size);
}

/** @inline */
export function elementOf(set: Address, position: i32): i32 {
  return wordAt(advance(set, position), ELEMENTS);
}

/** @inline */
export function setElement(set: Address, position: i32, element: i32): void {
  setWord(advance(set, position), ELEMENTS, element);
}
