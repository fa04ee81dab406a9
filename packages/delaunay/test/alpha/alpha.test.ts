import {
  exactDeterminant,
  exactDifference,
  exactDot,
  orientationOfRows,
  seededRandom,
  toIntegerRows,
  toRows,
} from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { type AlphaShape, type AlphaShapeOptions, alphaShape } from '../../src';
import { ascending, FAMILIES, grid, minus, sitesOf, sum, times } from '../voronoi/sites';

/** The Cayley-Menger formula: r² = -det(D) / 2 det(D bordered by ones), for the squared distances D. */
function isWithin(simplex: number[][], radius: number) {
  const [[r], ...rows] = toIntegerRows([[radius], ...simplex]).rows;
  const squares = rows.map((a) => rows.map((b) => exactDot(exactDifference(a, b), exactDifference(a, b))));
  const bordered = exactDeterminant([[0n, ...rows.map(() => 1n)], ...squares.map((row) => [1n, ...row])]);
  return -exactDeterminant(squares) * bordered <= 2n * r * r * bordered * bordered;
}

/** The volume that oriented facets enclose, summed exactly. */
function enclosed(points: number[][], facets: number[][]) {
  const { rows, exponent } = toIntegerRows(points);
  const total = facets.reduce((all, facet) => all + exactDeterminant(facet.map((k) => rows[k])), 0n);
  const excess = Math.max(0, total.toString(2).length - 64);
  const scaled = Number(total >> BigInt(excess)) * 2 ** (excess + exponent * points[0].length);
  return points[0].reduce((volume, _, k) => volume / (k + 1), scaled);
}

const edgesOf = (ring: ArrayLike<number>) => Array.from(ring, (from, k) => [from, ring[(k + 1) % ring.length]]);

function expectValidPolygons(points: number[][], shape: AlphaShape) {
  expect(shape.polygons.flat().flatMap(edgesOf).sort()).toEqual(toRows(shape.boundary, 2).sort());
  for (const rings of shape.polygons) {
    expect(rings.map((ring) => new Set(ring).size)).toEqual(rings.map((ring) => ring.length));
    const areas = rings.map((ring) => enclosed(points, edgesOf(ring)));
    expect(areas.map(Math.sign)).toEqual(areas.map((_, k) => (k === 0 ? 1 : -1)));
    expect(enclosed(points, rings.flatMap(edgesOf))).toBeGreaterThan(0);
  }
}

describe.each(FAMILIES)('on %s points', (family) => {
  it.each([
    [2, 60],
    [3, 25],
    [4, 10],
  ])('the %i-d shape is right at radii within an ulp of a circumradius', (dimension, count) => {
    const points = sitesOf(family, count, dimension);
    const { triangulation } = alphaShape(points, { radius: 0 });
    const all = toRows(triangulation.simplices, triangulation.rank + 1);
    const centers = toRows(triangulation.circumcenters, dimension);
    const median = ascending(all.map(([first], k) => Math.hypot(...minus(centers[k], points[first]))))[all.length >> 1];
    for (const radius of [median * (1 - 2 ** -52), median, median * (1 + 2 ** -52)]) {
      const shape = alphaShape(points, { radius });
      const kept = all.filter((simplex) =>
        isWithin(
          simplex.map((k) => points[k]),
          radius,
        ),
      );
      expect(toRows(shape.simplices, shape.rank + 1)).toEqual(kept);

      const facets = toRows(shape.boundary, shape.rank);
      const sides = kept.flatMap((simplex) => simplex.map((_, k) => `${ascending(simplex.toSpliced(k, 1))}`));
      const exposed = sides.filter((side) => sides.indexOf(side) === sides.lastIndexOf(side));
      expect(facets.map((facet) => `${ascending(facet)}`).sort()).toEqual(exposed.sort());
      const volume = shape.rank === dimension ? enclosed(points, facets) : 0;
      expect(Math.abs(shape.volume - volume)).toBeLessThanOrEqual(1e-9 * volume);
      if (dimension === 2 && shape.rank === 2) expectValidPolygons(points, shape);
    }
  });
});

it('the triangles are all those with a small, empty circumcircle', () => {
  const points = sitesOf('uniform', 18, 2);
  const lifted = points.map(([x, y]) => [x, y, x * x + y * y]);
  const triples = grid(18, 3).filter(([a, b, c]) => a < b && b < c);
  const expected = triples.filter((triple) => {
    const corners = triple.map((k) => points[k]);
    const inside = -orientationOfRows(corners);
    return (
      isWithin(corners, 0.25) && lifted.every((p) => orientationOfRows([...triple.map((k) => lifted[k]), p]) !== inside)
    );
  });
  expect(expected.length).toBeGreaterThan(5);
  expect(
    toRows(alphaShape(points, { radius: 0.25 }).simplices, 3)
      .map(ascending)
      .sort(),
  ).toEqual(expected.sort());
});

it('a circumradius equal to the radius is kept', () => {
  const countAt = (radius: number) => alphaShape([0, 0, 6, 0, 0, 8], { dimension: 2, radius }).simplexCount;
  expect([0, 5 - 2 ** -50, 5, Infinity].map(countAt)).toEqual([0, 0, 1, 1]);
});

/** The unit squares whose four corners are all marked, and the half squares with three. */
function drawn(...lines: string[]) {
  const points = lines.flatMap((line, y) => [...line].flatMap((mark, x) => (mark === '#' ? [[x, y]] : [])));
  const shape = alphaShape(points, { radius: 0.75 });
  expectValidPolygons(points, shape);
  return shape.polygons
    .map((rings) => rings.map((ring) => enclosed(points, edgesOf(ring))))
    .sort((a, b) => b[0] - a[0]);
}

it('an island in a hole is a polygon of its own, with its own hole', () => {
  const lines = times(13, (y) => times(13, (x) => '.##.###'[Math.max(Math.abs(x - 6), Math.abs(y - 6))]).join(''));
  expect(drawn(...lines)).toEqual([
    [144, -62],
    [16, -2],
  ]);
});

it('pieces that touch at a point are separate polygons', () => {
  expect(drawn('.#.', '##.', '.##', '.#.').length).toBe(1);
  expect(drawn('#..', '###', '..#')).toEqual([[0.5], [0.5]]);
});

it('holes that touch each other or the outline at a point stay separate rings', () => {
  expect(drawn('#######', '#######', '##.#.##', '#######', '#######')).toEqual([[24, -2, -2]]);
  expect(drawn('#####', '##.##', '#####', '#####')).toEqual([[12, -2]]);
});

it('a grid with many gaps has valid polygons, each hole inside its outline', () => {
  const random = seededRandom(5);
  for (const share of [0.6, 0.7, 0.8]) {
    const points = grid(16, 2).filter(() => random() < share);
    const shape = alphaShape(points, { radius: 0.75 });
    expectValidPolygons(points, shape);
    for (const [outline, ...holes] of shape.polygons) {
      for (const [[a, b]] of holes.map(edgesOf)) {
        const middle = points[a].map((x, k) => (x + points[b][k]) / 2);
        const angles = edgesOf(outline).map((edge) => {
          const [p, q] = edge.map((k) => minus(points[k], middle));
          return Math.atan2(p[0] * q[1] - p[1] * q[0], p[0] * q[0] + p[1] * q[1]);
        });
        expect(sum(angles)).toBeCloseTo(2 * Math.PI);
      }
    }
  }
});

it('in 1-d the shape is the gaps of up to twice the radius', () => {
  const shape = alphaShape([0, 1, 3, 7, 8], { dimension: 1, radius: 1 });
  expect([shape.volume, ascending(shape.boundary), shape.polygons]).toEqual([4, [0, 2, 3, 4], []]);
});

it('no points and one point have no boundary and no volume', () => {
  for (const points of [[], [[1, 2]]]) {
    const json = alphaShape(points, { radius: 1 }).toJSON();
    expect(json).toMatchObject({ points, boundary: [], boundaryCount: 0, volume: 0, polygons: [] });
  }
});

it('toJSON gives nested arrays', () => {
  const json = JSON.parse(JSON.stringify(alphaShape(grid(2, 2), { radius: 1 })));
  expect(json).toMatchObject({ dimension: 2, rank: 2, radius: 1, simplexCount: 2, boundaryCount: 4, volume: 1 });
  expect(edgesOf(json.polygons[0][0]).sort()).toEqual(edgesOf([0, 1, 3, 2]).sort());
});

it.each<[unknown, string]>([
  [undefined, "'radius' is missing"],
  [{}, "'radius' is missing"],
  [{ radius: -1 }, 'a distance of 0 or more'],
  [{ radius: NaN }, 'a distance of 0 or more'],
  [{ radius: 1, weights: [] }, "Unknown option 'weights'"],
  [2, 'must be an object'],
])('the options %j are refused', (options, text) => {
  const fault = expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringContaining(text) });
  expect(() => alphaShape(grid(2, 2), options as AlphaShapeOptions)).toThrow(fault);
});
