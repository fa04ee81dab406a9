import { describe, expect, it } from 'vitest';
import { convexHull, verifyHull } from '../../src';
import { draw, KINDS, sorted } from './inputs';

const COUNTS = [0, 9, 60, 60, 30, 16];
const EXACT_VARIANTS = [
  { algorithm: 'incremental' },
  { algorithm: 'incremental', seed: 5 },
  { partition: 'any' },
  { partition: 'furthest', order: 'depth-first' },
  { partition: 'horizon' },
  { select: 'random', seed: 2 },
  { select: 'random', order: 'depth-first', partition: 'horizon' },
  { order: 'breadth-first' },
  { approximate: 0 },
  { maxVertices: 1000 },
];

const heightsAbove = (hull, point) =>
  hull.toJSON().equations.map((equation) => point.reduce((sum, x, k) => sum + x * equation[k], equation.at(-1)));
const furthestOutside = (hull, points) => {
  const { equations } = hull.toJSON();
  return Math.max(
    ...points.map((p) => Math.max(...equations.map((e) => p.reduce((sum, x, k) => sum + x * e[k], e.at(-1))))),
  );
};

describe.each(Object.keys(KINDS))('%s', (kind) => {
  it.each(kind === 'every scale' ? [2, 3] : [1, 2, 3, 4, 5])(
    'gets the same hull from every exact variant in %i-d',
    (d) => {
      const points = KINDS[kind](COUNTS[d], d, 11);
      const { vertices } = convexHull(points);
      for (const options of EXACT_VARIANTS) {
        const hull = convexHull(points, options);
        expect(hull.vertices, JSON.stringify(options)).toEqual(vertices);
        expect(verifyHull(points, hull), JSON.stringify(options)).toEqual([]);
      }
    },
  );
});

describe("the paper's Theorem 3.5, that only extreme points are processed", () => {
  const waste = (points, options) => {
    const hull = convexHull(points, options);
    return hull.stats.pointsProcessed - hull.vertices.length;
  };

  it.each(['furthest', 'horizon'])('holds in the plane with partition: %s', (partition) => {
    for (let seed = 0; seed < 20; seed++) expect(waste(draw('ball', 200, 2, seed), { partition })).toBe(0);
  });

  it.each(['furthest', 'horizon'])('fails on six points in space with partition: %s', (partition) => {
    const points = [
      [5, 2, 18],
      [13, 1, 12],
      [9, 5, 4],
      [9, 1, 0],
      [15, 14, 13],
      [4, 16, 7],
    ];
    const added = [];
    const hull = convexHull(points, { partition, onStep: (step) => added.push(step.point) });
    expect(added).toEqual([2, 4]);
    expect(hull.vertices).not.toContain(2);
  });

  it('holds for the furthest of all points, which the default takes in high dimension', () => {
    expect(waste(draw('cube', 300, 6), {})).toBeLessThanOrEqual(2);
    expect(waste(draw('cube', 300, 6), { partition: 'horizon' })).toBeGreaterThan(5);
  });
});

describe('approximate', () => {
  const slanted = draw('ball', 400, 2)
    .map(([x, y]) => [Math.round(x * 256) / 256, Math.round(y * 256) / 256])
    .map(([x, y]) => [x, y, 8 * x + y]);
  it.each([
    ['a disc', draw('ball', 6000, 2), 0.01],
    ['a sphere', draw('sphere', 2000, 3), 0.05],
    ['a stretched ball', draw('ball', 2000, 3).map(([x, y, z]) => [100 * x, y + 1e3, z]), 0.2],
    ['a 6-d cube', draw('cube', 200, 6), 0.1],
    ['a disc in a slanted plane', slanted, 0.1],
  ])('holds its bound on %s, and reports how near it came', (_, points, approximate) => {
    const hull = convexHull(points, { approximate });
    expect(hull.vertices.length).toBeLessThan(convexHull(points).vertices.length);
    expect(hull.stats.maxOutside).toBeLessThanOrEqual(approximate);
    expect(hull.stats.maxOutside).toBeCloseTo(furthestOutside(hull, points), 8);
  });

  it.each([2 ** -600, 2 ** 600])('means the same at scale %s', (scale) => {
    const points = draw('sphere', 300, 3);
    const scaled = convexHull(
      points.map((p) => p.map((x) => x * scale)),
      { approximate: 0.1 * scale },
    );
    expect(scaled.vertices).toEqual(convexHull(points, { approximate: 0.1 }).vertices);
  });
});

describe('maxVertices', () => {
  it.each([2, 3, 4])('stops at that many, and comes closer with more, in %i-d', (d) => {
    const points = draw('ball', 3000, d);
    const gaps = [d + 1, 12, 30].map((maxVertices) => {
      const hull = convexHull(points, { maxVertices });
      const own = Array.from(sorted(hull.vertices), (vertex) => points[vertex]);
      expect(convexHull(own).vertices.length).toBe(maxVertices);
      expect(hull.vertices.length).toBe(maxVertices);
      expect(hull.stats.maxOutside).toBeCloseTo(furthestOutside(hull, points), 8);
      return hull.stats.maxOutside;
    });
    expect(gaps[2]).toBeLessThan(gaps[1]);
    expect(gaps[1]).toBeLessThan(gaps[0]);
  });

  it('reaches the count on a lattice, where added points get covered', () => {
    expect(convexHull(KINDS['lattice ball'](500, 3, 1), { maxVertices: 20 }).vertices.length).toBe(20);
  });
});

describe('visibleFrom', () => {
  const sectionOf = (hull, facets) => Array.from(facets, (facet) => sorted(hull.toJSON().facets[facet]).join()).sort();
  it.each([
    [draw('sphere', 300, 2), [1.2, 0.3]],
    [draw('sphere', 400, 3), [1.2, 0.3, 0]],
    [draw('ball', 400, 3), [0, 0, 40]],
    [draw('sphere', 150, 4), [0, 0, 1.1, 0]],
    [draw('sphere', 300, 2).map(([x, y]) => [x, x, y]), [3, -1, 0]],
  ])('finishes just what the eye sees (%#)', (points, visibleFrom) => {
    const whole = convexHull(points);
    const seen = heightsAbove(whole, visibleFrom).flatMap((height, facet) => (height > 0 ? [facet] : []));
    const part = convexHull(points, { visibleFrom });
    expect(seen.length).toBeGreaterThan(0);
    expect(sectionOf(part, part.section)).toEqual(sectionOf(whole, seen));
    expect(part.vertices.length).toBeLessThan(whole.vertices.length);
  });

  it('sees nothing from inside, and one end of a segment', () => {
    expect(convexHull(draw('sphere', 200, 3), { visibleFrom: [0.8, 0, 0] }).section).toEqual(new Uint32Array(0));
    const segment = convexHull([[5], [1], [3]], { visibleFrom: [0] });
    expect(sectionOf(segment, segment.section)).toEqual(['1']);
  });
});

describe('callbacks', () => {
  it.each([2, 3, 4])('tell enough to replay the hull in %i-d', (d) => {
    const points = draw('ball', 200, d);
    let facets = new Set();
    let outside = 0;
    const hull = convexHull(points, {
      onStart(start) {
        facets = new Set(start.facets.map(String));
        outside = start.outside.flat().length;
      },
      onStep(step) {
        for (const facet of step.visible) expect(facets.delete(String(facet))).toBe(true);
        for (const facet of step.cone) facets.add(String(facet));
        expect(step.horizon.map((ridge) => sorted([...ridge, step.point]))).toEqual(step.cone.map(sorted));
        expect(step.outside.flat().length).toBe(step.partitioned - step.discarded);
        outside -= 1 + step.discarded;
        expect([step.remaining, step.facetCount]).toEqual([outside, facets.size]);
      },
    });
    expect([...facets].sort()).toEqual(hull.toJSON().facets.map(String).sort());
  });

  it('report rising progress up to the total', () => {
    const done = [];
    convexHull(draw('sphere', 8000, 3), { onProgress: (progress) => done.push(progress.done / progress.total) });
    expect(done.length).toBeGreaterThan(3);
    expect(done).toEqual(sorted(done));
    expect(done.at(-1)).toBe(1);
  });
});

it.each([
  [{ partition: 'best' }, /'any', 'furthest', 'horizon'/],
  [{ epsilon: 1 }, /Unknown option 'epsilon'.*approximate/],
  [{ approximate: -1 }, /0 or more/],
  [{ maxVertices: 3 }, /at least 4 vertices/],
  [{ visibleFrom: [1, 2] }, /'visibleFrom' has 2 coordinates where 3/],
  [{ algorithm: 'incremental', partition: 'any' }, /contradict.*'quickhull'/],
  [{ maxVertices: 9, select: 'random' }, /contradict.*'furthest'/],
  [{ visibleFrom: [1, 2, 3], approximate: 1 }, /contradict/],
  [{ dimension: 0 }, /from 1 to 64/],
])('refuses the options %j', (options, message) => {
  const fault = expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringMatching(message) });
  expect(() => convexHull(draw('cube', 20, 3), options)).toThrow(fault);
});

it('leaves out of a flat section an edge that the eye sees exactly edge-on', () => {
  const points = [
    [10, -8, 4],
    [9, -6, 6],
    [-5, 4, -2],
    [0, -2, -4],
  ];
  expect(convexHull(points, { visibleFrom: [-2, 3, -1] }).section).toEqual(new Uint32Array(0));
});
