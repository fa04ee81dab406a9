import {
  EPSILON,
  exactDot,
  type IntegerRow,
  negate,
  ratioToDouble,
  rowAt,
  toIntegerRows,
  UNDERFLOW,
} from '@hull/geom/internal';
import type { Region } from './region';
import { roundDirection } from './rounding';

/** The answer to a linear program: the greatest `value` of `direction · x` over a region, and where it is reached. */
export type Optimum =
  | { readonly status: 'optimal'; readonly value: number; readonly point: Float64Array; readonly ray?: undefined }
  /** `value` is `Infinity`: it grows without end along the unit vector `ray`, from any point of the region. */
  | { readonly status: 'unbounded'; readonly value: number; readonly point?: undefined; readonly ray: Float64Array }
  /** `value` is `-Infinity`. */
  | { readonly status: 'empty'; readonly value: number; readonly point?: undefined; readonly ray?: undefined };

export function maximize(region: Region, direction: Float64Array): Optimum {
  const { rays, generators, vertexCount, rank, coordinates } = region;
  if (rank < 0) return { status: 'empty', value: -Infinity };
  const { rows, exponent } = toIntegerRows([direction]);
  const gain = (vector: IntegerRow): bigint => exactDot(rows[0], vector);
  const coordinatesOf = (generator: number): Float64Array => rowAt(coordinates, direction.length, generator).slice();

  for (let generator = vertexCount; generator < generators.length; generator++) {
    const { value, error } = estimate(coordinates, generator, direction);
    if (!(value < -error) && gain(rays.whole(generators[generator])) > 0n) {
      return { status: 'unbounded', value: Infinity, ray: coordinatesOf(generator) };
    }
  }
  const line = rays.system.lines.find((vector) => gain(vector) !== 0n);
  if (line) {
    const ray = Float64Array.from(roundDirection(gain(line) < 0n ? negate(line) : line));
    return { status: 'unbounded', value: Infinity, ray };
  }

  let best = { vertex: -1, gain: 0n, weight: 0n };
  for (const vertex of contenders(region, direction)) {
    const exact = rays.whole(generators[vertex]);
    const rival = { vertex, gain: gain(exact), weight: exact[direction.length] };
    if (best.vertex < 0 || rival.gain * best.weight > best.gain * rival.weight) best = rival;
  }
  const value = ratioToDouble(best.gain, best.weight, exponent) + 0;
  return { status: 'optimal', value, point: coordinatesOf(best.vertex) };
}

/** `direction · generator` from its rounded coordinates, and how far that may be off. */
function estimate(
  coordinates: Float64Array,
  generator: number,
  direction: Float64Array,
): { value: number; error: number } {
  let value = 0;
  let size = 0;
  for (let k = 0; k < direction.length; k++) {
    const coordinate = coordinates[generator * direction.length + k];
    value += direction[k] * coordinate;
    size += Math.abs(direction[k]) * (Math.abs(coordinate) + UNDERFLOW) + UNDERFLOW;
  }
  return { value, error: 2 * (direction.length + 4) * EPSILON * size };
}

/** The vertices that floating point cannot rule out. One whose value overflows is never ruled out. */
function* contenders({ coordinates, vertexCount }: Region, direction: Float64Array): Generator<number> {
  const ceilings = new Float64Array(vertexCount);
  let floor = -Infinity;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const { value, error } = estimate(coordinates, vertex, direction);
    ceilings[vertex] = value + error;
    if (value - error > floor) floor = value - error;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) if (!(ceilings[vertex] < floor)) yield vertex;
}
