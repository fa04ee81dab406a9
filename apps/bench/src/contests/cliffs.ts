import { generatePoints, seededRandom } from '@hull/geom/internal';
import { FAMILIES } from '../workloads/families';
import { scaled, shrunk } from '../workloads/shapes';
import type { Contest } from './contest';
import { againstQhull, delaunayRuns, hullRuns } from './native-qhull';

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

/** Structured and high-dimensional hulls and triangulations. */
export const CLIFF_CONTESTS: readonly Contest[] = [
  againstQhull('cube-4d', '5e5 in a 4-d cube', 5, (scale) =>
    hullRuns(generatePoints('cube', scaled(5e5, scale), 4), 4),
  ),
  againstQhull('gaussian-5d', '2e5 Gaussian in 5-d', 4, (scale) =>
    hullRuns(generatePoints('gaussian', scaled(2e5, scale), 5), 5),
  ),
  againstQhull('needle-4d', '2e5 in a 4-d needle', 1, (scale) => hullRuns(FAMILIES.thin(scaled(2e5, scale), 4), 4)),
  againstQhull('outlier-4d', '2e5 Gaussian in 4-d, and one far outlier', 2, (scale) =>
    hullRuns(generatePoints('gaussian', scaled(2e5, scale), 4).fill(1e6, 0, 4), 4),
  ),
  ...[6, 7].map((elements) =>
    againstQhull(`phase-${elements}`, `a phase diagram of ${elements} elements, 1,500 entries`, 1, (scale) =>
      hullRuns(phaseDiagram(elements, scaled(1500, scale)), elements),
    ),
  ),
  againstQhull('decimal-grid-4d', 'Delaunay of an 8⁴ grid with step 1/7', 1, (scale) => {
    const grid = generatePoints('lattice', shrunk(8, scale) ** 4, 4);
    return delaunayRuns(
      grid.map((x) => x / 7),
      4,
    );
  }),
  againstQhull('nudged-grid-4d', 'Delaunay of a 5⁴ grid, a fifth of it moved by an ulp', 1, (scale) =>
    delaunayRuns(nudgedGrid(shrunk(5, scale), 4), 4),
  ),
];
