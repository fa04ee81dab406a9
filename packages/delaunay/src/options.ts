import { HullError, type JobOptions, type ToleranceOptions } from '@hull/geom';
import { describe, isArrayLike, JOB_RULES, type OptionRule, oneOf, TOLERANCE_RULE } from '@hull/geom/internal';
import { EDGES_RULE, type EdgeList } from './constraints/edges-option';

/** The options of `delaunay`. */
export interface DelaunayOptions extends JobOptions, ToleranceOptions {
  /** One weight a point. The result is then dual to the power diagram, which measures by `|x - p|² - w`. */
  readonly weights?: ArrayLike<number>;
  /** Gives the furthest-site triangulation, in which each simplex's sphere holds all the points. */
  readonly furthest?: boolean;
  /** In 2-d, pairs of point indexes that must be joined by edges. A point is added wherever two of them cross. */
  readonly edges?: EdgeList;
}

/** The rules that `delaunay` and `voronoi` share. */
export const SITE_RULES: Readonly<Record<Exclude<keyof DelaunayOptions, 'edges'>, OptionRule>> = {
  ...JOB_RULES,
  weights: { expected: 'an array with one number for each point', accepts: isArrayLike },
  furthest: /* @__PURE__ */ oneOf(true, false),
  tolerance: TOLERANCE_RULE,
};

export const DELAUNAY_RULES: Readonly<Record<keyof DelaunayOptions, OptionRule>> = { ...SITE_RULES, edges: EDGES_RULE };

/** The option of `interpolate`. */
export interface InterpolateOptions {
  /** What a point outside the mesh gets: NaN, which is the default, or the value at the nearest place of the rim. */
  readonly outside?: 'nan' | 'nearest';
}

export const INTERPOLATE_RULES: Readonly<Record<keyof InterpolateOptions, OptionRule>> = {
  outside: /* @__PURE__ */ oneOf('nan', 'nearest'),
};

export const copyWeights = (weights: ArrayLike<number>, pointCount: number): Float64Array =>
  copyPerPoint(weights, pointCount, 'weight');

/** A checked copy of the option `weights`, or of the heights of a lower hull. */
export function copyPerPoint(values: ArrayLike<number>, pointCount: number, noun: 'weight' | 'height'): Float64Array {
  const code = noun === 'weight' ? 'INVALID_OPTION' : 'INVALID_INPUT';
  const name = noun === 'weight' ? "Option 'weights'" : 'The list of heights';
  if (values.length !== pointCount) {
    throw new HullError(
      code,
      `${name} has ${values.length} numbers for ${pointCount} points. Give one ${noun} for each point.`,
    );
  }
  for (let i = 0; i < pointCount; i++) {
    if (Number.isFinite(values[i])) continue;
    throw new HullError(
      code,
      `${name} has ${describe(values[i])} for point ${i}. Every ${noun} must be a finite number.`,
    );
  }
  return new Float64Array(values);
}
