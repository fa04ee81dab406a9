import type { Precision } from '@hull/geom';
import type { Frame } from '../tolerance/frame';

/** What a hull knows about the errors in its input. */
export interface Rounding {
  /** The distance that the option `tolerance` stood for. */
  readonly tolerance?: number;
  readonly precision?: Precision;
  /**
   * Set if the points are within the tolerance of a flat. The boundary then has their coordinates in `frame`, and
   * `points` has those of the input.
   */
  readonly flat?: { readonly frame: Frame; readonly points: Float64Array };
}
