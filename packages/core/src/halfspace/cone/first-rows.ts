// Only speed depends on this file, so plain floating point will do.

import { type MemoryBudget, orthonormalize, pickPoints, rowAt } from '@hull/geom/internal';
import type { Corral } from '../../query/corral';
import { ListSupport, NearestFinder } from '../../query/nearest-finder';
import type { Rows } from '../rows';
import { doublesFrom, wordsFrom } from './lists';

/** The number of each row, ascending. */
export function allRows({ count }: Rows, budget: MemoryBudget): Int32Array {
  const rows = wordsFrom(budget, count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** Whether numbers take so few values that the polytope they describe is likely to be degenerate. */
export function hasFewValues(numbers: Float64Array): boolean {
  const values = new Set<number>();
  return numbers.every((number) => values.add(number).size <= 16);
}

/** From this width on, a poor first cone makes the cones on the way many times larger than the last. */
const CENTERED_WIDTH = 7;

/**
 * The widest round cone inside that of the picked rows. Its axis is the `gap`, and the `corners` are the positions of the
 * rows that touch it. At unit length, they are those whose hull comes nearest to the origin. If the cone has no interior,
 * they are rows that leave it none.
 */
export function innermostOf({ entries, width }: Rows, picked: Int32Array, budget: MemoryBudget): Corral {
  const unitRows = doublesFrom(budget, picked.length * width);
  const support = new ListSupport(unitRows);
  for (let i = 0; i < picked.length; i++) {
    const start = picked[i] * width;
    let square = 0;
    for (let k = 0; k < width; k++) square += entries[start + k] ** 2;
    if (!(square > 0 && square < Infinity)) continue;
    for (let k = 0; k < width; k++) unitRows[i * width + k] = entries[start + k] / Math.sqrt(square);
    support.members.push(i);
  }
  const finder = new NearestFinder(unitRows, width);
  finder.find(new Float64Array(width), support, 0);
  return finder.corral;
}

function innermostRows(rows: Rows, budget: MemoryBudget): number[] {
  const { corners, size } = innermostOf(rows, allRows(rows, budget), budget);
  return Array.from(corners.subarray(0, size));
}

/** Rows that seem independent and span the others: the innermost, then each time the one at the widest angle. */
function widestRows(rows: Rows, budget: MemoryBudget): number[] {
  const { entries, width, count } = rows;
  // The square of each row's length, and of its distance from the span so far.
  const squares = doublesFrom(budget, count);
  for (let row = 0; row < count; row++) for (let k = 0; k < width; k++) squares[row] += entries[row * width + k] ** 2;
  const remaining = doublesFrom(budget, count);
  remaining.set(squares);
  const preferred = width >= CENTERED_WIDTH && !hasFewValues(entries) ? innermostRows(rows, budget) : [0];

  const chosen: number[] = [];
  const frame: Float64Array[] = [];
  for (let widest = 0; chosen.length < width; ) {
    const next = preferred.find((row) => remaining[row] > 1e-8 * squares[row]) ?? widest;
    if (next < 0) break;
    chosen.push(next);
    const axis = rowAt(entries, width, next).slice();
    orthonormalize(axis, frame);
    frame.push(axis);
    widest = -1;
    for (let row = 0, share = 0; row < count; row++) {
      let along = 0;
      for (let k = 0; k < width; k++) along += axis[k] * entries[row * width + k];
      remaining[row] -= along * along;
      if (remaining[row] > share * squares[row]) {
        share = remaining[row] / squares[row];
        widest = row;
      }
    }
  }
  return chosen;
}

/** In few dimensions, so many rows are enough to choose from. */
const SAMPLE_SIZE = 512;

/** Lists of rows that seem to be a basis, the cheapest to find first. */
export function* firstRows(rows: Rows, budget: MemoryBudget): Generator<number[]> {
  const { entries, width, count } = rows;
  if (width < CENTERED_WIDTH && count > 2 * SAMPLE_SIZE) {
    const sample = new Int32Array(SAMPLE_SIZE).map((_, i) => (i * count) / SAMPLE_SIZE);
    const { coordinates } = pickPoints({ coordinates: entries, dimension: width, count }, sample);
    yield widestRows({ entries: coordinates, width, count: SAMPLE_SIZE }, budget).map((row) => sample[row]);
  }
  yield widestRows(rows, budget);
}
