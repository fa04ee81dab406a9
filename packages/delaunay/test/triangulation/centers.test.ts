import { exactDeterminant, exactDifference, exactDot, ratioToDouble, toIntegerRows, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { delaunay } from '../../src/delaunay';
import { cosphericalTest } from '../../src/simplex/cospherical';
import { voronoi } from '../../src/voronoi/voronoi';
import { lift, sideOf, simplicesOf } from './certify';
import { coarse, draw, HARD, type Rows } from './inputs';

/** By Cramer's rule on the coefficients of the edges. */
function trueCenter(corners: Rows): number[] {
  const { rows, exponent } = toIntegerRows(corners);
  const edges = rows.slice(1).map((row) => exactDifference(row, rows[0]));
  const gram = edges.map((a) => edges.map((b) => 2n * exactDot(a, b)));
  const squares = edges.map((edge) => exactDot(edge, edge));
  const shares = edges.map((_, i) => exactDeterminant(gram.with(i, squares)));
  const whole = exactDeterminant(gram);
  const numerator = (k: number) => edges.reduce((sum, edge, i) => sum + shares[i] * edge[k], rows[0][k] * whole);
  return rows[0].map((_, k) => ratioToDouble(numerator(k), whole, exponent));
}

describe.each([
  [2, 45],
  [3, 30],
  [4, 30],
])('in %i dimensions', (dimension, count) => {
  it.each(Object.keys(HARD))('circumcenters are right to 1e-11 of the radius on %s', (name) => {
    const points = HARD[name](count, dimension);
    const triangulation = delaunay(points);
    const centers = toRows(triangulation.circumcenters, triangulation.dimension);
    const wrong = simplicesOf(triangulation).filter((simplex, i) => {
      const expected = trueCenter(simplex.map((vertex) => points[vertex]));
      const slack = Math.hypot(...expected.map((x, k) => x * 1e-11 - points[simplex[0]][k] * 1e-11));
      const isRight = (x: number, k: number) => Math.abs(x - centers[i][k]) <= slack + Math.abs(x) * 2 ** -51;
      return !expected.every((x, k) => x === centers[i][k] || (Number.isFinite(x) && isRight(x, k)));
    });
    expect(wrong).toEqual([]);
  });

  it.each(['uniform points', 'a thin slab', 'a tilted flat'])(
    'Voronoi vertices are the very circumcenters on %s',
    (name) => {
      const { vertices, vertexOfSimplex, triangulation } = voronoi(HARD[name](count, dimension));
      const centers = toRows(triangulation.circumcenters, triangulation.dimension);
      const firsts = centers.filter((_, simplex) => vertexOfSimplex.indexOf(vertexOfSimplex[simplex]) === simplex);
      expect(toRows(vertices, triangulation.dimension)).toEqual(firsts);
    },
  );

  it.each([false, true])('neighbors are found cospherical exactly when they are, with weights %s', (isWeighted) => {
    const answers = new Set<boolean>();
    for (const name of ['a lattice of tenths', 'a turned lattice', 'repeats and ties', 'a tilted flat']) {
      const points = HARD[name](count, dimension);
      const triangulation = delaunay(points, { weights: isWeighted ? coarse(count, 1, 2).flat() : undefined });
      const isCospherical = cosphericalTest(triangulation);
      const lifted = lift(triangulation);
      const simplices = simplicesOf(triangulation);
      const expected = Array.from(triangulation.neighbors, (neighbor, slot) => {
        const side = sideOf(simplices[Math.floor(slot / (dimension + 1))].map((vertex) => lifted[vertex]));
        return neighbor >= 0 && simplices[neighbor].every((vertex) => side(lifted[vertex]) === 0);
      });
      expect(simplices.flatMap((simplex, i) => simplex.map((_, k) => isCospherical(i, k)))).toEqual(expected);
      for (const answer of expected) answers.add(answer);
    }
    expect(answers.size).toBe(2);
  });

  it('a power centre has the same power to each vertex', () => {
    const points = draw('cube', count, dimension);
    const weights = draw('cube', count, 1, 5).map(([w]) => w / 10);
    const triangulation = delaunay(points, { weights });
    const centers = toRows(triangulation.circumcenters, dimension);
    for (const [i, simplex] of simplicesOf(triangulation).entries()) {
      const powers = simplex.map((v) => points[v].reduce((sum, x, k) => sum + (x - centers[i][k]) ** 2, -weights[v]));
      expect(Math.max(...powers) - Math.min(...powers)).toBeLessThan(1e-11 * (1 + powers[0]));
    }
  });
});

it('finds a power centre in integers when doubles overflow', () => {
  const { circumcenters } = delaunay(
    [
      [0, 0],
      [2 ** 512, 0],
      [0, 2 ** 512],
    ],
    { weights: [0, 2 ** 1023, 0] },
  );
  expect([...circumcenters]).toEqual([2 ** 510, 2 ** 511]);
});
