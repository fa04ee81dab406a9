import type { HullOptions } from '../options';
import type { Metric } from '../variants/ruler';

/** What is asked of an algorithm, restated as culling and projection change the points that it gets. */
export interface Task {
  readonly options: HullOptions;
  /** How many points the input had. */
  readonly total: number;
  /** The input index of each point, if that is not its position. Ascending. */
  readonly labels?: Uint32Array;
  /** The option `visibleFrom`, in the coordinates of the points. */
  readonly eye?: Float64Array;
  /** Set if the points were projected from a flat. */
  readonly metric?: Metric;
}
