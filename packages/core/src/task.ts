import type { HullOptions } from './options';

/**
 * For points projected from a flat, row i holds the projected coordinates of the flat's ith orthonormal direction.
 * It turns a normal among the projected points into one within the flat.
 */
export type Metric = readonly (readonly number[])[];

/** A point whose coordinates are fractions with one positive denominator. */
export interface Foot {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

/** What is asked of an algorithm, restated as culling and projection change the points that it gets. */
export interface Task {
  readonly options: HullOptions;
  /** How many points the input had. */
  readonly total: number;
  /** The input index of each point, if that is not its position. Ascending. */
  readonly labels?: Uint32Array;
  /** The option `visibleFrom`, as it was given. */
  readonly eye?: Float64Array;
  /** For points projected from a flat, the place of the flat nearest to the eye, in the units of their exact rows. */
  readonly foot?: Foot;
  /** Set if the points were projected from a flat. */
  readonly metric?: Metric;
}
