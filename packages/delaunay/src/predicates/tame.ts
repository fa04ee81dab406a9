import { exponentAbove, gridExponent, isTame, powerOfTwo, scaleByPowerOfTwo } from '@hull/geom/internal';

/**
 * The coordinates times a power of two that makes each one safe for the predicates of this folder, which do not guard
 * against overflow or underflow. That is the same array when they are safe already, and undefined when their sizes
 * are too far apart.
 */
export function tame(coordinates: Float64Array): Float64Array | undefined {
  let least = Infinity;
  let most = 0;
  for (let i = 0; i < coordinates.length; i++) {
    const size = Math.abs(coordinates[i]);
    if (size > most) most = size;
    if (size < least && size > 0) least = size;
  }
  if (most === 0 || (isTame(least) && isTame(most))) return coordinates;
  const shift = -Math.round((exponentAbove(least) + exponentAbove(most)) / 2);
  if (!isTame(scaleByPowerOfTwo(least, shift)) || !isTame(scaleByPowerOfTwo(most, shift))) return undefined;
  return coordinates.map((x) => scaleByPowerOfTwo(x, shift));
}

/** The coarsest power-of-two grid that holds some tame coordinates, found when it is first needed. */
export class Lattice {
  private readonly coordinates: Float64Array;
  /** Entry `n` is half the grid's spacing to the power `n`. */
  private halfSteps: Float64Array | undefined = undefined;

  constructor(coordinates: Float64Array) {
    this.coordinates = coordinates;
  }

  /**
   * Whether a determinant that was computed as at most `bound`, with at most that error, must be zero. Its true value
   * is a multiple of the spacing to the power `degree`, so it cannot be small otherwise.
   */
  provesZero(bound: number, degree: number): boolean {
    this.halfSteps ??= this.measure();
    return bound < this.halfSteps[degree];
  }

  private measure(): Float64Array {
    const exponent = gridExponent(this.coordinates);
    return Float64Array.from({ length: 6 }, (_, degree) => powerOfTwo(degree * exponent - 1));
  }
}
