import type { ScaledPoints } from '../points/scaled-points';
import { orthonormalize } from '../vectors/doubles';

/** An extreme point this far from the flat so far is good enough; otherwise every point is looked at. */
const WIDE_ENOUGH = 0.1;
/** Closer to the flat than this, a distance is round-off. */
const NOISE = 2 ** -46;

/** The flat through the points chosen so far, in floating point. */
class Flat {
  private readonly basis: Float64Array[] = [];
  private readonly points: ScaledPoints;
  private readonly origin: number;
  private readonly offset: Float64Array;

  constructor(points: ScaledPoints, origin: number) {
    this.points = points;
    this.origin = origin;
    this.offset = new Float64Array(points.dimension);
  }

  add(point: number): void {
    this.squaredDistance(point);
    const direction = this.offset.slice();
    orthonormalize(direction, this.basis);
    this.basis.push(direction);
  }

  /** Leaves in `offset` the way from the flat to the point. */
  squaredDistance(point: number): number {
    const { coordinates, dimension } = this.points;
    const { offset, basis, origin } = this;
    for (let k = 0; k < dimension; k++)
      offset[k] = coordinates[point * dimension + k] - coordinates[origin * dimension + k];
    for (let i = 0; i < basis.length; i++) {
      const direction = basis[i];
      let along = 0;
      for (let k = 0; k < dimension; k++) along += offset[k] * direction[k];
      for (let k = 0; k < dimension; k++) offset[k] -= along * direction[k];
    }
    let sum = 0;
    for (let k = 0; k < dimension; k++) sum += offset[k] * offset[k];
    return sum;
  }

  /** The furthest of the candidates, or of all points, if it is beyond `least`; or else -1. */
  furthest(least: number, candidates?: readonly number[]): number {
    const count = candidates ? candidates.length : this.points.count;
    let best = -1;
    for (let i = 0, top = least * least; i < count; i++) {
      const point = candidates ? candidates[i] : i;
      const distance = this.squaredDistance(point);
      if (distance > top) {
        top = distance;
        best = point;
      }
    }
    return best;
  }
}

/** Points that seem independent and far apart, with extreme coordinates where those will do. Nothing is proven. */
export function wideSimplex(points: ScaledPoints): number[] {
  const simplex = [points.extremes[2 * (points.varying[0] ?? 0)]];
  const flat = new Flat(points, simplex[0]);
  while (simplex.length <= points.varying.length) {
    let next = flat.furthest(WIDE_ENOUGH, points.extremes);
    if (next < 0) next = flat.furthest(NOISE);
    if (next < 0) break;
    flat.add(next);
    simplex.push(next);
  }
  return simplex;
}
