import { exponentAbove, scaleByPowerOfTwo } from '../exact/integers';
import type { MemoryBudget } from '../guard/memory-budget';
import { TAME_LIMIT } from '../predicates/orientation';
import { boundsOf } from '../scan/bounds';
import type { ExactPoints } from './exact-points';
import { checkFinite, coordinatesFrom } from './input';

/** The middle of a range if subtracting it from any double in the range is exact (Sterbenz's lemma), or else 0. */
function exactShift(min: number, max: number): number {
  const close = min > 0 ? max <= 2 * min : max < 0 && min >= 2 * max;
  return close ? min + (max - min) / 2 : 0;
}

/**
 * A working copy of some points, each axis shifted and scaled into [-1, 1]. That changes no sign and, short of
 * underflow, rounds nothing; it is what lets one error bound serve every scale and offset.
 */
export class ScaledPoints {
  readonly source: ExactPoints;
  readonly dimension: number;
  readonly count: number;
  /** (x - `shifts[axis]`) · 2^`powers[axis]` */
  readonly coordinates: Float64Array;
  readonly shifts: number[] = [];
  readonly powers: number[] = [];
  /** For each axis, a point with the least coordinate and one with the greatest. */
  readonly extremes: number[] = [];
  /** The axes on which the points may differ. */
  readonly varying: number[] = [];
  /** How far the difference of two points may be from the truth, summed over the axes. */
  readonly slack: number = 0;
  /** Whether `coordinates` are exact, and safe for `robust-predicates`. */
  readonly tame: boolean = true;

  constructor(source: ExactPoints, lender?: MemoryBudget) {
    this.source = source;
    this.dimension = source.dimension;
    this.count = source.count;
    this.coordinates = coordinatesFrom(lender, source.coordinates.length);
    const { min, max } = boundsOf(source);
    if (min.some(Number.isNaN)) checkFinite(source.coordinates, source.dimension);
    for (let axis = 0; axis < this.dimension; axis++) {
      const error = source.errors[axis];
      const shift = exactShift(min[axis], max[axis]);
      const power = -exponentAbove(Math.max(max[axis] - shift, shift - min[axis], error));
      this.shifts.push(shift);
      this.powers.push(power);
      this.slack += 2 * scaleByPowerOfTwo(error, power);
      if (min[axis] < max[axis] || error > 0) this.varying.push(axis);
      if (!this.copyAxis(axis, min[axis], max[axis]) || error > 0) this.tame = false;
    }
  }

  /** Returns whether the axis is tame. */
  private copyAxis(axis: number, min: number, max: number): boolean {
    const { coordinates, dimension } = this;
    const from = this.source.coordinates;
    const shift = this.shifts[axis];
    const scale = scaleByPowerOfTwo(1, this.powers[axis]);
    let lowest = 0;
    let highest = 0;
    let tame = true;
    for (let i = from.length - dimension + axis; i >= 0; i -= dimension) {
      const x = from[i];
      const scaled = (x - shift) * scale;
      coordinates[i] = scaled;
      if (x === min) lowest = i;
      if (x === max) highest = i;
      if (Math.abs(scaled) < 1 / TAME_LIMIT && x !== shift) tame = false;
    }
    this.extremes.push(Math.floor(lowest / dimension), Math.floor(highest / dimension));
    return tame;
  }

  /** Whether two points are the same, exactly. */
  equal(a: number, b: number): boolean {
    const { coordinates, dimension, source } = this;
    for (let axis = 0; axis < dimension; axis++) {
      if (coordinates[a * dimension + axis] !== coordinates[b * dimension + axis]) return false;
    }
    if (this.tame) return true;
    const row = source.row(b);
    return source.row(a).every((x, axis) => x === row[axis]);
  }
}
