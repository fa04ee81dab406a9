// Exact fractions of any length, in doubles. A number is a record: a word that counts its digits, and then the digits.
// Its value is the sum of digit[i] / BASE^(i + 1). Digits may be negative, and zero has none. Since a digit is at most
// 2^24 in size, some dozens of their products add up with no rounding.
import { type Address, advance, doubleAt, setDouble, setWord, wordAt } from '@hull/set/kernel';

export const BASE: f64 = 2 ** 24;
export const PER_BASE: f64 = 2 ** -24;
/** Adding this and taking it away again rounds to the nearest whole number. */
const ROUNDER: f64 = 6755399441055744;

/**
 * How many words a number of this many digits takes.
 * @inline
 */
export function numberWords(digits: i32): i32 {
  return 2 * (digits + 1);
}

/** @inline */
export function lengthOf(number: Address): i32 {
  return wordAt(number, 0);
}

/** @inline */
export function setLength(number: Address, length: i32): void {
  setWord(number, 0, length);
}

/** @inline */
export function digitOf(number: Address, place: i32): f64 {
  return doubleAt(advance(number, 2 * place), 1);
}

/** @inline */
export function setDigit(number: Address, place: i32, digit: f64): void {
  setDouble(advance(number, 2 * place), 1, digit);
}

/** @inline */
export function nearestWhole(x: f64): f64 {
  return x + ROUNDER - ROUNDER;
}

/** Adds `sign` · a · b to a sum. Its digits then need {@link carry}. */
export function addProduct(sum: Address, sign: f64, a: Address, b: Address): void {
  const aLength = lengthOf(a);
  const bLength = lengthOf(b);
  if (aLength === 0 || bLength === 0) return;
  for (let place = lengthOf(sum); place < aLength + bLength; place++) setDigit(sum, place, 0);
  if (lengthOf(sum) < aLength + bLength) setLength(sum, aLength + bLength);
  // Three digits of `a` at a time, which is usually all of them, so that each digit of the sum is written once.
  for (let i = 0; i < aLength; i += 3) {
    const first = sign * digitOf(a, i);
    const second = i + 1 < aLength ? sign * digitOf(a, i + 1) : 0;
    const third = i + 2 < aLength ? sign * digitOf(a, i + 2) : 0;
    const shifted = advance(sum, 2 * (i + 1));
    let next: f64 = 0;
    let afterNext: f64 = 0;
    for (let j = 0; j < bLength; j++) {
      const digit = digitOf(b, j);
      setDigit(shifted, j, digitOf(shifted, j) + first * digit + next);
      next = afterNext + second * digit;
      afterNext = third * digit;
    }
    if (i + 1 < aLength) setDigit(shifted, bLength, digitOf(shifted, bLength) + next);
    if (i + 2 < aLength) setDigit(shifted, bLength + 1, digitOf(shifted, bLength + 1) + afterNext);
  }
}

/**
 * Brings each digit within 2^23 + 2^6, and drops the zeros at the end. The value must be at most 1/4. Each digit sheds its
 * excess twice, and neither step waits for the same step of the digit before, as an ordinary carry would.
 */
export function carry(number: Address): void {
  let length = lengthOf(number);
  let firstExcess: f64 = 0;
  let secondExcess: f64 = 0;
  for (let place = length - 1; place >= 0; place--) {
    const digit = digitOf(number, place);
    const excess = nearestWhole(digit * PER_BASE);
    const rest = digit - excess * BASE + firstExcess;
    const more = nearestWhole(rest * PER_BASE);
    setDigit(number, place, rest - more * BASE + secondExcess);
    firstExcess = excess;
    secondExcess = more;
  }
  while (length > 0 && digitOf(number, length - 1) === 0) length--;
  setLength(number, length);
}

export function copyNumber(to: Address, from: Address): void {
  const length = lengthOf(from);
  setLength(to, length);
  for (let place = 0; place < length; place++) setDigit(to, place, digitOf(from, place));
}

/** The value of a carried number, within three roundings or lost to underflow. */
export function roundNumber(number: Address): f64 {
  let value: f64 = 0;
  for (let place = lengthOf(number) - 1; place >= 0; place--) value = (value + digitOf(number, place)) * PER_BASE;
  return value;
}

/** The sign of a carried number, which is that of its first digit that is not 0. */
export function signOfNumber(number: Address): f64 {
  for (let place = 0; place < lengthOf(number); place++) {
    if (digitOf(number, place) !== 0) return digitOf(number, place) > 0 ? 1 : -1;
  }
  return 0;
}
