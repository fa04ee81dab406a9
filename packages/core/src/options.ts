import { HullError, type JobOptions, type Point, type ToleranceOptions } from '@hull/geom';
import {
  A_FUNCTION,
  anObject,
  checkOptions,
  JOB_RULES,
  numberThat,
  type OptionRule,
  oneOf,
  TOLERANCE_RULE,
} from '@hull/geom/internal';

/** The first simplex, as `onStart` receives it. Every number is an index into the input. */
export interface Start {
  /** Its rank + 1 vertices. */
  readonly simplex: number[];
  /** The vertices of each of its facets. */
  readonly facets: number[][];
  /** The outside set of each facet, its furthest point first. */
  readonly outside: number[][];
}

/** One added point, as `onStep` receives it. A facet or ridge is its vertices, and a facet keeps their order. */
export interface Step {
  /** The point that is added. */
  readonly point: number;
  /** The facets that the point sees, which are removed. */
  readonly visible: number[][];
  /** The ridges around them. */
  readonly horizon: number[][];
  /** The new facet on each horizon ridge. */
  readonly cone: number[][];
  /** The outside set of each new facet, its furthest point first. */
  readonly outside: number[][];
  /** How many points were partitioned in this step. */
  readonly partitioned: number;
  /** How many of those were found inside the hull. */
  readonly discarded: number;
  /** How many points are still outside the hull. */
  readonly remaining: number;
  /** How many facets the hull has now. */
  readonly facetCount: number;
}

/** The options of {@link convexHull}. With none of them set, the fastest strategy is chosen. */
export interface HullOptions extends JobOptions, ToleranceOptions {
  /** `'incremental'` tests each point against every facet: a plain, slow second opinion. */
  readonly algorithm?: 'quickhull' | 'incremental';
  /**
   * Which facet's outside set a point joins: any that it is above, the new facet that it is furthest above, or the
   * furthest among the new facets and their neighbors, whose own points are then partitioned again too.
   */
  readonly partition?: 'any' | 'furthest' | 'horizon';
  /** `'random'` adds the points in random order, which makes Quickhull the randomized incremental algorithm. */
  readonly select?: 'furthest' | 'random';
  /** Seeds `select: 'random'` and `algorithm: 'incremental'`. The default is 1. */
  readonly seed?: number;
  /** Whether the newest or the oldest facet with outside points is worked on next. */
  readonly order?: 'depth-first' | 'breadth-first';
  /** A distance: no point ends further than this above any facet. `stats.maxOutside` tells how far one does. */
  readonly approximate?: number;
  /** Stop at this many vertices, having taken the furthest points first. */
  readonly maxVertices?: number;
  /** Build only as much as makes the facets that this point sees final. `section` lists them. */
  readonly visibleFrom?: Point;
  /** Called once with the first simplex, unless the points have rank below 2. */
  readonly onStart?: (start: Start) => void;
  /** Called for each point added after the first simplex. */
  readonly onStep?: (step: Step) => void;
}

const rules = (): Record<keyof HullOptions, OptionRule> => ({
  algorithm: oneOf('quickhull', 'incremental'),
  partition: oneOf('any', 'furthest', 'horizon'),
  select: oneOf('furthest', 'random'),
  seed: numberThat('a whole number', Number.isSafeInteger),
  order: oneOf('depth-first', 'breadth-first'),
  approximate: numberThat('a finite distance of 0 or more', (value) => value >= 0 && value < Infinity),
  maxVertices: numberThat('a whole number from 2 up', (value) => Number.isInteger(value) && value >= 2),
  visibleFrom: anObject('a point'),
  onStart: A_FUNCTION,
  onStep: A_FUNCTION,
  tolerance: TOLERANCE_RULE,
  ...JOB_RULES,
});
const RULES = /* @__PURE__ */ rules();

/** Options that ask for the paper's own steps, which culling and the 2-d recursion would skip. */
export const STEP_OPTIONS = ['partition', 'select', 'order', 'visibleFrom', 'onStart', 'onStep'] as const;
/** Options that may end the work early. */
export const STOP_OPTIONS = ['approximate', 'maxVertices'] as const;

export const firstSet = (options: HullOptions, names: readonly (keyof HullOptions)[]): string | undefined =>
  names.find((name) => options[name] !== undefined);

function refuse(first: string, second: string | undefined, reason: string): void {
  if (second === undefined) return;
  throw new HullError('INVALID_OPTION', `Options ${first} and '${second}' contradict each other: ${reason}`);
}

export function checkHullOptions(options: HullOptions): void {
  checkOptions(options, RULES);
  if (options.algorithm === 'incremental') {
    const other = firstSet(options, [...STEP_OPTIONS, ...STOP_OPTIONS]);
    refuse("algorithm: 'incremental'", other, "it belongs to algorithm: 'quickhull'. Use that, or leave it out.");
  }
  if (options.maxVertices !== undefined) {
    const other = options.select === 'random' ? 'select' : firstSet(options, ['order']);
    refuse("'maxVertices'", other, "the furthest point must come first. Use select: 'furthest' and no order.");
  }
  if (options.visibleFrom !== undefined) {
    refuse("'visibleFrom'", firstSet(options, STOP_OPTIONS), 'a section is final only if exact. Leave one out.');
  }
}
