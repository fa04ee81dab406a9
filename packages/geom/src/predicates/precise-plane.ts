import { scaleByPowerOfTwo } from '../exact/integers';
import type { IntegerRow } from '../exact/matrix';
import { productError, sumError } from '../exact/round-off';

/** The sum below errs by at most (d + 4)² · 2^-106 of its terms' sizes, which is less than this up to 65-d. */
const RELATIVE_ERROR = 2 ** -90;
const UNDERFLOW = 2 ** -900;

/** A normal to twice the precision of a double: for each axis, integer · 2^exponent as a high and a low part. */
export function preciseNormal(normal: IntegerRow, exponentOf: (axis: number) => number): number[] {
  return normal.flatMap((integer, axis) => {
    const high = Number(integer);
    const low = Number.isFinite(high) ? Number(integer - BigInt(high)) : Number.NaN;
    return [scaleByPowerOfTwo(high, exponentOf(axis)), scaleByPowerOfTwo(low, exponentOf(axis))];
  });
}

/** normal · (x - origin) for the points that start at these offsets; or 0 if its sign is still in doubt. */
export function preciseHeight(normal: readonly number[], coordinates: Float64Array, origin: number, x: number): number {
  let sum = 0;
  let rest = 0;
  let size = 0;
  for (let k = 0; 2 * k < normal.length; k++) {
    const step = coordinates[x + k] - coordinates[origin + k];
    const term = normal[2 * k] * step;
    const next = sum + term;
    rest += sumError(sum, term, next) + productError(normal[2 * k], step, term);
    rest += normal[2 * k] * sumError(coordinates[x + k], -coordinates[origin + k], step) + normal[2 * k + 1] * step;
    size += Math.abs(term);
    sum = next;
  }
  return Math.abs(sum + rest) > RELATIVE_ERROR * size + UNDERFLOW ? sum + rest : 0;
}
