import { exactDifference, exactDot, lengthOf, ratioToDouble, toIntegerRows } from '@hull/geom/internal';
import { type Chart, vertexAt } from '../measure/chart';
import type { Locator } from './locator';
import { offFlat, onGrid } from './rational-point';

/** Where a ray first meets the boundary of a hull. */
export interface RayHit {
  /** The Euclidean distance from the ray's origin, whatever the length of its direction. */
  readonly distance: number;
  /** The coordinates of the hit, rounded from exact fractions. */
  readonly point: Float64Array;
  /** A facet that holds the point, or -1 where the ray passes through a flat hull from outside its flat. */
  readonly facet: number;
}

/** How far along a ray, in lengths of its direction: a numerator and a positive denominator. */
type Time = readonly [bigint, bigint];

const START: Time = [0n, 1n];
const timeOfZero = (value: bigint, slope: bigint): Time => (slope > 0n ? [-value, slope] : [value, -slope]);

/** Casts a ray in exact arithmetic. A hull of rank 0 has no locator. */
export function castRay(
  chart: Chart,
  locator: Locator | undefined,
  origin: Float64Array,
  direction: Float64Array,
): RayHit | null {
  const { rows, exponent } = toIntegerRows([origin, direction, vertexAt(chart.boundary, 0)]);
  const [from, along, corner] = rows;
  const pointAt = ([top, bottom]: Time): bigint[] => from.map((x, k) => x * bottom + along[k] * top);
  const hitAt = (time: Time, facet: number): RayHit => ({
    distance: lengthOf(Float64Array.from(along, (x) => ratioToDouble(x * time[0], time[1], exponent))),
    point: Float64Array.from(pointAt(time), (x) => ratioToDouble(x, time[1], exponent)),
    facet,
  });
  const sideAt = (time: Time): number =>
    locator ? locator.side(onGrid(chart, locator.exact, pointAt(time), exponent, time[1])) : 0;

  // The ray is `gaps + time · rates` off the hull's flat. It lies in the flat, crosses it at one time, or misses it.
  const gaps = offFlat(chart, exactDifference(from, corner));
  const rates = offFlat(chart, along);
  const leaving = rates.findIndex((rate) => rate !== 0n);
  const crossing = leaving < 0 ? START : timeOfZero(gaps[leaving], rates[leaving]);
  if (crossing[0] < 0n || gaps.some((gap, k) => gap * crossing[1] + rates[k] * crossing[0] !== 0n)) return null;
  let side = sideAt(crossing);
  if (leaving >= 0 || !locator) return side > 0 ? null : hitAt(crossing, -1);

  // Newton's method: go to the plane of a facet that the point is beyond, until it is beyond none. A ray from inside
  // is followed backward from infinity.
  const start = onGrid(chart, locator.exact, from, exponent);
  const heading = onGrid(chart, locator.exact, along, exponent, 0n);
  const isInside = side < 0;
  if (isInside) locator.side(heading);
  let time = START;
  for (; side !== 0; side = sideAt(time)) {
    const { normal, offset } = locator.exact.plane(locator.facet);
    const slope = exactDot(normal, heading.numerators);
    if (!isInside && slope >= 0n) return null;
    time = timeOfZero(exactDot(normal, start.numerators) + offset * start.weight, slope);
  }
  return hitAt(time, locator.facet);
}
