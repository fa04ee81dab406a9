import type { Bounds, FlatPoints } from '@hull/geom';
import { rowAt } from '@hull/geom/internal';
import { ListSupport, NearestFinder } from '../query/nearest-finder';

/** The `most` points that are furthest from the middle of the bounds, the furthest first. */
function furthestPoints({ coordinates, dimension, count }: FlatPoints, { min, max }: Bounds, most: number): number[] {
  const middle = Float64Array.from(min, (low, k) => (low + max[k]) / 2);
  const best: { point: number; square: number }[] = [];
  let floor = -1;
  const trim = (): void => {
    best.sort((a, b) => b.square - a.square).splice(most);
    floor = best[best.length - 1].square;
  };
  for (let point = 0, at = 0; point < count; point++) {
    let square = 0;
    for (let k = 0; k < dimension; k++, at++) square += (coordinates[at] - middle[k]) * (coordinates[at] - middle[k]);
    if (square > floor && best.push({ point, square }) === 8 * most) trim();
  }
  trim();
  return best.map(({ point }) => point);
}

/** Points that are likely to be corners: far from the middle, and beyond the tolerance from the hull of those before. */
export function seedsOf(points: FlatPoints, bounds: Bounds, tolerance: number): number[] {
  const { coordinates, dimension } = points;
  const [first, ...others] = furthestPoints(points, bounds, Math.min(128, 32 + 2 ** (dimension + 1)));
  const finder = new NearestFinder(coordinates, dimension);
  const seeds = new ListSupport(coordinates);
  seeds.members.push(first);
  for (const point of others) {
    const distance = finder.find(rowAt(coordinates, dimension, point), seeds, first, tolerance, tolerance);
    if (distance > tolerance) seeds.members.push(point);
  }
  return seeds.members;
}
