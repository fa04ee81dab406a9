import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convexHull, type Hull, HullError, verifyHull } from '../../src';
import { restoreHull } from '../../src/result/restore';
import { cube, dottedCube, draw, readRows, rotate, tiltedFlat } from './shapes';

const HULLS: Record<string, () => Hull> = {
  'no points': () => convexHull([]),
  'one point': () => convexHull([[1, -0]]),
  'a segment': () => convexHull([[3], [1], [2]]),
  'a polygon': () => convexHull(draw('ball', 50, 2)),
  'a solid': () => convexHull(draw('ball', 50, 3)),
  'a 5-d solid': () => convexHull(draw('ball', 15, 5)),
  'a flat polygon': () => convexHull(tiltedFlat(2, 3, 1)),
  'a flat solid': () => convexHull(tiltedFlat(3, 5, 1)),
  'a section': () => convexHull(draw('ball', 50, 3), { visibleFrom: [3, 0, 0] }),
  'an approximate hull': () => convexHull(draw('ball', 50, 3), { maxVertices: 6 }),
  'float32 points': () => convexHull(new Float32Array(rotate(cube(3), 1).flat()), { dimension: 3 }),
  'a box with a tolerance': () => convexHull(rotate(dottedCube(3, 50, 1), 1), { tolerance: 'auto' }),
  'points near a plane': () => convexHull(readRows('tilted-plane'), { tolerance: 'auto' }),
};

const buffersOf = (holder: object, names: string[]) =>
  names.map((name) => (holder as Record<string, Uint32Array>)[name].buffer as ArrayBuffer);
const ARRAYS = ['vertices', 'points', 'facets', 'neighbors'];

function answersOf(hull: Hull) {
  const point = Array(hull.dimension || 1).fill(0.3);
  return JSON.stringify([hull, hull.faces(), hull.contains(point), hull.distance(point), hull.support(point)]);
}

describe.each(Object.keys(HULLS))('the hull of %s', (name) => {
  it('comes back from a transfer of its data, and from its JSON', () => {
    const hull = HULLS[name]();
    const data = hull.toData();
    const moved = structuredClone(data, { transfer: buffersOf(data, ARRAYS) });
    const restored = restoreHull(moved);
    structuredClone(moved, { transfer: buffersOf(moved, ARRAYS) });
    const expected = answersOf(HULLS[name]());
    expect(answersOf(restored)).toBe(expected);
    expect(answersOf(hull)).toBe(expected);
    expect(answersOf(restoreHull(JSON.parse(JSON.stringify(hull))))).toBe(expected);
  });

  it('is untouched when the buffers of another are given away', () => {
    const expected = answersOf(HULLS[name]());
    const [kept, spent] = [HULLS[name](), HULLS[name]()];
    structuredClone(0, { transfer: [...new Set(buffersOf(spent, [...ARRAYS, 'equations', 'centroid']))] });
    expect([answersOf(kept), answersOf(HULLS[name]())]).toEqual([expected, expected]);
  });
});

it('verifyHull reads the data', () => {
  const points = readRows('tilted-plane');
  expect(verifyHull(points, convexHull(points, { tolerance: 'auto' }).toData())).toEqual([]);
});

describe('damaged data is refused by name:', () => {
  const json = convexHull([...cube(3), [0, 0, 2]]).toJSON();
  const data = convexHull(cube(3)).toData();

  it.each<[string, unknown, RegExp]>([
    ['no object', '{}', /not an object/],
    ['another kind of result', { dimension: 2, rank: 2, simplices: [] }, /'vertices' is not a list/],
    ['a later version', { ...data, version: 2 }, /version is 2/],
    ['a rank above the dimension', { ...json, rank: 4 }, /'rank' is 4/],
    ['a lost facet', { ...json, facets: json.facets.slice(1), facetCount: undefined }, /'neighbors'/],
    ['a lost point', { ...json, points: json.points.slice(1) }, /'points' is not 9 points/],
    [
      'a null coordinate',
      { ...json, points: json.points.with(2, [0, null as never, 0]) },
      /Item 2 of 'points' holds null/,
    ],
    ['an unknown corner', { ...json, facets: json.facets.with(0, [0, 1, 77]) }, /Point 77 is a corner/],
    ['a flipped facet', { ...json, facets: json.facets.with(0, json.facets[0].toReversed()) }, /Facets? 0/],
    ['a dent', { ...json, points: json.points.with(8, [0, 0, 0.9]) }, /concave/],
    ['a changed coordinate', { ...data, points: data.points.map((x) => 2 * x) }, /checksum/],
    ['typed arrays written as JSON', JSON.parse(JSON.stringify(data)), /'vertices' is not a list/],
    ['a negative tolerance', { ...json, tolerance: -1 }, /'tolerance' is -1/],
    ['a skewed flat', { ...json, tolerance: 1, flat: { origin: [0, 0, 0], axes: [[1, 1, 0]] } }, /'flat' needs/],
    ['a section out of range', { ...json, section: [99] }, /'section' holds 99/],
  ])('%s', (_, damaged, message) => {
    expect(() => restoreHull(damaged as never)).toThrow(message);
    expect(() => restoreHull(damaged as never)).toThrow(HullError);
  });
});

it('the JSON that the first release of the command wrote still opens', () => {
  const hull = restoreHull(
    JSON.parse(readFileSync(new URL('../fixtures/released-pyramid.json', import.meta.url), 'utf8')),
  );
  expect([[...hull.vertices], hull.volume, hull.faces().length, hull.contains([1, 1, 1])]).toEqual([
    [0, 1, 3, 4, 5],
    4,
    5,
    true,
  ]);
});
