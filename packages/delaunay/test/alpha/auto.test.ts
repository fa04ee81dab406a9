import { seededRandom } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { alphaShape } from '../../src/alpha/alpha-shape';
import { PLACES } from '../constraints/inputs';

function justBelow(x) {
  const double = Float64Array.of(x);
  new BigInt64Array(double.buffer)[0]--;
  return double[0];
}

const isComplete = ({ polygons, simplices, triangulation }) =>
  polygons.length === 1 && new Set(simplices).size === new Set(triangulation.simplices).size;

describe("the radius 'auto'", () => {
  it.each(Object.keys(PLACES))('is the least double that gives one piece with every point, on %s', (name) => {
    for (let seed = 1; seed <= 3; seed++) {
      const random = seededRandom(seed);
      const points = Array.from({ length: 40 }, () => PLACES[name](random));
      const shape = alphaShape(points, { radius: 'auto' });
      expect(isComplete(shape)).toBe(true);
      expect(alphaShape(points, { radius: shape.radius }).simplices).toEqual(shape.simplices);
      for (const radius of [justBelow(shape.radius), 0.9 * shape.radius, 0.5 * shape.radius]) {
        expect(isComplete(alphaShape(points, { radius }))).toBe(false);
      }
    }
  });

  it('keeps the hole in a ring of points', () => {
    const grid = Array.from({ length: 81 }, (_, i) => [6 * (i % 9), 8 * Math.floor(i / 9)]);
    const shape = alphaShape(
      grid.filter(([x, y]) => Math.abs(x - 24) > 12 || Math.abs(y - 32) > 16),
      { radius: 'auto' },
    );
    expect([shape.radius, shape.polygons[0].length]).toEqual([5, 2]);
  });

  it('works in any rank', () => {
    const radiusOf = (points) => alphaShape(points, { radius: 'auto' }).radius;
    expect([
      radiusOf([]),
      radiusOf([[1, 1]]),
      radiusOf([
        [0, 0],
        [1, 0],
        [5, 0],
      ]),
    ]).toEqual([0, 0, 2]);
    expect(
      radiusOf([
        [0, 0, 0],
        [2, 0, 0],
        [0, 4, 0],
        [0, 0, 4],
      ]),
    ).toBe(3);
  });
});
