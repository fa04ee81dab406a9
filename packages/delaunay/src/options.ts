import { HullError, type JobOptions } from '@hull/geom';
import { describe, isArrayLike, JOB_RULES, type OptionRule, oneOf } from '@hull/geom/internal';

/** The options of `delaunay`. */
export interface DelaunayOptions extends JobOptions {
  /** One weight a point. The result is then dual to the power diagram, which measures by `|x - p|² - w`. */
  readonly weights?: ArrayLike<number>;
  /** Gives the furthest-site triangulation, in which each simplex's sphere holds all the points. */
  readonly furthest?: boolean;
}

export const DELAUNAY_RULES: Readonly<Record<keyof DelaunayOptions, OptionRule>> = {
  ...JOB_RULES,
  weights: { expected: 'an array with one number for each point', accepts: isArrayLike },
  furthest: /* @__PURE__ */ oneOf(true, false),
};

/** A checked copy of the option `weights`. */
export function copyWeights(weights: ArrayLike<number>, pointCount: number): Float64Array {
  if (weights.length !== pointCount) {
    throw new HullError(
      'INVALID_OPTION',
      `Option 'weights' has ${weights.length} numbers for ${pointCount} points. Give one weight for each point.`,
    );
  }
  for (let i = 0; i < pointCount; i++) {
    if (Number.isFinite(weights[i])) continue;
    throw new HullError(
      'INVALID_OPTION',
      `Option 'weights' has ${describe(weights[i])} for point ${i}. Every weight must be a finite number.`,
    );
  }
  return new Float64Array(weights);
}
