import type { Constraints } from './constraints/constraints';
import type { Chart } from './tolerance/chart';

/** How a triangulation was made, as far as its queries need to know. Leaving one out is always safe. */
export interface Traits {
  readonly tolerance?: number;
  /** With a tolerance, the flat that the points were projected onto. */
  readonly chart?: Chart;
  /** With a tolerance, for each point of the input the one that stands for it. */
  readonly mergedInto?: Int32Array;
  readonly constraints?: Constraints;
  /** Whether the simplices cover the convex hull of all the points that were not merged into others. */
  readonly isConvex?: boolean;
}
