import { generatePoints, seededRandom } from '@hull/geom/internal';
import { FAMILIES } from '../workloads/families';
import type { Contest, Runs } from './contest';
import { delaunayRuns, hullRuns } from './native-qhull';

/** The pure elements at energy 0, and compounds of two to four of them in small whole ratios. The energy comes last. */
function phaseDiagram(elements: number, count: number): Float64Array {
  const random = seededRandom(1);
  const below = (limit: number): number => Math.floor(random() * limit);
  const points = new Float64Array(count * elements);
  // The last element's share is implied, so that pure element is the origin.
  for (let element = 0; element + 1 < elements; element++) points[element * elements + element] = 1;
  for (let entry = elements; entry < count; entry++) {
    const atoms: number[] = new Array(elements).fill(0);
    const kinds = 2 + below(3);
    while (atoms.filter((number) => number > 0).length < kinds) atoms[below(elements)] = 1 + below(8);
    const total = atoms.reduce((sum, number) => sum + number);
    points.set([...atoms.slice(0, -1).map((number) => number / total), -random()], entry * elements);
  }
  return points;
}

/** A grid from 1 up, in which a fifth of the points have a coordinate moved to the next double. */
function nudgedGrid(side: number, dimension: number): Float64Array {
  const random = seededRandom(1);
  const points = generatePoints('lattice', side ** dimension, dimension).map((x) => x + 1);
  const bits = new BigUint64Array(points.buffer);
  for (let start = 0; start < points.length; start += dimension) {
    if (random() < 0.2) bits[start + Math.floor(random() * dimension)]++;
  }
  return points;
}

const againstQhull = (id: string, title: string, floor: number, runs: () => Runs): Contest => ({
  id,
  title,
  peer: 'Qhull',
  floor,
  prepare: async () => runs(),
});

/** Structured and high-dimensional hulls and triangulations. */
export const CLIFF_CONTESTS: readonly Contest[] = [
  againstQhull('cube-4d', '5e5 in a 4-d cube', 5, () => hullRuns(generatePoints('cube', 5e5, 4), 4)),
  againstQhull('gaussian-5d', '2e5 Gaussian in 5-d', 4, () => hullRuns(generatePoints('gaussian', 2e5, 5), 5)),
  againstQhull('needle-4d', '2e5 in a 4-d needle', 1, () => hullRuns(FAMILIES.thin(2e5, 4), 4)),
  againstQhull('outlier-4d', '2e5 Gaussian in 4-d, and one far outlier', 2, () =>
    hullRuns(generatePoints('gaussian', 2e5, 4).fill(1e6, 0, 4), 4),
  ),
  againstQhull('phase-6', 'A phase diagram of 6 elements, 1,500 entries', 1, () => hullRuns(phaseDiagram(6, 1500), 6)),
  againstQhull('phase-7', 'A phase diagram of 7 elements, 1,500 entries', 1, () => hullRuns(phaseDiagram(7, 1500), 7)),
  againstQhull('decimal-grid-4d', 'Delaunay of an 8⁴ grid with step 1/7', 1, () =>
    delaunayRuns(
      generatePoints('lattice', 8 ** 4, 4).map((x) => x / 7),
      4,
    ),
  ),
  againstQhull('nudged-grid-4d', 'Delaunay of a 5⁴ grid, a fifth of it moved by an ulp', 1, () =>
    delaunayRuns(nudgedGrid(5, 4), 4),
  ),
];
