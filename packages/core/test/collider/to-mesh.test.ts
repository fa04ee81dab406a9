import { cross, difference, dot, lengthOf, toRows } from '@hull/geom/internal';
import { DodecahedronGeometry, InterleavedBuffer, InterleavedBufferAttribute, SphereGeometry } from 'three';
import { expect, it } from 'vitest';
import { convexHull, toMesh } from '../../src';
import { bunny, circle, cube, cylinder, drawn, rotated, scaled, tiltedDisc } from './models';

const areaVector = ([a, b, c]) => cross(difference(b, a), difference(c, a));

function expectClosed(faces) {
  const edges = faces.flatMap((face) => face.map((from, k) => [from, face[(k + 1) % face.length]]));
  const forward = edges.map(String).sort();
  expect(new Set(forward).size).toBe(edges.length);
  expect(edges.map((edge) => String(edge.toReversed())).sort()).toEqual(forward);
}

/** Checks that the mesh is compact, closed and convex, with no triangle of zero area, and returns it with its hull. */
function checked(hull, options = {}) {
  const mesh = toMesh(hull, { polygons: true, ...options });
  const points = toRows(mesh.positions, 3);
  const triangles = toRows(mesh.indices, 3);
  const solid = convexHull(points);
  expect(new Set(mesh.indices).size).toBe(points.length);
  expect(solid.vertices).toHaveLength(points.length);
  expectClosed(triangles);
  expectClosed(mesh.polygons);
  const size = Math.sqrt(solid.surface);
  for (const face of [...triangles, ...mesh.polygons]) {
    const normal = areaVector(face.map((corner) => points[corner]));
    expect(lengthOf(normal)).toBeGreaterThan(0);
    const highest = Math.max(...points.map((point) => dot(normal, difference(point, points[face[0]]))));
    expect(highest / lengthOf(normal)).toBeLessThan(size * (triangles.includes(face) ? 1e-9 : 1e-4));
  }
  return { ...mesh, solid };
}

it.each([
  ['the bunny', toRows(bunny().points, 3)],
  ['a sphere with seams', toRows(new SphereGeometry(1, 12, 8).attributes.position.array, 3)],
  ['a ball that float32 can barely tell apart', drawn('sphere', 200).map((point) => point.map((x) => x + 1e6))],
  ['a thin plate', rotated(scaled(cube(), [1, 1, 1e-3]), 2)],
  ['a plate that float32 flattens', scaled(cube(), [1, 1, 1e-12]).map(([x, y, z]) => [x, y, z + 1])],
  ['a plate that only round-off makes solid', rotated(scaled(cube(3), [1, 1, 0]), 2)],
  ['a tilted disc', tiltedDisc(30).map((point) => point.map((x) => x + 0.1))],
  ['a polygon', circle(7).map(([x, z]) => [x, 1, z])],
])('gives a closed, convex mesh of %s', (_, points) => {
  const hull = convexHull(points);
  expect(checked(hull).solid.surface / hull.surface).toBeCloseTo(1, 1);
});

it.each([
  ['a rotated, subdivided cube', rotated(cube(5), 1), 8, 6],
  ['a rotated cylinder', rotated(cylinder(24), 1), 48, 26],
  ['a dodecahedron', new DodecahedronGeometry().attributes.position, 20, 12],
])('finds the corners and the faces of %s', (_, points, corners, faces) => {
  const { positions, polygons } = checked(convexHull(points));
  expect([positions.length / 3, polygons.length]).toEqual([corners, faces]);
});

it('takes an interleaved three.js attribute as it is', () => {
  const buffer = new InterleavedBuffer(Float32Array.from(cube().flatMap((point) => [7, 7, ...point, -7])), 6);
  expect(checked(convexHull(new InterleavedBufferAttribute(buffer, 3, 2))).solid.volume).toBe(1);
});

it('gives each triangle its own outward normal on request', () => {
  const { positions, normals, indices, polygons } = toMesh(convexHull(cube()), { normals: true, polygons: true });
  expect([positions.length, indices.length, polygons.flat().length]).toEqual([108, 36, 24]);
  const points = toRows(positions, 3);
  toRows(normals, 3).forEach((normal, i) => {
    expect([lengthOf(normal), dot(normal, difference(points[i], [0.5, 0.5, 0.5]))]).toEqual([1, 0.5]);
  });
});

it.each([
  ['a point', [[1, 2, 3]], 0.001],
  ['a segment', drawn('cube', 2).map((_, i) => [3 * i, 4 * i, 0]), 0.05],
  ['a square', scaled(cube(), [2, 0, 2]), 0.4],
  ['a 2-d square', circle(4), 0.2],
  ['a plate that only round-off makes solid', rotated(scaled(cube(3), [1, 1, 0]), 2), 0.1],
  ['a cube that is thick enough', cube(), 1],
])('makes a solid of %s with a thickness', (_, points, volume) => {
  expect(checked(convexHull(points), { thickness: 0.1 }).solid.volume).toBeCloseTo(volume, 5);
});

it('subtracts the origin before it rounds', () => {
  const hull = convexHull(cube().map((point) => point.map((x) => x + 1e12)));
  expect(checked(hull, { origin: hull.centroid }).solid.volume).toBe(1);
});

it('gives no triangles for less than a polygon, and refuses what float32 cannot hold', () => {
  const counts = (points) => Object.values(toMesh(convexHull(points))).map(({ length }) => length);
  expect([[], [[1, 2]], drawn('cube', 2)].map(counts)).toEqual([0, 3, 6].map((length) => [length, 0]));
  expect(counts(scaled(cube(), [1e-70, 1e-70, 1e-70]))).toEqual([3, 0]);
  expect(() => counts(scaled(cube(), [1e40, 1, 1]))).toThrow(/largest float32/);
});
