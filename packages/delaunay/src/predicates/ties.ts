// Cheap proofs that a determinant is zero, which spare grids the adaptive arithmetic.
import { gridExponent, powerOfTwo } from '@hull/geom/internal';

/** The coarsest power-of-two grid that holds some tame coordinates, found when it is first needed. */
export class Lattice {
  readonly #coordinates: Float64Array;
  /** Entry `n` is half the grid's spacing to the power `n`. */
  #halfSteps: Float64Array | undefined = undefined;

  constructor(coordinates: Float64Array) {
    this.#coordinates = coordinates;
  }

  /**
   * Whether a determinant that was computed as at most `bound`, with at most that error, must be zero. Its true value
   * is a multiple of the spacing to the power `degree`, so it cannot be small otherwise.
   */
  provesZero(bound: number, degree: number): boolean {
    this.#halfSteps ??= this.#measure();
    return bound < this.#halfSteps[degree];
  }

  #measure(): Float64Array {
    const exponent = gridExponent(this.#coordinates);
    return Float64Array.from({ length: 6 }, (_, degree) => powerOfTwo(degree * exponent - 1));
  }
}

/** Whether the points at five offsets take no more than two values on an axis. */
export function hasTwoValues(
  coordinates: Float64Array,
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  axis: number,
): boolean {
  const first = coordinates[a + axis];
  const u = coordinates[b + axis];
  const v = coordinates[c + axis];
  const w = coordinates[d + axis];
  const x = coordinates[e + axis];
  const second = u !== first ? u : v !== first ? v : w !== first ? w : x;
  return (v === first || v === second) && (w === first || w === second) && (x === first || x === second);
}
