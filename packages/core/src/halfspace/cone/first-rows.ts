// Only speed depends on this file, so plain floating point will do.

import { type MemoryBudget, orthonormalize, pickPoints, rowAt } from '@hull/geom/internal';
import { ListSupport, NearestFinder } from '../../query/nearest-finder';
import type { Rows } from '../rows';
import { doublesFrom } from './lists';

/** Whether numbers take so few values that the polytope they describe is likely to be degenerate. */
export function hasFewValues(numbers: Float64Array): boolean {
  const values = new Set<number>();
  return numbers.every((number) => values.add(number).size <= 16);
}

/** From this width on, a poor first cone makes the cones on the way many times larger than the last. */
const CENTERED_WIDTH = 7;

/**
 * The rows that touch the widest round cone inside the cone. At unit length, they are those whose hull comes nearest to
 * the origin. If the cone has no interior, they are rows that leave it none.
 */
function innermostRows({ entries, width, count }: Rows, squares: Float64Array, budget: MemoryBudget): number[] {
  const unitRows = doublesFrom(budget, count * width);
  const support = new ListSupport(unitRows);
  for (let row = 0; row < count; row++) {
    if (!(squares[row] > 0 && squares[row] < Infinity)) continue;
    for (let k = 0; k < width; k++) unitRows[row * width + k] = entries[row * width + k] / Math.sqrt(squares[row]);
    support.members.push(row);
  }
  const finder = new NearestFinder(unitRows, width);
  finder.find(new Float64Array(width), support, 0);
  return Array.from(finder.corral.corners.subarray(0, finder.corral.size));
}

/** Rows that seem independent and span the others: the innermost, then each time the one at the widest angle. */
function widestRows(rows: Rows, budget: MemoryBudget): number[] {
  const { entries, width, count } = rows;
  // The square of each row's length, and of its distance from the span so far.
  const squares = doublesFrom(budget, count);
  for (let row = 0; row < count; row++) for (let k = 0; k < width; k++) squares[row] += entries[row * width + k] ** 2;
  const remaining = doublesFrom(budget, count);
  remaining.set(squares);
  const preferred = width >= CENTERED_WIDTH && !hasFewValues(entries) ? innermostRows(rows, squares, budget) : [0];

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
