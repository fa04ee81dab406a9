import { type IntegerRow, ratioToDouble } from '@hull/geom/internal';

// Adding 0 turns the -0 of an underflow into 0.

/** The point x / t of an exact (x, t). */
export function roundPoint(exact: IntegerRow): number[] {
  const weight = exact[exact.length - 1];
  return exact.slice(0, -1).map((x) => ratioToDouble(x, weight) + 0);
}

/** The unit vector along an exact (x, 0). */
export function roundDirection(exact: IntegerRow): number[] {
  // Dividing first makes the rounding the same for every multiple of x.
  const size = exact.reduce((sum, x) => sum + (x < 0n ? -x : x), 0n);
  const scaled = exact.slice(0, -1).map((x) => ratioToDouble(x, size));
  const length = Math.hypot(...scaled);
  return scaled.map((x) => x / length + 0);
}
