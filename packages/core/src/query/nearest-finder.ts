import { dot, EPSILON, lengthOf } from '@hull/geom/internal';
import { Corral } from './corral';

/** The points that a search may use. */
export interface Support {
  /** The number of a point that is furthest in a direction, but for round-off. */
  estimate(direction: Float64Array): number;
}

/** Some of the points, looked at one by one. */
export class ListSupport implements Support {
  members: number[] = [];
  readonly #coordinates: Float64Array;

  constructor(coordinates: Float64Array) {
    this.#coordinates = coordinates;
  }

  estimate(direction: Float64Array): number {
    const coordinates = this.#coordinates;
    const { members } = this;
    const { length } = direction;
    const first = members[0] * length;
    let best = members[0];
    let most = 0;
    for (let i = 1; i < members.length; i++) {
      let value = 0;
      for (let k = 0; k < length; k++)
        value += direction[k] * (coordinates[members[i] * length + k] - coordinates[first + k]);
      if (!(value > most)) continue;
      most = value;
      best = members[i];
    }
    return best;
  }
}

/** Wolfe's algorithm (Finding the nearest point in a polytope, 1976). A search allocates nothing. */
export class NearestFinder {
  /** After a search, the points and weights that make the nearest point. */
  corral: Corral;
  /** Coordinates are divided by this power of two, which keeps their differences in range. */
  unit = 1;
  readonly #coordinates: Float64Array;
  #trial: Corral;
  readonly #direction: Float64Array;
  readonly #step: Float64Array;

  constructor(coordinates: Float64Array, dimension: number) {
    this.#coordinates = coordinates;
    this.corral = new Corral(coordinates, dimension);
    this.#trial = new Corral(coordinates, dimension);
    this.#direction = new Float64Array(dimension);
    this.#step = new Float64Array(dimension);
  }

  /**
   * The distance from the target to the hull of the points of `support`, of which `start` is one. The search ends
   * early once the distance is known to be under `least` or over `most`.
   */
  find(target: Float64Array, support: Support, start: number, least = 0, most = Infinity): number {
    const { unit } = this;
    const direction = this.#direction;
    this.corral.reset(start);
    this.corral.offsetTo(target, 0, unit, direction);
    // A target too far off for any step to be computed still gets the point that faces it.
    this.corral.reset(support.estimate(direction));
    let distance = this.corral.descend(target, unit);
    // A step may lose a little, so the least distance so far is kept apart.
    let closest = distance;
    // A step across a thin hull may seem to lose this much, and yet lead on to a gain.
    const noise = 4 * EPSILON * distance;
    // In exact arithmetic each step comes closer. Round-off can hide a gain, or lead in a circle, so patience is limited.
    const patience = 8 + 2 * target.length;
    for (let idle = 0; closest * unit > least && idle < patience; idle++) {
      const { corral } = this;
      if (corral.size > target.length) break;
      for (let k = 0; k < direction.length; k++) direction[k] = corral.gap[k] / distance;
      const next = support.estimate(direction);
      const gain = this.#gainAt(next);
      if (gain === 0 || (distance - gain) * unit > most) break;
      this.#trial.extend(corral, next);
      const closer = this.#trial.descend(target, unit);
      if (!(closer <= closest * (1 + 1e-9) + noise)) break;
      this.corral = this.#trial;
      this.#trial = corral;
      distance = closer;
      if (distance < closest) idle = 0;
      closest = Math.min(closest, distance);
    }
    return lengthOf(this.corral.gap) * unit;
  }

  /** The nearest point of the last search, for the corral's own weights or others. */
  point(weights: Float64Array = this.corral.weights): Float64Array {
    const { corral, unit } = this;
    const step = this.#step;
    const sum = new Float64Array(step.length);
    for (let i = 1; i < corral.size; i++) {
      corral.offsetTo(this.#coordinates, corral.corners[i] * step.length, unit, step);
      for (let k = 0; k < step.length; k++) sum[k] += weights[i] * step[k];
    }
    return sum.map((x, k) => (this.#coordinates[corral.corners[0] * step.length + k] / unit + x) * unit);
  }

  /** How much further than the corral a new point lies toward the target; 0 if that is lost in round-off. */
  #gainAt(point: number): number {
    const { corral } = this;
    const step = this.#step;
    for (let i = 0; i < corral.size; i++) if (corral.corners[i] === point) return 0;
    corral.offsetTo(this.#coordinates, point * step.length, this.unit, step);
    let noise = 0;
    for (let k = 0; k < step.length; k++) noise += 4 * EPSILON * Math.abs(step[k] * this.#direction[k]);
    const gain = dot(step, this.#direction);
    return gain > noise ? gain : 0;
  }
}
