import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { verifyHull } from '../../src/verify/verify-hull';
import { crossPolytope, flip, mapPoints, polygon, type Shape, shapeOf, subdivide } from './shapes';

const faultsOf = (shape: Shape) => verifyHull(shape.points, shape).join('\n');
const padded = (dimension: number, ...start: number[]) => Array.from({ length: dimension }, (_, k) => start[k] ?? 0);
const tilt = (point: number[]) => [7, -point[0], ...point.slice(1), point[0] + point[1]];

describe.each([2, 3, 4, 5, 6])('at rank %i', (rank) => {
  const placements = {
    'as it is': (point: number[]) => point,
    'near underflow': (point: number[]) => point.map((x) => x * 2 ** -1000),
    'near overflow': (point: number[]) => point.map((x) => x * 2 ** 1020),
    'with unlike axes': (point: number[]) => point.map((x, k) => x * 2 ** (k % 2 ? 900 : -900)),
  };
  const inner = [padded(rank), padded(rank, 6, 6), padded(rank, -1, 3), padded(rank, 12, -0)];

  it.each(Object.entries(placements))('tells a point on an edge from one a bit beyond, %s', (_, place) => {
    expect(faultsOf(mapPoints(crossPolytope(rank, ...inner), place))).toBe('');
    const beyond = crossPolytope(rank, ...inner, padded(rank, -6, 6 + 2 ** -50));
    expect(faultsOf(mapPoints(beyond, place))).toMatch(new RegExp(`^Point ${2 * rank + 4} lies outside[^\n]*$`));
  });

  it('accepts a flat hull in either orientation, and a full one only facing outward', () => {
    const shape = crossPolytope(rank, ...inner);
    const inverted = { ...shapeOf(shape.points, shape.facets.map(flip)), vertices: shape.vertices };
    expect(faultsOf(mapPoints(shape, tilt))).toBe('');
    expect(faultsOf(mapPoints(inverted, tilt))).toBe('');
    expect(faultsOf(inverted)).toMatch(/does not face outward/);
  });

  it('finds a point that is off the flat by the least double', () => {
    const flat = mapPoints(crossPolytope(rank, padded(rank)), tilt);
    flat.points[2 * rank][rank + 1] = Number.MIN_VALUE;
    expect(faultsOf(flat)).toBe(`The rank is ${rank}, but the points have rank ${rank + 1}.`);
  });

  it('finds one flipped facet', () => {
    const { points, facets } = crossPolytope(rank);
    expect(faultsOf(shapeOf(points, facets.with(1, flip(facets[1]))))).toMatch(/oriented against each other/);
  });

  it('finds a vertex within an edge or a facet, and a dent', () => {
    const shape = crossPolytope(rank);
    const onFacet = padded(rank, 13 - rank, 1, 1, 1, 1, 1);
    expect(faultsOf(subdivide(shape, [0, 2], padded(rank, 6, 6)))).toMatch(`Vertex ${2 * rank} is not extreme`);
    expect(faultsOf(subdivide(shape, shape.facets[0], onFacet))).toMatch(`Vertex ${2 * rank} is not extreme`);
    expect(faultsOf(subdivide(shape, [0, 2], padded(rank, 6, 6 - 2 ** -50)))).toMatch(rank > 2 ? /is concave/ : /dent/);
  });

  it('finds facets without extent', () => {
    expect(faultsOf(subdivide(crossPolytope(rank), [0, 2], padded(rank, 12)))).toMatch(/has no extent/);
  });

  it('finds a surface that is there twice', () => {
    const { points, facets } = crossPolytope(rank);
    const copy = facets.map((facet) => facet.map((corner) => corner + points.length));
    expect(faultsOf(shapeOf([...points, ...points], [...facets, ...copy]))).toMatch(/more than once/);
  });

  it('wants the lowest index of equal points', () => {
    const { points, facets } = crossPolytope(rank, padded(rank, 12, -0));
    const late = facets.map((facet) => facet.map((corner) => corner || 2 * rank));
    expect(faultsOf(shapeOf(points, late))).toMatch(`Vertex ${2 * rank} repeats point 0`);
  });

  it('finds vertices that are out of order, missing, repeated or unused', () => {
    const shape = crossPolytope(rank, padded(rank));
    const withVertices = (vertices: number[]) => faultsOf({ ...shape, vertices });
    expect(withVertices(shape.vertices.toReversed())).toMatch(rank === 2 ? /counter-clockwise/ : /do not ascend/);
    expect(withVertices(shape.vertices.slice(1))).toMatch(/Point 0 .* not listed/);
    expect(withVertices([0, ...shape.vertices])).toMatch(/listed twice/);
    expect(withVertices([...shape.vertices, 2 * rank])).toMatch(/corner of no facet/);
  });

  it('finds neighbors in the wrong slots, and a hole', () => {
    const shape = crossPolytope(rank);
    expect(faultsOf({ ...shape, neighbors: shape.neighbors.with(0, flip(shape.neighbors[0])) })).toMatch(/not meet/);
    expect(faultsOf(shapeOf(shape.points, shape.facets.slice(1)))).toMatch(/'neighbors' holds -1/);
  });
});

describe('verifyHull', () => {
  it('finds a star polygon, which is convex at every corner', () => {
    const pentagon = [0, 1, 2, 3, 4].map((i) => [Math.cos(1.25 * i), Math.sin(1.25 * i)]);
    expect(faultsOf(polygon(pentagon, [0, 1, 2, 3, 4]))).toBe('');
    expect(faultsOf(polygon(pentagon, [0, 2, 4, 1, 3]))).not.toBe('');
    const heptagon = [0, 1, 2, 3, 4, 5, 6].map((i) => [Math.cos(0.9 * i), Math.sin(0.9 * i)]);
    expect(faultsOf({ ...polygon(heptagon, [0, 2, 4, 6, 1, 3, 5]), vertices: [0, 2, 5, 1, 3, 4, 6] })).toMatch(
      /more than once/,
    );
  });

  it('checks the hulls of nothing, a point and a segment', () => {
    const none = { dimension: 2, rank: -1, vertices: [], facets: [], neighbors: [] };
    const twice = [0, 1, -0, 1];
    const line = [1, 1, 3, 3, 0, 0, 3, 3];
    const segment = { dimension: 2, rank: 1, vertices: [1, 2], facets: [2, 1], neighbors: [1, 0] };
    expect(verifyHull([], none)).toEqual([]);
    expect(verifyHull(twice, { ...none, rank: 0, vertices: [0] })).toEqual([]);
    expect(verifyHull(line, segment)).toEqual([]);
    expect(verifyHull(twice, none)).toEqual(['The rank is -1, but the points have rank 0.']);
    expect(verifyHull(twice, { ...none, rank: 0, vertices: [1] })).toEqual([
      "'vertices' should hold [0], but holds [1].",
    ]);
    for (const wrong of [{ vertices: [2, 3] }, { vertices: [2, 1] }, { facets: [0, 1] }, { neighbors: [0, 1] }]) {
      expect(verifyHull(line, { ...segment, ...wrong })).toEqual([expect.stringContaining(Object.keys(wrong)[0])]);
    }
  });

  it('says that an approximate hull is approximate, in place of listing its outside points', () => {
    const shape = crossPolytope(3, [5, 5, 5]);
    expect(verifyHull(shape.points, { ...shape, stats: { maxOutside: 1.75 } })).toEqual([
      'The hull is approximate: by its own stats, points lie up to 1.75 outside it.',
    ]);
  });

  it('shows five faults of a kind and counts them all', () => {
    const shape = crossPolytope(3, ...Array.from({ length: 40 }, (_, i) => [20, i, 0]));
    expect(verifyHull(shape.points, shape).slice(5)).toEqual(['In all, there are 40 points outside.']);
  });

  it('reports any changed entry or field as a fault, and never throws', () => {
    const { points, ...shape } = crossPolytope(3, [1, 2, 3]);
    const good = { ...shape, facets: shape.facets.flat(), neighbors: shape.neighbors.flat(), facetCount: 8 };
    const junk = fc.oneof(fc.integer({ min: -1, max: 9 }), fc.anything({ withBigInt: true, withTypedArray: true }));
    expect(verifyHull(points.flat(), good)).toEqual([]);
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(good)), fc.nat(), fc.boolean(), junk, (field, at, whole, value) => {
        const old = good[field];
        const isEntry = Array.isArray(old) && !whole;
        fc.pre(value !== (isEntry ? old[at % old.length] : old) && (value !== undefined || field !== 'facetCount'));
        const corrupt = { ...good, [field]: isEntry ? old.with(at % old.length, value) : value };
        expect(verifyHull(points.flat(), corrupt)).not.toEqual([]);
      }),
      { seed: 1, numRuns: 2000 },
    );
    expect(verifyHull(points, null as never)).toEqual(['The hull is null, not an object.']);
  });

  it('refuses points that are not valid', () => {
    const shape = crossPolytope(2, [0, Number.NaN]);
    expect(() => faultsOf(shape)).toThrow(/Point 4 has NaN/);
  });
});
