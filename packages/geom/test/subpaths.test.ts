import { describe, expect, it } from 'vitest';
import { DISTRIBUTIONS, randomPoints, seededRandom } from '../src/distributions';
import { toRows } from '../src/points/flat-points';
import { inSphere, orientation } from '../src/predicates';
import { addMultiple, cross, difference, dot, lengthOf, normalize, orthonormalize, rowAt } from '../src/vectors';

describe('predicates', () => {
  it.each([1, 2, 3, 4, 7, 12])('places points against a %i-d sphere, at any scale and in any order', (dimension) => {
    for (const scale of [1, 2 ** -1000, 2 ** 1000]) {
      const along = (axis: number, x: number) =>
        Array.from({ length: dimension }, (_, k) => (k === axis ? x * scale : 0));
      const simplex = [along(0, -1), ...Array.from({ length: dimension }, (_, axis) => along(axis, 1))];
      const mirrored = [simplex[1], simplex[0], ...simplex.slice(2)];
      expect(orientation(mirrored) * orientation(simplex)).toBe(-1);
      for (const corners of [simplex, mirrored]) {
        const sides = [0, -1 + 2 ** -53, -1, -1 - 2 ** -52, 9].map((x) => inSphere(corners, along(dimension - 1, x)));
        expect(sides).toEqual([1, 1, 0, -1, -1]);
      }
    }
  });

  it('takes points in any form', () => {
    expect(inSphere([0, 0, 2, 0, 0, 2], { x: 2, y: 2 }, { dimension: 2 })).toBe(0);
  });

  it('refuses what fixes no sphere', () => {
    const options = { dimension: 2 };
    expect(() => inSphere([0, 0, 1, 1], [0, 0], options)).toThrow(/takes 3 points, not 2/);
    expect(() => inSphere([0, 0, 1, 1, 2, 2], [0, 1], options)).toThrow(/one hyperplane/);
    expect(() => inSphere([0, 0, 1, 0, 0, 1], [0, 1, 2], options)).toThrow(/The point has 3 coordinates/);
  });
});

describe('vectors', () => {
  it('multiplies, adds and subtracts', () => {
    expect(dot([1, 2, 3], [4, 5, 6])).toBe(32);
    expect([...cross([1, 2, 3], [4, 5, 6])]).toEqual([-3, 6, -3]);
    expect([...difference([4, 5], [1, 3])]).toEqual([3, 2]);
    const rows = Float64Array.of(1, 2, 3, 4);
    addMultiple(rowAt(rows, 2, 1), [1, -1], 10);
    expect([...rows]).toEqual([1, 2, 13, -6]);
  });

  it.each([1, 2 ** -700, 2 ** 700])('measures at the scale %d', (scale) => {
    expect(lengthOf([3 * scale, 4 * scale])).toBe(5 * scale);
    expect([...normalize([3 * scale, 4 * scale])]).toEqual([0.6, 0.8]);
  });

  it('extends an orthonormal basis', () => {
    const vector = Float64Array.of(7, 3, 4);
    expect(orthonormalize(vector, [Float64Array.of(1, 0, 0)])).toBe(5);
    expect([...vector]).toEqual([0, 0.6, 0.8]);
  });
});

describe('distributions', () => {
  it.each(DISTRIBUTIONS)('draws the same finite %s points again', (name) => {
    const points = randomPoints(name, 20);
    expect(points).toHaveLength(3 * (name === 'inscribed' ? 28 : 20));
    expect(points.every(Number.isFinite)).toBe(true);
    expect(randomPoints(name, 20, { dimension: 3, seed: 1 })).toEqual(points);
  });

  it('follows the seed and the dimension', () => {
    const points = randomPoints('sphere', 9, { dimension: 5, seed: 2 });
    expect(toRows(points, 5).map(lengthOf)).toEqual(Array(9).fill(expect.closeTo(1, 14)));
    expect(points).not.toEqual(randomPoints('sphere', 9, { dimension: 5 }));
    expect(randomPoints('cube', 1, { seed: 7 })[0]).toBe(2 * seededRandom(7)() - 1);
  });

  it.each([
    ['torus', 1, {}, 'INVALID_INPUT'],
    ['cube', 1.5, {}, 'INVALID_INPUT'],
    ['cube', 1, { dimension: 0 }, 'INVALID_OPTION'],
    ['inscribed', 1, { dimension: 60 }, 'LIMIT_EXCEEDED'],
  ])('refuses %s, %d, %o', (name, count, options, code) => {
    expect(() => randomPoints(name as never, count, options)).toThrow(expect.objectContaining({ code }));
  });
});
