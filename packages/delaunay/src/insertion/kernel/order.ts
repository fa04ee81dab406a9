// The biased randomized insertion order of Amenta, Choi and Rote (2003): rounds of growing random samples, each along
// Hilbert's curve. The rounds keep cavities small on any input, and the curve keeps walks short and memory near.
import {
  type Doubles,
  fillWords,
  leadingZeros,
  newDoubles,
  newWords,
  noDoubles,
  noWords,
  truncate,
  type Words,
  wrappingProduct,
} from '@hull/set/kernel';
import { cellsPerAxis, hilbertPosition, hilbertTable, KEY_BITS } from './hilbert';

const DIGIT_BITS = 10;
const DIGIT_COUNT = 1 << DIGIT_BITS;
/** Fewer points than this are not worth a sort's table of counts. */
const FEW = 48;
/** Each round has 2^ROUND_BITS times the points of the one before. */
const ROUND_BITS: f64 = 3;

let points: Doubles = noDoubles();
let width: i32 = 0;
let table: Words = noWords();
/** The least coordinate on each axis, of the range in hand. */
let lows: Doubles = noDoubles();
let counts: Words = noWords();
// Point indexes with their sort keys, and room for as many.
let indexes: Words = noWords();
let keys: Words = noWords();
let spareIndexes: Words = noWords();
let spareKeys: Words = noWords();

/** One stable counting pass of a radix sort. */
function sortByDigit(from: Words, fromKeys: Words, to: Words, toKeys: Words, start: i32, end: i32, shift: i32): void {
  const places = counts;
  fillWords(places, 0, DIGIT_COUNT);
  for (let i = start; i < end; i++) places[(fromKeys[i] >> shift) & (DIGIT_COUNT - 1)] += 1;
  let next = start;
  for (let digit = 0; digit < DIGIT_COUNT; digit++) {
    const size = places[digit];
    places[digit] = next;
    next += size;
  }
  for (let i = start; i < end; i++) {
    const digit = (fromKeys[i] >> shift) & (DIGIT_COUNT - 1);
    const place = places[digit];
    places[digit] = place + 1;
    toKeys[place] = fromKeys[i];
    to[place] = from[i];
  }
}

/** Sets `lows` for a range, and returns the side of its bounding cube. */
function measureRange(start: i32, end: i32): f64 {
  let extent: f64 = 0;
  for (let axis = 0; axis < width; axis++) {
    let low: f64 = Infinity;
    let high: f64 = -Infinity;
    for (let i = start; i < end; i++) {
      const x = points[indexes[i] * width + axis];
      if (x < low) low = x;
      if (x > high) high = x;
    }
    lows[axis] = low;
    extent = Math.max(extent, high - low);
  }
  return extent;
}

/** Copies a range to the spare arrays, keyed by position on the curve. */
function writePositions(start: i32, end: i32, scale: f64): void {
  const d = width;
  for (let i = start; i < end; i++) {
    const at = indexes[i] * d;
    const x = truncate((points[at] - lows[0]) * scale);
    const y = truncate((points[at + 1] - lows[1]) * scale);
    const z = truncate((points[at + d - 1] - lows[d - 1]) * scale);
    spareKeys[i] = hilbertPosition(table, d, x, y, z);
    spareIndexes[i] = indexes[i];
  }
}

/** Points that crowd into one cell of the curve are sorted again within their own bounds, so clusters cost no more. */
function sortAlongCurve(start: i32, end: i32): void {
  const extent = measureRange(start, end);
  if (extent === 0) return;
  writePositions(start, end, (cellsPerAxis(width) - 0.5) / extent);
  sortByDigit(spareIndexes, spareKeys, indexes, keys, start, end, 0);
  sortByDigit(indexes, keys, spareIndexes, spareKeys, start, end, DIGIT_BITS);
  sortByDigit(spareIndexes, spareKeys, indexes, keys, start, end, KEY_BITS - DIGIT_BITS);
  for (let first = start; first < end; ) {
    let last = first + 1;
    while (last < end && keys[last] === keys[first]) last++;
    if (last - first >= FEW) sortAlongCurve(first, last);
    first = last;
  }
}

/** A word that looks random, and is always the same for one `i`. */
function scramble(i: i32): i32 {
  const mixed = wrappingProduct(i + 1, 0x2c1b3c6d);
  const again = wrappingProduct(mixed ^ (mixed >>> 15), 0x297a2d39);
  return wrappingProduct(again ^ (again >>> 13), 0x2c1b3c6d);
}

/** Fills `order` with the indexes of `count` points in 2-d or 3-d. */
export function orderForInsertion(coordinates: Doubles, dimension: i32, count: i32, order: Words): void {
  indexes = count < FEW ? order : newWords(count);
  for (let i = 0; i < count; i++) indexes[i] = i;
  if (count < FEW) return;

  points = coordinates;
  width = dimension;
  table = hilbertTable(dimension);
  lows = newDoubles(dimension);
  counts = newWords(DIGIT_COUNT);
  keys = newWords(count);
  spareIndexes = order;
  spareKeys = newWords(count);
  sortAlongCurve(0, count);
  for (let i = 0; i < count; i++) keys[i] = DIGIT_COUNT - 1 - truncate(leadingZeros(scramble(i)) / ROUND_BITS);
  sortByDigit(indexes, keys, order, spareKeys, 0, count, 0);
}
