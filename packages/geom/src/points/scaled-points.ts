import { exponentAbove, scaleByPowerOfTwo } from '../exact/integers';
import type { IntegerRow } from '../exact/matrix';
import type { MemoryBudget } from '../guard/memory-budget';
import { TAME_LIMIT } from '../predicates/orientation';
import { type Bounds, boundsOf } from '../scan/bounds';
import { spatialPlaces } from '../scan/spatial-order';
import type { ExactPoints } from './exact-points';
import { BLOCK, coordinatesFrom } from './flat-points';
import { checkFinite } from './input';

/** Scaling rounds only what it takes below this. */
const LEAST_NORMAL = 2 ** -1021;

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
  /** Where the memory for these points, and for work on them, is borrowed. */
  readonly lender: MemoryBudget | undefined;
  readonly dimension: number;
  readonly count: number;
  /** (x - `shifts[axis]`) · 2^`powers[axis]` */
  readonly coordinates: Float64Array;
  /** The source's index for each point here, if they were sorted. Equal points keep their order. */
  readonly order: Uint32Array | undefined = undefined;
  readonly shifts: number[] = [];
  readonly powers: number[] = [];
  /** For each axis, the first point with the least coordinate and the first with the greatest. */
  readonly extremes: number[] = [];
  /** The axes on which the points may differ. */
  readonly varying: number[] = [];
  /** How far the difference of two points may be from the truth, summed over the axes. */
  readonly slack: number = 0;
  /** Whether `coordinates` are exact. */
  exact: boolean;
  /** Whether they are also safe for `robust-predicates`. */
  tame: boolean;

  /** Sorting puts points that are near in space near in memory, which pays once they outgrow the cache. */
  constructor(source: ExactPoints, lender?: MemoryBudget, sort = false) {
    const { dimension, count } = source;
    this.source = source;
    this.lender = lender;
    this.dimension = dimension;
    this.count = count;
    this.coordinates = coordinatesFrom(lender, source.coordinates.length);
    const box = boundsOf(source);
    const { min, max } = box;
    if (min.some(Number.isNaN)) checkFinite(source.coordinates, dimension);
    for (let axis = 0; axis < dimension; axis++) {
      const error = source.errors[axis];
      const shift = exactShift(min[axis], max[axis]);
      const power = -exponentAbove(Math.max(max[axis] - shift, shift - min[axis], error));
      this.shifts.push(shift);
      this.powers.push(power);
      this.extremes.push(0, 0);
      this.slack += 2 * scaleByPowerOfTwo(error, power);
      if (min[axis] < max[axis] || error > 0) this.varying.push(axis);
    }
    this.exact = source.errors.every((error) => error === 0);
    this.tame = this.exact;

    const places = sort && lender ? spatialPlaces(source, box, lender) : undefined;
    if (places && lender) this.order = invert(places, lender);
    for (let end = count; end > 0; end -= BLOCK) {
      for (let axis = 0; axis < dimension; axis++) this.#copyAxis(axis, Math.max(end - BLOCK, 0), end, box, places);
    }
    if (places) lender?.discard(places);
  }

  sourceIndex(point: number): number {
    return this.order ? this.order[point] : point;
  }

  /** The point in the source's exact integers. */
  row(point: number): IntegerRow {
    return this.source.row(this.sourceIndex(point));
  }

  /** Whether two points are the same, exactly. */
  equal(a: number, b: number): boolean {
    for (let axis = 0; axis < this.dimension; axis++) if (!this.agree(a, b, axis)) return false;
    return true;
  }

  /** Whether two points have the same coordinate on an axis, exactly. */
  agree(a: number, b: number, axis: number): boolean {
    const { coordinates, dimension } = this;
    if (coordinates[a * dimension + axis] !== coordinates[b * dimension + axis]) return false;
    return this.exact || this.#agreeInSource(this.sourceIndex(a), this.sourceIndex(b), axis);
  }

  /** Doubles that are exact in the source can still have met in the scaling, by underflow. */
  #agreeInSource(a: number, b: number, axis: number): boolean {
    const { source, dimension } = this;
    if (source.errors[axis] > 0) return a === b || source.row(a)[axis] === source.row(b)[axis];
    return source.coordinates[a * dimension + axis] === source.coordinates[b * dimension + axis];
  }

  #copyAxis(axis: number, start: number, end: number, box: Bounds, places: Uint32Array | undefined): void {
    const { coordinates, dimension, extremes } = this;
    const from = this.source.coordinates;
    const shift = this.shifts[axis];
    const scale = scaleByPowerOfTwo(1, this.powers[axis]);
    const min = box.min[axis];
    const max = box.max[axis];
    for (let i = end - 1; i >= start; i--) {
      const place = places ? places[i] | 0 : i;
      const x = from[i * dimension + axis];
      const scaled = (x - shift) * scale;
      coordinates[place * dimension + axis] = scaled;
      if (x === min) extremes[2 * axis] = place;
      if (x === max) extremes[2 * axis + 1] = place;
      if (Math.abs(scaled) < 1 / TAME_LIMIT && x !== shift) {
        this.tame = false;
        this.exact &&= Math.abs(scaled) > LEAST_NORMAL;
      }
    }
  }
}

function invert(places: Uint32Array, lender: MemoryBudget): Uint32Array {
  const order = lender.borrow('the order of the points', Uint32Array, places.length);
  for (let i = 0; i < places.length; i++) order[places[i]] = i;
  return order;
}
