import { largestMagnitude, lowestTerms, ratioToDouble } from '@hull/geom/internal';
import { OPEN_NOTATION, readSpelled } from '../text/spelling';

/** A row of cdd's as doubles, and whether any of its integers or fractions had to be rounded. */
export interface Converted {
  readonly values: number[];
  readonly isRounded: boolean;
}

type Fraction = readonly [numerator: bigint, denominator: bigint];

function fractionOf(word: string): Fraction | undefined {
  const [, numerator, denominator = '1'] = /^\+?(-?\d{1,4000})(?:\/(\d{1,4000}))?$/.exec(word) ?? [];
  return numerator && BigInt(denominator) > 0n ? [BigInt(numerator), BigInt(denominator)] : undefined;
}

/** Whether a double holds the fraction exactly: in lowest terms it is 53 bits times a power of two. */
function isDouble(fraction: Fraction): boolean {
  if (fraction[0] === 0n) return true;
  const [top, bottom] = lowestTerms(fraction);
  return (bottom & (bottom - 1n)) === 0n && Number.isSafeInteger(Number(top / (top & -top)));
}

function convert(words: readonly string[], fractions: readonly (Fraction | undefined)[]): Converted {
  return {
    values: fractions.map((fraction, k) =>
      fraction ? ratioToDouble(...fraction) : readSpelled(words[k], OPEN_NOTATION),
    ),
    isRounded: fractions.some((fraction) => fraction && !isDouble(fraction)),
  };
}

/** A row as it stands. A word that is no number gives NaN. */
export const convertRow = (words: readonly string[]): Converted => convert(words, words.map(fractionOf));

/** An inequality means the same times any positive number, so its fractions are cleared, which keeps them exact. */
export function convertInequality(words: readonly string[]): Converted {
  const fractions = words.map(fractionOf);
  const plain = convert(words, fractions);
  if (!plain.isRounded || !fractions.every((fraction) => fraction !== undefined)) return plain;
  const multiple = fractions.reduce((least, [, bottom]) => least * lowestTerms([least, bottom])[1], 1n);
  const integers = lowestTerms(fractions.map(([top, bottom]) => top * (multiple / bottom)));
  const cleared = convert(
    words,
    integers.map((integer) => [integer, 1n]),
  );
  if (!cleared.isRounded && cleared.values.every(Number.isFinite)) return cleared;
  const largest = largestMagnitude(integers);
  return convert(
    words,
    integers.map((integer) => [integer, largest]),
  );
}
