import { lengthOf } from '@hull/geom/internal';
import type { Pattern } from './pattern';

/** In fractions: far more than the round-off of a fraction, a Voronoi vertex or a radius. */
export const SLACK = 2 ** -20;

/** A box of fractions round some sites. Every image within it is taken, of the sites that can matter. */
export interface Window {
  readonly low: readonly number[];
  readonly high: readonly number[];
  /** For each fraction, whether the box is so wide that no image that matters can be beyond it on that side. */
  readonly isAmple: readonly boolean[];
}

/**
 * The box that reaches the distance `margin` beyond the sites, or less where nothing that far can matter. `rings` is 1
 * if only their neighbors do, and 2 if the neighbors of those do too.
 */
export function windowAround(
  { lattice, fractions }: Pattern,
  sites: Uint32Array,
  margin: number,
  rings: number,
): Window {
  const { dimension } = lattice;
  const window = { low: [] as number[], high: [] as number[], isAmple: [] as boolean[] };
  for (const [k, neighborReach] of lattice.neighborReach().entries()) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < sites.length; i++) {
      const fraction = fractions[sites[i] * dimension + k];
      if (fraction < low) low = fraction;
      if (fraction > high) high = fraction;
    }
    const most = rings * neighborReach;
    const reach = Math.min(margin * lengthOf(lattice.duals[k]), most);
    window.low.push(low - reach - 2 * SLACK);
    window.high.push(high + reach + 2 * SLACK);
    window.isAmple.push(reach === most);
  }
  return window;
}
