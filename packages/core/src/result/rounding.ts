import type { Precision } from '@hull/geom';
import type { Frame } from '../tolerance/frame';
import type { HullJSON } from './json';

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

/** The fields that tell the same in plain data. An exact hull of doubles has none. */
export function fieldsOf({ tolerance, precision, flat }: Rounding): Pick<HullJSON, 'tolerance' | 'precision' | 'flat'> {
  const frame = flat?.frame;
  return {
    ...(tolerance ? { tolerance } : {}),
    ...(precision === 'float32' && { precision }),
    ...(frame && { flat: { origin: Array.from(frame.origin), axes: frame.axes.map((axis) => Array.from(axis)) } }),
  };
}
