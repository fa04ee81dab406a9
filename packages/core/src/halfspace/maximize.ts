import { EPSILON, exactDot, type IntegerRow, ratioToDouble, toIntegerRows } from '@hull/geom/internal';
import type { Generator } from './generators';
import type { Region } from './region';
import { roundDirection } from './rounding';

/** The answer to a linear program: the greatest `value` of `direction · x` over a region, and where it is reached. */
export type Optimum =
  | { readonly status: 'optimal'; readonly value: number; readonly point: Float64Array; readonly ray?: undefined }
  /** `value` is `Infinity`: it grows without end along the unit vector `ray`, from any point of the region. */
  | { readonly status: 'unbounded'; readonly value: number; readonly point?: undefined; readonly ray: Float64Array }
  /** `value` is `-Infinity`. */
  | { readonly status: 'empty'; readonly value: number; readonly point?: undefined; readonly ray?: undefined };

export function maximize({ dual, generators, vertexCount, rank }: Region, direction: Float64Array): Optimum {
  if (rank < 0) return { status: 'empty', value: -Infinity };
  const { rows, exponent } = toIntegerRows([direction]);
  const gain = (vector: IntegerRow): bigint => exactDot(rows[0], vector);

  const rays = generators.slice(vertexCount).map(({ exact }) => exact);
  const lines = dual.lines.map((line) => (gain(line) < 0n ? line.map((x) => -x) : line));
  const ray = [...rays, ...lines].find((vector) => gain(vector) > 0n);
  if (ray) return { status: 'unbounded', value: Infinity, ray: Float64Array.from(roundDirection(ray)) };

  const weight = ({ exact }: Generator): bigint => exact[direction.length];
  const best = contenders(generators, vertexCount, direction).reduce((a, b) =>
    gain(b.exact) * weight(a) > gain(a.exact) * weight(b) ? b : a,
  );
  const value = ratioToDouble(gain(best.exact), weight(best), exponent) + 0;
  return { status: 'optimal', value, point: Float64Array.from(best.coordinates) };
}

/** The vertices that floating point cannot rule out. One whose value overflows is never ruled out. */
function contenders(generators: readonly Generator[], vertexCount: number, direction: Float64Array): Generator[] {
  const ceilings = new Float64Array(vertexCount);
  let floor = -Infinity;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const { coordinates } = generators[vertex];
    let value = 0;
    let size = 0;
    for (let k = 0; k < direction.length; k++) {
      value += direction[k] * coordinates[k];
      // The constants cover a coordinate, or a product, that underflowed.
      size += Math.abs(direction[k]) * (Math.abs(coordinates[k]) + 2 ** -1000) + 2 ** -1000;
    }
    const error = 2 * (direction.length + 4) * EPSILON * size;
    ceilings[vertex] = value + error;
    if (value - error > floor) floor = value - error;
  }
  return generators.filter((_, vertex) => vertex < vertexCount && !(ceilings[vertex] < floor));
}
