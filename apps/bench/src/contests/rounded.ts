import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convexHull } from '@hull/core';
import { dot, generatePoints, orthonormalize, rowAt } from '@hull/geom/internal';
import { PATIENCE } from '../bench/session';
import { startDriver } from '../contenders/driver-process';
import { PEERS } from '../contenders/peers';
import { type Contest, timed } from './contest';

/** The points turned by a fixed rotation in general position, with the round-off that brings. */
function rotated(points: Float64Array, dimension: number): Float64Array {
  const entries = generatePoints('gaussian', dimension, dimension, 7);
  const axes = Array.from({ length: dimension }, (_, axis) => rowAt(entries, dimension, axis));
  for (let axis = 0; axis < dimension; axis++) orthonormalize(axes[axis], axes.slice(0, axis));
  return points.map((_, i) => dot(axes[i % dimension], rowAt(points, dimension, Math.floor(i / dimension))));
}

function nearTies(id: string, title: string, dimension: number, make: () => Float64Array): Contest {
  return {
    id,
    title,
    peer: 'Qhull',
    floor: 2,
    async prepare() {
      const points = rotated(make(), dimension);
      const folder = mkdtempSync(join(tmpdir(), 'hull-rounded-'));
      process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
      const file = join(folder, 'points.bin');
      writeFileSync(file, points);
      const command = [...PEERS.qhull.find().command, 'hull', `${dimension}`, `${points.length / dimension}`, file];
      return {
        ours: () => timed(() => convexHull(points, { dimension, tolerance: 'auto' })),
        async theirs() {
          const driver = await startDriver(command);
          const { milliseconds } = await driver.run(3, PATIENCE);
          await driver.stop();
          return milliseconds;
        },
      };
    },
  };
}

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
  async prepare() {
    const hull = convexHull(generatePoints('sphere', 200, 3, 1), { dimension: 3 });
    const points = generatePoints('cube', 1e6, 3, 2);
    return {
      ours: () => timed(() => hull.containsEach(points)),
      theirs: () => timed(() => containsByEquations(hull.equations, points)),
    };
  },
};

export const ROUNDED_CONTESTS: readonly Contest[] = [
  nearTies('rotated-cube', "1e5 on the faces of a rotated cube, with `tolerance: 'auto'`", 3, () =>
    generatePoints('cube-surface', 1e5, 3, 1),
  ),
  nearTies('rotated-grid', "A rotated 12⁴ grid, with `tolerance: 'auto'`", 4, () =>
    generatePoints('lattice', 12 ** 4, 4, 1),
  ),
  containsEach,
];
