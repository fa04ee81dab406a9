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

const A_DIMENSION = /* @__PURE__ */ numberThat(
  `a whole number from 1 to ${MAX_DIMENSION}`,
  (value) => Number.isInteger(value) && value >= 1 && value <= MAX_DIMENSION,
);
const A_COUNT = /* @__PURE__ */ numberThat(
  'a whole number of elements',
  (value) => Number.isInteger(value) && value >= 0,
);

/** For a function that only reads points. */
export const POINT_RULES: Readonly<Record<keyof PointOptions, OptionRule>> = {
  dimension: A_DIMENSION,
  stride: A_COUNT,
  offset: A_COUNT,
  accessor: A_FUNCTION,
};

export const JOB_RULES: Readonly<Record<keyof JobOptions, OptionRule>> = {
  ...POINT_RULES,
  memoryLimit: /* @__PURE__ */ numberThat('a positive number of bytes', (value) => value > 0),
  onProgress: A_FUNCTION,
};
