// The exact difference of two points' scaled coordinates, as a long number.
import { type Address, choose, fillWords, newWords, noWords, type Words } from '@hull/set/kernel';
import { writeDigits } from '../calls';
import { coordinates, dimension, pointCount, slack } from '../points/scaled';
import { BASE, nearestWhole, setDigit, setLength } from './long-number';

/** A coordinate with more digits than this is left to BigInt. With this many, sums of products stay exact up to 8-d. */
export const MOST_DIGITS: i32 = 8;
/** Coordinates are divided by this first, which keeps all their minors below 1/2. */
export const SHRINK: f64 = 16;

// In place of the length of a coordinate.
const UNASKED = -1;
const TOO_LONG = MOST_DIGITS + 1;

/** For points with slack, `MOST_DIGITS` digits of each true coordinate, which are asked for on first need. */
let table: Words = noWords();
/** For each of those, how many digits it has but for the zeros at its end. */
let lengths: Words = noWords();

export function resetDifferences(): void {
  if (slack === 0) return;
  table = newWords(pointCount * dimension * MOST_DIGITS);
  lengths = newWords(pointCount * dimension);
  fillWords(lengths, UNASKED, pointCount * dimension);
}

export function digitTable(): Words {
  return table;
}

function askForDigits(point: i32): void {
  const fits = writeDigits(point);
  for (let at = point * dimension; at < (point + 1) * dimension; at++) {
    let length = fits ? MOST_DIGITS : TOO_LONG;
    while (fits && length > 0 && table[at * MOST_DIGITS + length - 1] === 0) length--;
    lengths[at] = length;
  }
}

function subtractFromTable(difference: Address, to: i32, from: i32): bool {
  const longest = choose(lengths[to] > lengths[from], lengths[to], lengths[from]);
  if (longest === TOO_LONG) return false;
  let length = 0;
  for (let place = 0; place < longest; place++) {
    const digit = table[to * MOST_DIGITS + place] - table[from * MOST_DIGITS + place];
    setDigit(difference, place, digit);
    length = choose(digit !== 0, place + 1, length);
  }
  setLength(difference, length);
  return true;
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
  if (lengths[end] === UNASKED) askForDigits(to);
  if (lengths[start] === UNASKED) askForDigits(from);
  return subtractFromTable(difference, end, start);
}
