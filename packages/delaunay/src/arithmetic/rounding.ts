import { EPSILON } from '@hull/geom/internal';

/** Twice the unit round-off. The spare half covers the rounding of the error bounds themselves. */
export const ROUNDING: number = 2 * EPSILON;
/** The bound on its relative error that a measure in doubles must meet. */
export const MEASURE_TOLERANCE = 5e-10;

/** Whether a number is so far from overflow and underflow that a product of three like it is safe. */
export const isModerate = (x: number): boolean => Math.abs(x) > 1e-90 && Math.abs(x) < 1e90;
