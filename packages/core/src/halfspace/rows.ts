import { HullError, type Precision } from '@hull/geom';
import {
  describe,
  exponentAbove,
  gridExponent,
  isArrayLike,
  MAX_DIMENSION,
  type MemoryBudget,
  powerOfTwo,
  rowAt,
  toInteger,
} from '@hull/geom/internal';

/** Rows `[...a, b]` that each mean `a·x + b ≤ 0`, or one flat array of them together with the option `dimension`. */
export type HalfspaceRows = ArrayLike<ArrayLike<number>> | ArrayLike<number>;

/**
 * The region is the slice t = 1 of the cone of all (x, t) with a·x + b·t ≤ 0 and t ≥ 0. Row 0 of that cone says t ≥ 0,
 * and the caller's rows follow it.
 */
export const WEIGHT_ROW = 0;
export const FIRST_ROW = 1;

/** The rows of a cone: entry `k` of row `i` is `entries[i * width + k]`. */
export interface Rows {
  readonly entries: Float64Array;
  /** The dimension plus one. */
  readonly width: number;
  readonly count: number;
}

const invalid = (message: string): HullError => new HullError('INVALID_INPUT', message);

function inputRow(rows: ArrayLike<unknown>, index: number): ArrayLike<unknown> {
  const row = rows[index];
  if (isArrayLike(row)) return row;
  throw invalid(`Halfspace ${index} is ${describe(row)}. Give a row of numbers [...a, b] that means a·x + b ≤ 0.`);
}

function widthOf(rows: ArrayLike<unknown>, dimension: number | undefined): number {
  if (dimension !== undefined || rows.length === 0) return (dimension ?? 0) + 1;
  if (typeof rows[0] === 'number') {
    throw invalid("The halfspaces are a flat array of numbers. Give the dimension of their space as 'dimension'.");
  }
  const width = inputRow(rows, 0).length;
  if (width >= 2 && width <= MAX_DIMENSION + 1) return width;
  throw invalid(`Halfspace 0 has ${width} numbers. Give 1 to ${MAX_DIMENSION} coefficients and then the offset.`);
}

/** The number type that checked rows came in. */
export const precisionOfRows = (rows: HalfspaceRows): Precision =>
  rows instanceof Float32Array || rows[0] instanceof Float32Array ? 'float32' : 'float64';

/** The row that says t ≥ 0, and then `count` rows of zeros. */
export function emptyRows(count: number, width: number, budget: MemoryBudget): Rows {
  const entries = new Float64Array(budget.allocate('the halfspaces', 8 * (FIRST_ROW + count) * width));
  entries[width - 1] = -1;
  return { entries, width, count: FIRST_ROW + count };
}

/** Checks and copies the rows, each scaled to a normal of about unit size. */
export function readRows(rows: HalfspaceRows, dimension: number | undefined, budget: MemoryBudget): Rows {
  if (!isArrayLike(rows)) throw invalid(`The halfspaces are ${describe(rows)}. Give an array of rows [...a, b].`);
  const width = widthOf(rows, dimension);
  const isFlat = typeof rows[0] === 'number';
  const count = isFlat ? Math.ceil(rows.length / width) : rows.length;
  const copy = emptyRows(count, width, budget);
  const entries = copy.entries.subarray(FIRST_ROW * width);
  for (let index = 0; index < count; index++) {
    const source = isFlat ? rows : inputRow(rows, index);
    const start = isFlat ? index * width : 0;
    const length = isFlat ? Math.min(width, rows.length - start) : source.length;
    if (length !== width) {
      throw invalid(
        `Halfspace ${index} has ${length} numbers. In ${width - 1}-d, give ${width}: the offset comes last.`,
      );
    }
    for (let k = 0; k < width; k++) {
      const value = source[start + k];
      if (!Number.isFinite(value)) {
        throw invalid(`Halfspace ${index} has ${describe(value)} as entry ${k}. Every entry must be a finite number.`);
      }
      entries[index * width + k] = value as number;
    }
    balance(entries, index * width, (index + 1) * width);
  }
  return copy;
}

/** Two to this power and its inverse are both normal doubles. */
const MOST_EXPONENT = 1022;

/** Rows of like size keep the hull's floating-point filter sharp. A row that scaling would round is left alone. */
function balance(entries: Float64Array, start: number, end: number): void {
  let largest = 0;
  for (let at = start; at < end - 1; at++) largest = Math.max(largest, Math.abs(entries[at]));
  // Unit normals stay as they are, so that rows which share an offset still do.
  if (largest === 0 || (largest >= 1 / 8 && largest <= 2)) return;
  const exponent = Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, exponentAbove(largest)));
  const factor = powerOfTwo(-exponent);
  const inverse = powerOfTwo(exponent);
  for (let at = start; at < end; at++) if (entries[at] * factor * inverse !== entries[at]) return;
  for (let at = start; at < end; at++) entries[at] *= factor;
}

/** A positive multiple of a row, in integers. */
export function exactRow({ entries, width }: Rows, index: number): bigint[] {
  const row = entries.subarray(index * width, (index + 1) * width);
  const exponent = gridExponent(row);
  return Array.from(row, (x) => toInteger(x, exponent));
}

/** The cone of only some of the caller's rows. */
export function pickRows({ entries, width }: Rows, indexes: readonly number[], budget: MemoryBudget): Rows {
  const picked = emptyRows(indexes.length, width, budget);
  indexes.forEach((row, i) => {
    picked.entries.set(rowAt(entries, width, row), (FIRST_ROW + i) * width);
  });
  return picked;
}
