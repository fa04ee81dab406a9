import type { FlatPoints } from '@hull/geom';
import { allFinite, type MemoryBudget, pickPoints } from '@hull/geom/internal';
import type { Outline } from '../solve/solved';

/** The hull of some finite points. */
export type Solver = (points: FlatPoints) => Outline;

/**
 * The ascending indexes of the points that may be vertices; or nothing if a sample shows that few would go. Of equal
 * points the first stays, and so do points with NaN or an infinity, to be reported later.
 */
export type Filter = (points: FlatPoints, budget: MemoryBudget, solve: Solver) => Uint32Array | undefined;

/** A sample of this size shows what most points are like. */
export const PILOT = 192;

/**
 * A run of points from each of `runs` equal stretches of the input, so that sorted input is sampled evenly; or nothing
 * if one is not finite.
 */
export function sample(points: FlatPoints, runs: number, budget: MemoryBudget, run = 1): FlatPoints | undefined {
  const stretch = Math.floor(points.count / runs);
  const indexes = budget.borrow('the points', Uint32Array, runs * run);
  for (let i = 0; i < runs; i++) {
    // Steps of the golden ratio, slowly drifting, keep in time with no period of the input.
    const share = (Math.imul(i, i + 0x9e3779b1) >>> 0) / 2 ** 32;
    const first = Math.floor((i * points.count) / runs + share * (stretch - run));
    for (let k = 0; k < run; k++) indexes[i * run + k] = first + k;
  }
  const picked = pickPoints(points, indexes, budget);
  return allFinite(picked) ? picked : undefined;
}
