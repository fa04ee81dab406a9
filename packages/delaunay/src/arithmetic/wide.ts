import { bitLength, exponentAbove, ratioToDouble, scaleByPowerOfTwo } from '@hull/geom/internal';
import { isModerate } from './rounding';

/** `value · 2^exponent`. The factors of a thin cell's volume can leave the range of doubles though the volume does not. */
export interface Wide {
  readonly value: number;
  readonly exponent: number;
}

export function wide(value: number, exponent = 0): Wide {
  if (isModerate(value)) return { value, exponent };
  const shift = exponentAbove(value);
  return { value: scaleByPowerOfTwo(value, -shift), exponent: exponent + shift };
}

/** `numerator / denominator · 2^exponent`. */
export function wideRatio(numerator: bigint, denominator: bigint, exponent: number): Wide {
  const shift = bitLength(numerator) - bitLength(denominator);
  return { value: ratioToDouble(numerator, denominator, -shift), exponent: exponent + shift };
}

export const wideProduct = (a: Wide, b: Wide): Wide => wide(a.value * b.value, a.exponent + b.exponent);

/** The number in units of 2^unit. */
export function narrow({ value, exponent }: Wide, unit = 0): number {
  return exponent === unit ? value : scaleByPowerOfTwo(value, exponent - unit);
}
