import { exponentAbove, isInSafeRange, scaleByPowerOfTwo } from '@hull/geom/internal';

/** Whether the predicates can take these coordinates as they are, without overflow or underflow. */
export function allInSafeRange(coordinates: Float64Array): boolean {
  for (let i = 0; i < coordinates.length; i++) if (!isInSafeRange(coordinates[i])) return false;
  return true;
}

/**
 * The coordinates times a power of two that makes each one safe for the predicates of this folder, which do not guard
 * against overflow or underflow. That is the same array when they are safe already, and undefined when their sizes
 * are too far apart.
 */
export function scaleToSafeRange(coordinates: Float64Array): Float64Array | undefined {
  let least = Infinity;
  let most = 0;
  for (let i = 0; i < coordinates.length; i++) {
    const size = Math.abs(coordinates[i]);
    if (size > most) most = size;
    if (size < least && size > 0) least = size;
  }
  if (most === 0 || (isInSafeRange(least) && isInSafeRange(most))) return coordinates;
  const shift = -Math.round((exponentAbove(least) + exponentAbove(most)) / 2);
  if (!isInSafeRange(scaleByPowerOfTwo(least, shift)) || !isInSafeRange(scaleByPowerOfTwo(most, shift)))
    return undefined;
  return coordinates.map((x) => scaleByPowerOfTwo(x, shift));
}
