import { convexHull } from '@hull/core';
import { dot, generatePoints, orthonormalize, rowAt } from '@hull/geom/internal';
import { scaled, shrunk } from '../workloads/shapes';
import { type Contest, type Runs, timed } from './contest';
import { againstQhull, hullRuns } from './native-qhull';

/** The points turned by a fixed rotation in general position, with the round-off that brings. */
function rotated(points: Float64Array, dimension: number): Float64Array {
  const entries = generatePoints('gaussian', dimension, dimension, 7);
  const axes = Array.from({ length: dimension }, (_, axis) => rowAt(entries, dimension, axis));
  for (let axis = 0; axis < dimension; axis++) orthonormalize(axes[axis], axes.slice(0, axis));
  return points.map((_, i) => dot(axes[i % dimension], rowAt(points, dimension, Math.floor(i / dimension))));
}

const nearTies = (points: Float64Array, dimension: number): Runs =>
  hullRuns(rotated(points, dimension), dimension, { tolerance: 'auto' });

/** What a caller would write without `containsEach`. It leaves a point at the first plane that the point is above. */
function containsByEquations(equations: Float64Array, points: Float64Array): Uint8Array {
  const answers = new Uint8Array(points.length / 3);
  for (let i = 0; i < answers.length; i++) {
    const x = points[3 * i];
    const y = points[3 * i + 1];
    const z = points[3 * i + 2];
    let at = 0;
    while (
      at < equations.length &&
      equations[at] * x + equations[at + 1] * y + equations[at + 2] * z + equations[at + 3] <= 0
    )
      at += 4;
    answers[i] = at === equations.length ? 1 : 0;
  }
  return answers;
}

const containsEach: Contest = {
  id: 'contains-each',
  title: '`containsEach` for 1e6 points in a cube, on the 396 facets of a ball within it',
  peer: 'a plain loop over `equations`',
  floor: 3,
  async prepare(scale) {
    const hull = convexHull(generatePoints('sphere', 200, 3, 1), { dimension: 3 });
    const points = generatePoints('cube', scaled(1e6, scale), 3, 2);
    return {
      ours: () => timed(() => hull.containsEach(points)),
      theirs: () => timed(() => containsByEquations(hull.equations, points)),
    };
  },
};

/** Hulls with a tolerance, and bulk queries on a hull. */
export const ROUNDED_CONTESTS: readonly Contest[] = [
  againstQhull('rotated-cube', "1e5 on the faces of a rotated cube, with `tolerance: 'auto'`", 2, (scale) =>
    nearTies(generatePoints('cube-surface', scaled(1e5, scale), 3), 3),
  ),
  againstQhull('rotated-grid', "a rotated 12⁴ grid, with `tolerance: 'auto'`", 2, (scale) =>
    nearTies(generatePoints('lattice', shrunk(12, scale) ** 4, 4), 4),
  ),
  containsEach,
];
