import {
  exactDeterminant,
  exactDifference,
  exactDot,
  isInSafeRange,
  orientationOfRows,
  signOf,
  toIntegerRows,
  UNDERFLOW,
} from '@hull/geom/internal';
import { incircle, orient2d } from 'robust-predicates';
import { ROUNDING } from '../arithmetic/rounding';
import { allInSafeRange } from '../predicates/safe-range';

/** Not finite if a difference or the length of the line overflows. */
function distanceToLine(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const length = Math.hypot(bx - ax, by - ay);
  if (length === Infinity) return length;
  return Math.abs(((bx - ax) / length) * (py - ay) - ((by - ay) / length) * (px - ax));
}

/** A list of 2-d points that can grow, with exact signs at any scale. Points are named by index. */
export class PlanePoints {
  /** The x and y of each point, and then spare room. The array that was given is never written to. */
  coordinates: Float64Array;
  count: number;
  /** Points from this index on were added. */
  readonly inputCount: number;
  /** Whether adaptive floating point is safe from overflow and underflow. Big integers take over where it is not. */
  #isInSafeRange: boolean;

  constructor(coordinates: Float64Array) {
    this.coordinates = coordinates;
    this.count = coordinates.length / 2;
    this.inputCount = this.count;
    this.#isInSafeRange = allInSafeRange(coordinates);
  }

  at(point: number): number[] {
    return [this.coordinates[2 * point], this.coordinates[2 * point + 1]];
  }

  /** Appends a point and gives its index. */
  add([x, y]: readonly number[]): number {
    if (2 * this.count === this.coordinates.length) {
      const larger = new Float64Array(4 * this.count);
      larger.set(this.coordinates);
      this.coordinates = larger;
    }
    this.coordinates[2 * this.count] = x;
    this.coordinates[2 * this.count + 1] = y;
    this.#isInSafeRange &&= isInSafeRange(x) && isInSafeRange(y);
    return this.count++;
  }

  removeLast(): void {
    this.count--;
  }

  /** Positive when c is left of the line from a to b, negative when it is right of it, and 0 when on it. */
  orientation(a: number, b: number, c: number): number {
    if (!this.#isInSafeRange) return orientationOfRows([this.at(a), this.at(b), this.at(c)]);
    const xy = this.coordinates;
    // The library's orientation is for a y axis that points down.
    return -orient2d(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }

  /** Whether p is strictly inside the circle through the counter-clockwise a, b and c. */
  isInCircle(a: number, b: number, c: number, p: number): boolean {
    if (!this.#isInSafeRange) {
      const lifted = this.#exactOffsets(p, [a, b, c]).map((offset) => [...offset, exactDot(offset, offset)]);
      return exactDeterminant(lifted) > 0n;
    }
    const xy = this.coordinates;
    const x = xy[2 * p];
    const y = xy[2 * p + 1];
    return incircle(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1], x, y) > 0;
  }

  /** Whether p, which is neither a nor b, sees them at a right angle or more. Both are then nearer p than each other. */
  isBetween(p: number, a: number, b: number): boolean {
    const xy = this.coordinates;
    const alongX = (xy[2 * a] - xy[2 * p]) * (xy[2 * b] - xy[2 * p]);
    const alongY = (xy[2 * a + 1] - xy[2 * p + 1]) * (xy[2 * b + 1] - xy[2 * p + 1]);
    const bound = 2 * ROUNDING * (Math.abs(alongX) + Math.abs(alongY)) + UNDERFLOW;
    if (Math.abs(alongX + alongY) > bound) return alongX + alongY < 0;
    const [toA, toB] = this.#exactOffsets(p, [a, b]);
    return signOf(exactDot(toA, toB)) <= 0;
  }

  /** The distance from p to the line through a and b, in floating point. */
  distanceToLine(p: number, a: number, b: number): number {
    const xy = this.coordinates;
    const distance = distanceToLine(xy[2 * p], xy[2 * p + 1], xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
    if (Number.isFinite(distance)) return distance;
    // The differences of quarters, and their lengths, cannot overflow.
    const [px, py, ax, ay, bx, by] = [p, a, b].flatMap((point) => this.at(point)).map((x) => x / 4);
    return 4 * distanceToLine(px, py, ax, ay, bx, by);
  }

  #exactOffsets(origin: number, points: readonly number[]): bigint[][] {
    const [first, ...others] = toIntegerRows([origin, ...points].map((point) => this.at(point))).rows;
    return others.map((row) => exactDifference(row, first));
  }
}
