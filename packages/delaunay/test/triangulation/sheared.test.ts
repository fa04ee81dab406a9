import { MemoryBudget, toDouble } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { LiftedPoints } from '../../src/lifted/lifted-points';
import { sheared } from '../../src/lifted/sheared-points';
import { faultsOf } from './certify';
import { coarse, draw } from './inputs';

const needle = (points, width) => points.map((p) => p.map((x, axis) => (axis === 0 ? x : p[0] + x * width)));
const slab = (points, width) => points.map(([x, ...rest]) => [x * width + 0.3 * rest[0] - rest[2], ...rest]);

describe.each([1e-2, 1e-6, 1e-12, 1e-15])('slanted sites of width %d', (width) => {
  const inputs = [needle, slab].flatMap((shape) => [shape(draw('cube', 24, 4), width), shape(coarse(24, 4, 3), width)]);

  it('are triangulated exactly', () => {
    for (const points of inputs) {
      expect(faultsOf(delaunay(points))).toEqual([]);
      expect(faultsOf(delaunay(points, { furthest: true }))).toEqual([]);
      expect(faultsOf(delaunay(points, { weights: points.map((_, i) => (i % 3) * width) }))).toEqual([]);
    }
  });

  it('stay within their error bounds when they are sheared', () => {
    for (const points of inputs) {
      const lifted = new LiftedPoints(delaunay(points), new MemoryBudget());
      const rows = sheared(lifted, new MemoryBudget());
      if (width > 1e-12) expect(rows).not.toBe(lifted);
      for (let point = 0; point < rows.count; point++) {
        for (const [axis, integer] of rows.row(point).entries()) {
          const truth = toDouble(integer, rows.exponents[axis]);
          const miss = Math.abs(truth - rows.coordinates[point * rows.dimension + axis]);
          expect(miss).toBeLessThanOrEqual(rows.errors[axis] + 2 ** -52 * Math.abs(truth));
        }
      }
    }
  });
});

it('leaves round sites as they are', () => {
  const lifted = new LiftedPoints(delaunay(draw('cube', 30, 4)), new MemoryBudget());
  expect(sheared(lifted, new MemoryBudget())).toBe(lifted);
});
