import { HullError } from '@hull/geom';
import { describe, isArrayLike } from '@hull/geom/internal';

/** Which numbers a field may hold. `expected` completes "… where it should have …". */
export interface NumberRule {
  readonly expected: string;
  accepts(value: number): boolean;
}

export const FINITE: NumberRule = { expected: 'a finite number', accepts: Number.isFinite };

export const wholeFrom = (least: number, most: number): NumberRule => ({
  expected: most < least ? 'nothing' : `a whole number from ${least} to ${most}`,
  accepts: (value) => Number.isInteger(value) && value >= least && value <= most,
});

export const damaged = (sentence: string): HullError => new HullError('INVALID_INPUT', sentence);

export function readNumber(value: unknown, name: string, rule: NumberRule): number {
  if (typeof value === 'number' && rule.accepts(value)) return value;
  throw damaged(`The field '${name}' has ${describe(value)} where it should have ${rule.expected}.`);
}

export function readChoice<T>(value: unknown, name: string, choices: readonly T[]): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value as T)) return value as T;
  throw damaged(
    `The field '${name}' has ${describe(value)} where it should have ${choices.map(describe).join(' or ')}.`,
  );
}

/** A checked, flat copy of a field that holds rows of `width` numbers, nested or end to end. */
export function readRows(field: unknown, name: string, width: number, rule: NumberRule, count?: number): Float64Array {
  if (!isArrayLike(field) || field.length < 0) {
    // JSON.stringify turns a typed array into an object with a key for each index.
    const hint =
      typeof field === 'object' && field !== null && 0 in field ? ' For JSON, store toJSON(), not toData().' : '';
    throw damaged(`The field '${name}' is ${describe(field)}, not an array.${hint}`);
  }
  const isNested = isArrayLike(field[0]);
  const length = isNested ? field.length * width : field.length;
  if (count === undefined ? length > 0 && length % width !== 0 : length !== count * width) {
    const expected = count === undefined ? `a multiple of ${width}` : count * width;
    throw damaged(`The field '${name}' has ${length} numbers where it should have ${expected}.`);
  }
  if (length > 0 && field[field.length - 1] === undefined) throw damaged(`The field '${name}' is cut short.`);
  const numbers = new Float64Array(length);
  for (let row = 0; row * width < length; row++) {
    const source = isNested ? field[row] : field;
    if (!isArrayLike(source) || (isNested && source.length !== width)) {
      throw damaged(`Row ${row} of the field '${name}' is not a list of ${width} numbers.`);
    }
    for (let k = 0; k < width; k++) {
      const value = source[isNested ? k : row * width + k];
      if (typeof value !== 'number' || !rule.accepts(value)) {
        throw damaged(
          `Row ${row} of the field '${name}' has ${describe(value)} where it should have ${rule.expected}.`,
        );
      }
      numbers[row * width + k] = value;
    }
  }
  return numbers;
}
