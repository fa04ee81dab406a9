import { describe, HullError, invalidInput } from '../guard/error';
import { POINT_RULES } from '../guard/job';
import { checkOptions, numberThat } from '../guard/options';
import { countDrawn, DISTRIBUTIONS, type Distribution, generatePoints } from './distributions';

/** The options of {@link randomPoints}. */
export interface RandomPointsOptions {
  /** Coordinates a point; 3 by default. */
  readonly dimension?: number;
  /** The same seed gives the same points. The default is 1. */
  readonly seed?: number;
}

/** No runtime is sure to give a longer array of doubles. */
const MOST_COORDINATES = 2 ** 29;

/**
 * `count` seeded points in one flat array. `'inscribed'` adds the 2^dimension corners of its cube after them.
 *
 * @throws HullError `INVALID_INPUT` for an unknown name or a count that is not whole, `INVALID_OPTION` for a bad option,
 * and `LIMIT_EXCEEDED` for more coordinates than one array holds.
 */
export function randomPoints(name: Distribution, count: number, options: RandomPointsOptions = {}): Float64Array {
  checkOptions(options, { dimension: POINT_RULES.dimension, seed: numberThat('a whole number', Number.isSafeInteger) });
  if (!DISTRIBUTIONS.includes(name)) {
    const remedy = `Use one of: ${DISTRIBUTIONS.join(', ')}.`;
    throw invalidInput(`There is no distribution ${describe(name)}. ${remedy}`);
  }
  if (!Number.isInteger(count) || count < 0) {
    throw invalidInput(`The count must be a whole number, but received ${describe(count)}.`);
  }
  const { dimension = 3, seed = 1 } = options;
  const total = countDrawn(name, count, dimension);
  if (total * dimension > MOST_COORDINATES) {
    const remedy = 'Use fewer points or dimensions.';
    throw new HullError('LIMIT_EXCEEDED', `${total} points in ${dimension}-d do not fit in one array. ${remedy}`);
  }
  return generatePoints(name, count, dimension, seed);
}
