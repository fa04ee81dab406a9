import type { MemoryBudget } from '@hull/geom/internal';
import { NONE } from '../mesh';
import type { Pattern } from './pattern';
import type { Window } from './window';

/** Copies of sites, moved by vectors of the lattice. Those of one site come together, so ties go the same way for all. */
export interface Images {
  readonly coordinates: Float64Array;
  readonly weights: Float64Array | undefined;
  /** The site of each image. */
  readonly sites: Uint32Array;
  /** For each site, its image in the home cell, or NONE if that was not taken. */
  readonly homes: Int32Array;
}

/** All images of some sites within a window. */
export function imagesWithin(
  pattern: Pattern,
  chosen: Uint32Array,
  { low, high }: Window,
  budget: MemoryBudget,
): Images {
  const { basis, fractions, weights } = pattern;
  const dimension = basis.length;
  // In 2-d the third vector takes no steps.
  const first = new Int32Array(3);
  const last = new Int32Array(3);
  const findSteps = (site: number): number => {
    let count = 1;
    for (let k = 0; k < dimension; k++) {
      first[k] = Math.ceil(low[k] - fractions[site * dimension + k]);
      last[k] = Math.floor(high[k] - fractions[site * dimension + k]);
      count *= last[k] - first[k] + 1;
    }
    return count;
  };

  const total = chosen.reduce((sum, site) => sum + findSteps(site), 0);
  budget.reserve((8 * dimension + 4) * total + 4 * pattern.count, 'the images of the sites');
  const coordinates = new Float64Array(dimension * total);
  const sites = new Uint32Array(total);
  const homes = new Int32Array(pattern.count).fill(NONE);
  const [a, b, c = [0, 0]] = basis;
  let image = 0;
  for (const site of chosen) {
    findSteps(site);
    for (let i = first[0]; i <= last[0]; i++) {
      for (let j = first[1]; j <= last[1]; j++) {
        for (let k = first[2]; k <= last[2]; k++, image++) {
          for (let axis = 0; axis < dimension; axis++) {
            const step = i * a[axis] + j * b[axis] + k * c[axis];
            coordinates[image * dimension + axis] = pattern.sites[site * dimension + axis] + step;
          }
          sites[image] = site;
          if (i === 0 && j === 0 && k === 0) homes[site] = image;
        }
      }
    }
  }
  return { coordinates, weights: weights && new Float64Array(total).map((_, i) => weights[sites[i]]), sites, homes };
}
