import { MAX_DIMENSION, type PointOptions } from '../points/input';
import { A_FUNCTION, numberThat, type OptionRule } from './options';

/** How far a long computation has come. */
export interface Progress {
  /** Points that are settled. */
  readonly done: number;
  /** Points in all. */
  readonly total: number;
}

/** The options that every computation takes. */
export interface JobOptions extends PointOptions {
  /** Bytes that the computation's buffers may take; 4 GiB by default. Beyond it, `LIMIT_EXCEEDED` is thrown. */
  readonly memoryLimit?: number;
  /** Called now and then during a long computation. Throw from it to cancel. */
  readonly onProgress?: (progress: Progress) => void;
}

export const JOB_RULES: Readonly<Record<keyof JobOptions, OptionRule>> = {
  dimension: /* @__PURE__ */ numberThat(
    `a whole number from 1 to ${MAX_DIMENSION}`,
    (value) => Number.isInteger(value) && value >= 1 && value <= MAX_DIMENSION,
  ),
  memoryLimit: /* @__PURE__ */ numberThat('a positive number of bytes', (value) => value > 0),
  onProgress: A_FUNCTION,
};
