import { describe, expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import type { Mesh } from '../../src/mesh';
import { canonical, faultsOf, lift, sideOf, simplicesOf } from './certify';
import { coarse, draw, mapped, type Rows } from './inputs';

function subsets(count: number, size: number): Rows {
  if (size === 0) return [[]];
  return Array.from({ length: count }, (_, last) => subsets(last, size - 1).map((rest) => [...rest, last])).flat();
}

/** In general position, every set of points whose lifted hyperplane has all others above it. */
function bruteForce(mesh: Mesh): Rows {
  const lifted = lift(mesh);
  return subsets(mesh.pointCount, mesh.rank + 1).filter((subset) => {
    const side = sideOf(subset.map((i) => lifted[i]));
    return lifted.every((point, i) => subset.includes(i) || side(point) > 0);
  });
}

const SQUARE = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
];

describe.each([false, true])('weights, with furthest %s', (furthest) => {
  it.each([
    [1, 20],
    [2, 20],
    [3, 14],
    [4, 11],
  ])('match brute force in %i dimensions', (dimension, count) => {
    const weights = draw('cube', count, 1, 7).flat();
    const triangulation = delaunay(draw('cube', count, dimension), { weights, furthest });
    const expected = bruteForce(triangulation);
    expect(canonical(simplicesOf(triangulation))).toEqual(canonical(expected));
    expect([...triangulation.omitted]).toEqual([...weights.keys()].filter((i) => !expected.flat().includes(i)));
  });

  it.each([1, 2, 3])('are exact among ties and repeats in %i dimensions', (dimension) => {
    for (let seed = 1; seed <= 10; seed++) {
      const weights = coarse(30, 1, 4, seed + 50).flat();
      expect(faultsOf(delaunay(coarse(30, dimension, 4, seed), { weights, furthest }))).toEqual([]);
    }
  });

  it.each([
    [1e-200, 1e300],
    [1e200, 1e-300],
    [1e150, 1e300],
    [1, Number.MAX_VALUE],
  ])('are exact with coordinates near %d and weights near %d', (length, weight) => {
    const points = mapped(draw('lattice', 16, 2), (x) => x * length);
    const weights = coarse(16, 1, 3).map(([w]) => (w - 1) * weight);
    expect(faultsOf(delaunay(points, { weights, furthest }))).toEqual([]);
  });

  it('change nothing when they are all equal', () => {
    const points = draw('cube', 50, 2);
    const weighted = delaunay(points, { weights: new Array(50).fill(3), furthest });
    expect(weighted.simplices).toEqual(delaunay(points, { furthest }).simplices);
  });

  it('choose among equal points', () => {
    const weights = [1, 5, 5, 0, 0];
    expect([...delaunay(new Array(5).fill([1, 1]), { weights, furthest }).simplices]).toEqual([furthest ? 3 : 1]);
  });
});

describe('a weighted point', () => {
  it('is omitted exactly when its cell has no inside', () => {
    const omitted = (weight: number) => [...delaunay([...SQUARE, [1, 1]], { weights: [0, 0, 0, 0, weight] }).omitted];
    expect(omitted(-2)).toEqual([4]);
    expect(omitted(-2 + 2 ** -52)).toEqual([]);
  });

  it('is represented by a heavier one at its position, and by none when hidden', () => {
    const { representatives } = delaunay([...SQUARE, [0, 0], [1, 1]], { weights: [0, 0, 0, 0, 1, -9] });
    expect([...representatives]).toEqual([4, 1, 2, 3, 4, -1]);
  });

  it('may cancel its lift, so that all lifted points are level', () => {
    const points = draw('lattice', 9, 2);
    const triangulation = delaunay(points, { weights: points.map(([x, y]) => (x - 1) ** 2 + (y - 1) ** 2) });
    expect([...triangulation.omitted]).toEqual([1, 3, 4, 5, 7]);
    expect(faultsOf(triangulation)).toEqual([]);
  });
});
