// The exact difference of two points' scaled coordinates, as a long number.
import { type Address, fillWords, newWords, noWords, type Words } from '@hull/set/kernel';
import { writeDigits } from '../calls';
import { coordinates, dimension, pointCount, slack } from '../points/scaled';
import { BASE, nearestWhole, setDigit, setLength } from './long-number';

/** A coordinate with more digits than this is left to BigInt. With this many, sums of products stay exact up to 8-d. */
export const MOST_DIGITS: i32 = 8;
/** Coordinates are divided by this first, which keeps all their minors below 1/2. */
export const SHRINK: f64 = 16;

// What is known of a point's digits.
const UNASKED = 0;
const WRITTEN = 1;
const TOO_LONG = 2;

/** For points with slack, `MOST_DIGITS` digits of each true coordinate, which are asked for on first need. */
let table: Words = noWords();
let states: Words = noWords();

export function resetDifferences(): void {
  if (slack === 0) return;
  table = newWords(pointCount * dimension * MOST_DIGITS);
  states = newWords(pointCount);
  fillWords(states, UNASKED, pointCount);
}

export function digitTable(): Words {
  return table;
}

function hasDigits(point: i32): bool {
  if (states[point] === UNASKED) states[point] = writeDigits(point) ? WRITTEN : TOO_LONG;
  return states[point] === WRITTEN;
}

function subtractFromTable(difference: Address, to: i32, from: i32): void {
  let length = 0;
  for (let place = 0; place < MOST_DIGITS; place++) {
    const digit = table[to * MOST_DIGITS + place] - table[from * MOST_DIGITS + place];
    setDigit(difference, place, digit);
    if (digit !== 0) length = place + 1;
  }
  setLength(difference, length);
}

/** Takes digits off both doubles at once, until what is left of them is the same. */
function subtractDoubles(difference: Address, to: f64, from: f64): bool {
  let toRest = to * (BASE / SHRINK);
  let fromRest = from * (BASE / SHRINK);
  let length = 0;
  for (; toRest !== fromRest; length++) {
    if (length === MOST_DIGITS) return false;
    const toDigit = nearestWhole(toRest);
    const fromDigit = nearestWhole(fromRest);
    setDigit(difference, length, toDigit - fromDigit);
    toRest = (toRest - toDigit) * BASE;
    fromRest = (fromRest - fromDigit) * BASE;
  }
  setLength(difference, length);
  return true;
}

/** Writes (to - from) / `SHRINK` on one axis, and says whether it fitted. Scaling must not have underflowed. */
export function writeDifference(difference: Address, to: i32, from: i32, axis: i32): bool {
  const end = to * dimension + axis;
  const start = from * dimension + axis;
  if (slack === 0) return subtractDoubles(difference, coordinates[end], coordinates[start]);
  if (!hasDigits(to) || !hasDigits(from)) return false;
  subtractFromTable(difference, end, start);
  return true;
}
