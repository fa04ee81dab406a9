import { type FlatPoints, flattenPoints, HullError, type PointOptions, type Points } from '@hull/geom';
import { describe, isArrayLike } from '@hull/geom/internal';

/** Checked points in an array of their own, which a result may keep. */
export function copyPoints(points: Points, options: PointOptions): FlatPoints {
  const flat = flattenPoints(points, options);
  // An attribute's array, or a part of a flat one, may have been taken as it is.
  const isNew = Array.isArray(points) || flat.precision === 'float32';
  return isNew ? flat : { ...flat, coordinates: flat.coordinates.slice() };
}

/** Throws `INVALID_INPUT` unless `index` names one of `count` things. */
export function checkIndex(index: number, count: number, thing: string): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  const advice = count > 0 ? `Give a whole number from 0 to ${count - 1}.` : 'The triangulation is empty.';
  throw new HullError('INVALID_INPUT', `There is no ${thing} ${describe(index)}. ${advice}`);
}

/** The last `crossingCount` points were added where edges cross, and need no values. */
export function checkValues(values: ArrayLike<number>, pointCount: number, crossingCount = 0): void {
  if (isArrayLike(values) && (values.length === pointCount || values.length === pointCount - crossingCount)) return;
  const received = isArrayLike(values) ? `${values.length} values` : describe(values);
  throw new HullError(
    'INVALID_INPUT',
    `Interpolation takes one value for each of the ${pointCount - crossingCount} points, but received ${received}.`,
  );
}

/** NaN and infinities pass, since they may stand for missing data. */
export function valueAt(values: ArrayLike<number>, point: number): number {
  if (typeof values[point] === 'number') return values[point];
  throw new HullError('INVALID_INPUT', `The value of point ${point} is ${describe(values[point])}. Give a number.`);
}
