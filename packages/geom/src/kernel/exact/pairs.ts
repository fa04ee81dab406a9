// A pair is two doubles whose sum holds a number to about 100 bits (Dekker, 1971). Pairs settle a near tie several times
// faster than long numbers do, but never a true tie.
import { type Address, doubleAt, setDouble } from '@hull/set/kernel';
import { productError, sumError } from '../../exact/round-off';
import { UNDERFLOW_FLOOR } from '../arithmetic';
import { coordinates, dimension } from '../points/scaled';
import { digitOf, lengthOf, PER_BASE } from './long-number';

export const PAIR_WORDS: i32 = 4;

/** This is 1,024 u². docs/proofs.md shows that up to 8-d, a dot product loses under 200 u² of the sizes of its terms. */
const ROUND_OFF: f64 = 2 ** -96;

/** Writes `sign` times a carried long number. */
export function roundToPair(pair: Address, sign: f64, number: Address): void {
  let high: f64 = 0;
  let low: f64 = 0;
  for (let place = lengthOf(number) - 1; place >= 0; place--) {
    const digit = digitOf(number, place);
    const sum = high + digit;
    low = (low + sumError(high, digit, sum)) * PER_BASE;
    high = sum * PER_BASE;
  }
  setDouble(pair, 0, sign * high);
  setDouble(pair, 1, sign * low);
}

/** The dot product of a vector of pairs with the way from one point to another, or 0 if its sign is in doubt. */
export function dotWithEdge(pairs: Address, to: i32, from: i32): f64 {
  const d = dimension;
  let sum: f64 = 0;
  let rest: f64 = 0;
  let size: f64 = 0;
  for (let k = 0; k < d; k++) {
    const high = doubleAt(pairs, 2 * k);
    const end = coordinates[to * d + k];
    const start = coordinates[from * d + k];
    const step = end - start;
    const term = high * step;
    const next = sum + term;
    const small = high * sumError(end, -start, step) + doubleAt(pairs, 2 * k + 1) * step;
    rest += sumError(sum, term, next) + (productError(high, step, term) + small);
    sum = next;
    size += Math.abs(term);
  }
  return Math.abs(sum + rest) > ROUND_OFF * size + UNDERFLOW_FLOOR ? sum + rest : 0;
}
