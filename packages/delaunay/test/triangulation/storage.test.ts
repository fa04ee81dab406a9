import { toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { toDelaunator } from '../../src/delaunator';
import { delaunay } from '../../src/delaunay';
import { lowerHull } from '../../src/lower-hull';
import { triangulatePolygon } from '../../src/polygons/triangulate-polygon';
import { restoreTriangulation } from '../../src/storage/restore';
import type { Triangulation } from '../../src/triangulation';
import type { TriangulationJSON } from '../../src/triangulation-json';
import { verifyTriangulation } from '../../src/verify/verify-triangulation';
import { coarse, draw, type Rows } from './inputs';
import { gridOf, motion } from './rounded';

const values = (count: number) => draw('cube', count, 1, 7).flat();
const rings = [toRows([0, 0, 9, 0, 9, 9, 0, 9], 2), toRows([2, 2, 7, 2, 7, 7, 2, 7], 2)];
const tilted = gridOf(5, 2).map(motion(1, 3).move);

const KINDS: Record<string, [Rows, (points: Rows) => Triangulation]> = {
  empty: [[], delaunay],
  'one point': [coarse(3, 2, 1), delaunay],
  collinear: [coarse(9, 1, 20).map(([t]) => [t, 3 * t]), delaunay],
  plain: [coarse(40, 3, 4), delaunay],
  '4-d': [draw('cube', 20, 4), delaunay],
  weighted: [draw('cube', 30, 2), (points) => delaunay(points, { weights: values(30) })],
  'furthest-site': [draw('cube', 30, 2), (points) => delaunay(points, { furthest: true })],
  lower: [draw('cube', 30, 2), (points) => lowerHull(points, values(30))],
  merged: [draw('cube', 90, 2), (points) => delaunay(points, { tolerance: 0.1 })],
  'merged 3-d': [draw('cube', 60, 3), (points) => delaunay(points, { tolerance: 0.2 })],
  tilted: [tilted, (points) => delaunay(points, { tolerance: 'auto' })],
  constrained: [draw('cube', 30, 2), (points) => delaunay(points, { edges: coarse(6, 2, 30) })],
  polygon: [rings.flat(), () => triangulatePolygon(rings)],
};

describe.each(Object.entries(KINDS))('a %s triangulation', (_, [points, make]) => {
  const mesh = make(points);

  it('is verified, as itself and as data', () => {
    for (const form of [mesh, mesh.toData(), mesh.toJSON()]) expect(verifyTriangulation(points, form)).toEqual([]);
  });

  it('is restored from a transfer and from JSON, with the same answers', () => {
    const data = mesh.toData();
    const moved = structuredClone(data, { transfer: [data.points.buffer, data.simplices.buffer] as ArrayBuffer[] });
    const queries = [...points, ...points.map((row, i) => row.map((x, k) => (x + points[i >> 1][k]) / 1.9))];
    const answers = (of: Triangulation) => ({
      ...of.toJSON(),
      axes: of.axes,
      representatives: of.representatives,
      found: [of.locateEach(queries), of.nearestEach(queries), of.interpolateEach(values(points.length), queries)],
    });
    expect(answers(restoreTriangulation(moved))).toEqual(answers(mesh));
    expect(answers(restoreTriangulation(JSON.parse(JSON.stringify(mesh))))).toEqual(answers(mesh));
  });
});

it('a restored mesh has a value at each point, also where a tolerance peeled its corners away', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const points = draw('cube', 20, 2, seed);
    const heights = values(20);
    for (const mesh of [
      delaunay(points, { furthest: true, tolerance: 0.4 }),
      lowerHull(points, heights, { tolerance: 0.4 }),
    ]) {
      const restored = restoreTriangulation(mesh.toData());
      expect(restored.interpolateEach(heights, points), `seed ${seed}`).toEqual(mesh.interpolateEach(heights, points));
    }
  }
});

it("a polygon with a hole has its outline as Delaunator's hull", () => {
  expect([...toDelaunator(triangulatePolygon(rings)).hull].sort()).toEqual([0, 1, 2, 3]);
});

it('the JSON of the first release opens', () => {
  const text =
    '{"dimension":2,"rank":2,"points":[[0,0],[4,0],[0,4],[5,5]],"furthest":false,"simplexCount":2,' +
    '"simplices":[[2,0,1],[2,1,3]],"neighbors":[[-1,1,-1],[-1,-1,0]],"omitted":[],"circumcenters":' +
    '[[2,2],[2.8333333333333335,2.833333333333333]]}';
  expect(restoreTriangulation(JSON.parse(text)).interpolate([10, 30, 50, 0], [1, 1])).toBe(25);
});

describe('damage', () => {
  // A square round its center, and a point beside it.
  const points = toRows([0, 0, 4, 0, 4, 4, 0, 4, 2, 2, 7, 2], 2);
  const intact = (): TriangulationJSON => ({
    ...delaunay(points).toJSON(),
    simplices: toRows([4, 0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 5, 2, 1], 3),
    neighbors: toRows([-1, 1, 3, 4, 2, 0, -1, 3, 1, -1, 0, 2, 1, -1, -1], 3),
  });
  const without = (data: TriangulationJSON, simplex: number) => {
    const renumber = (other: number) => (other === simplex ? -1 : other > simplex ? other - 1 : other);
    data.simplices.splice(simplex, 1);
    data.neighbors = data.neighbors.toSpliced(simplex, 1).map((row) => row.map(renumber));
    data.simplexCount--;
  };

  it('is not seen where there is none', () => expect(verifyTriangulation(points, intact())).toEqual([]));

  it.each<[string, (data: TriangulationJSON) => unknown]>([
    ["'simplices' is undefined", (data) => Object.assign(data, { simplices: undefined })],
    ['store toJSON(), not toData()', (data) => Object.assign(data, { simplices: { 0: 1 } })],
    ["Row 1 of the field 'simplices' has 6", (data) => data.simplices[1].fill(6)],
    ["Row 2 of the field 'points' has null", (data) => data.points[2].fill(null as never)],
    ["Row 3 of the field 'neighbors' is not a list of 3", (data) => data.neighbors[3].pop()],
    ["'simplexCount' is 5", (data) => data.simplices.pop()],
    ["'weights' has 1 numbers", (data) => Object.assign(data, { weights: [1] })],
    ["'tolerance' has -1", (data) => Object.assign(data, { tolerance: -1 })],
    ['but the points have rank 1', (data) => Object.assign(data, { tolerance: 2.5 })],
    ['Simplex 0 is inside out', (data) => data.simplices[0].reverse()],
    ['Simplex 0 has no volume', (data) => data.simplices[0].fill(0, 0, 1)],
    ['do not name each other', (data) => data.neighbors[4].fill(-1)],
    ['cannot be reached', (data) => without(data, 1)],
    ['not convex', (data) => without(data, 2)],
    ['Point 5 is no vertex', (data) => without(data, 4)],
    ['inside the sphere', (data) => data.points[5].fill(4.5, 0, 1)],
    ['outside the sphere', (data) => Object.assign(data, { furthest: true })],
    ['cannot have', (data) => Object.assign(data, { lower: true, heights: [0, 0, 0, 0, 0, 0], furthest: true })],
    ['below the plane', (data) => Object.assign(data, { lower: true, heights: [0, 0, 0, 0, 1, 0] })],
  ])('is named: %s', (text, harm) => {
    const data = intact();
    harm(data);
    const refusal = { code: 'INVALID_INPUT', message: expect.stringContaining(text) };
    expect(() => restoreTriangulation(data)).toThrow(expect.objectContaining(refusal));
    const given = data.points.flat().includes(null as never) ? points : data.points;
    expect(verifyTriangulation(given, data)[0]).toContain(text);
  });

  it.each([null, 'text', [], {}])('%j is refused', (data) => {
    expect(() => restoreTriangulation(data as never)).toThrow('cannot be restored');
    expect(verifyTriangulation(points, data as never)).toHaveLength(1);
  });

  it('that only the verifier looks for is named', () => {
    expect(verifyTriangulation(points.with(1, [4, 1]), intact())[0]).toContain('Point 1 of the triangulation');
    expect(verifyTriangulation(points, { ...intact(), omitted: [2] })[0]).toContain("'omitted'");
    const bitten = { ...intact(), tolerance: 0.01 };
    without(bitten, 2);
    expect(verifyTriangulation(points, bitten)[0]).toContain('is not covered');
    const turned = gridOf(6, 2).map(motion(1, 2).move);
    expect(verifyTriangulation(turned, { ...delaunay(turned).toJSON(), tolerance: 1e-9 })[0]).toContain('thinner');
  });

  it('to the edges is named', () => {
    const kite = toRows([0, 0, 8, 0, 4, 1, 4, -1], 2);
    const faultOf = (mesh: Triangulation, change: object) =>
      verifyTriangulation(kite, { ...mesh.toJSON(), ...change })[0];
    const [single, crossed] = [
      [0, 1],
      [0, 1, 2, 3],
    ].map((edges) => delaunay(kite, { edges }));
    expect(faultOf(single, { edges: [] })).toContain('from 0 to 1 runs along none');
    expect(faultOf(single, { weights: [0, 0, 0, 0] })).toContain('cannot be combined');
    expect(faultOf(crossed, { crossings: [{ point: 4, edges: [] }] })).toContain('of no edges');
    const polygon = triangulatePolygon(rings).toJSON();
    const outlineOnly = { ...polygon, edges: polygon.edges?.slice(0, 4) };
    expect(verifyTriangulation(rings.flat(), outlineOnly)[0]).toContain('runs along none');
  });

  it('that winds twice round a vertex is named', () => {
    const star = [0, 1, 2, 3, 4].map((k) => [Math.cos(0.8 * Math.PI * k), Math.sin(0.8 * Math.PI * k)]);
    const simplices = star.map((_, k) => [5, k, (k + 1) % 5]);
    const neighbors = star.map((_, k) => [-1, (k + 1) % 5, (k + 4) % 5]);
    const data = { ...intact(), points: [...star, [0, 0]], simplices, neighbors };
    expect(verifyTriangulation(data.points, data)[0]).toMatch(/overlap|not convex/);
  });
});
