import { expect, it } from 'vitest';
import { convexHull, verifyHull } from '../../src';
import { keyOf } from '../../src/quickhull/kernel/ridges';
import { draw, times } from './inputs';

/** Four indexes whose two pairs have the same sum of keys. */
function collision(limit) {
  const seen = new Map();
  for (let a = 0; a < limit; a++) {
    for (let b = 0; b < a; b++) {
      const key = (keyOf(a) + keyOf(b)) | 0;
      if (seen.has(key)) return [...seen.get(key), a, b];
      seen.set(key, [a, b]);
    }
  }
}

it('links a cone whose different ridges have equal keys', () => {
  const colliding = collision(2000);
  expect(new Set(colliding).size).toBe(4);
  // Six vertices in 4-d, so nearly every pair is an edge; all other points are inside.
  for (let seed = 0; seed < 12; seed++) {
    const corners = draw('sphere', 6, 4, seed);
    const centre = times(4, (k) => corners.reduce((sum, p) => sum + p[k] / 6, 0));
    const points = times(Math.max(...colliding) + 3, () => centre);
    [...colliding, points.length - 1, points.length - 2].forEach((index, i) => {
      points[index] = corners[i];
    });
    expect(verifyHull(points, convexHull(points))).toEqual([]);
  }
});
