import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { convexHull, intersectHalfspaces } from '@hull/core';
import { alphaShape, delaunay, voronoi } from '@hull/delaunay';
import { seededRandom } from '@hull/geom/internal';
import type { WritableResult, WriteOptions } from '@hull/io';
import { Mesh, Vector3 } from 'three';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { describe, expect, it } from 'vitest';
import { faultOf, rows, table } from './reading';
import { bytes, corners, cube, cubeRows, text } from './writing';

const hasAssimp = !spawnSync('assimp', ['version']).error;
const random = seededRandom(5);
const cloud = [...corners(3), ...Array.from({ length: 12 }, () => [random(), random(), random()])];

/** The volume that triangles enclose, and how many edges lack an opposite that runs the other way. */
function measure(geometry) {
  const { position } = (geometry.index ? geometry.toNonIndexed() : geometry).attributes;
  const edges = new Map<string, number>();
  let volume = 0;
  for (let first = 0; first < position.count; first += 3) {
    const triangle = [0, 1, 2].map((k) => new Vector3().fromBufferAttribute(position, first + k));
    volume += triangle[0].dot(triangle[1].clone().cross(triangle[2])) / 6;
    for (const [k, from] of triangle.entries()) {
      const [a, b] = [from, triangle[(k + 1) % 3]].map((corner) => corner.toArray().join());
      edges.set(`${a} ${b}`, (edges.get(`${a} ${b}`) ?? 0) + 1);
      edges.set(`${b} ${a}`, (edges.get(`${b} ${a}`) ?? 0) - 1);
    }
  }
  return { volume, openEdges: [...edges.values()].filter(Boolean).length };
}

const UNIT_SOLID = { volume: expect.closeTo(1, 5), openEdges: 0 };

const SOLIDS: [string, () => WritableResult, WriteOptions?][] = [
  ['a hull', () => cube(3)],
  ['merged faces', () => cube(3), { faces: true }],
  ['a triangulation', () => delaunay(cloud)],
  ['an alpha shape', () => alphaShape(cloud, { radius: Infinity })],
  ['Voronoi cells', () => voronoi(cloud, { bounds: { min: [0, 0, 0], max: [1, 1, 1] } })],
  ['a polyhedron', () => intersectHalfspaces([...cubeRows(3), [1, 1, 1, -9]])],
];

describe.each(SOLIDS)('the mesh of %s', (name, make, options) => {
  it('is closed and faces outward for three.js', () => {
    const result = make();
    const object = new OBJLoader().parse(text(result, 'obj', options)).children[0];
    expect(object).toBeInstanceOf(Mesh);
    expect(measure(object.geometry)).toEqual(UNIT_SOLID);
    for (const binary of [false, true]) {
      expect(measure(new STLLoader().parse(bytes(result, 'stl', { ...options, binary }).buffer))).toEqual(UNIT_SOLID);
      // This loader drops polygons of more than four corners.
      if (name === 'Voronoi cells') continue;
      expect(measure(new PLYLoader().parse(bytes(result, 'ply', { ...options, binary }).buffer))).toEqual(UNIT_SOLID);
    }
  });

  it.skipIf(!hasAssimp)('is closed and faces outward for assimp (assimp-utils)', () => {
    const folder = mkdtempSync(`${tmpdir()}/hull-io-`);
    try {
      for (const [format, binary] of [['off'], ['ply'], ['ply', true]] as const) {
        writeFileSync(`${folder}/in.${format}`, bytes(make(), format, { ...options, binary }));
        execFileSync('assimp', ['export', `${folder}/in.${format}`, `${folder}/out.stl`, '-tri']);
        expect(measure(new STLLoader().parse(readFileSync(`${folder}/out.stl`, 'utf8'))), format).toEqual(UNIT_SOLID);
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});

describe('meshes', () => {
  it('keep every bit of each coordinate', () => {
    const points = table('0.1 -0 1e-300, 0.30000000000000004 1e21 5e-324, -1.7e308 0 1, 7 7 1.7976931348623157e308');
    const hull = convexHull(points);
    const written = [...hull.vertices].map((_, i) => [...hull.points.subarray(3 * i, 3 * i + 3)]);
    for (const format of ['points', 'csv', 'off', 'obj', 'ply'] as const)
      expect(rows(bytes(hull, format))).toEqual(written);
    expect(rows(bytes(hull, 'ply', { binary: true }))).toEqual(written);
    expect(new Set(rows(bytes(hull, 'stl')).map(String))).toEqual(new Set(points.map(String)));
    expect(faultOf(() => bytes(hull, 'stl', { binary: true }))).toMatch(/too large/);
  });

  it('have merged faces as polygons', () => {
    expect(text(cube(3), 'off', { faces: true }).match(/^4( \d){4}$/gm)).toHaveLength(6);
    expect(text(cube(3), 'off')).toMatch(/^OFF\n8 12 0\n/);
  });

  it('show a flat hull as its polygon, segment or point', () => {
    expect(text(convexHull(table('0 0 1, 1 1 1, 1 0 1, 0 1 1')), 'obj')).toBe(
      'v 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\nf 1 2 3 4\n',
    );
    expect(text(convexHull(table('0 0, 1 1, 2 2')), 'obj')).toBe('v 0 0 0\nv 2 2 0\nl 1 2\n');
    expect(text(convexHull(table('0 0, 2 2')), 'ply')).toMatch(/element edge 1\n.*\n0 1\n$/s);
    expect(text(convexHull(table('1 2 3')), 'obj')).toBe('v 1 2 3\np 1\n');
    expect(text(convexHull([]), 'off')).toBe('OFF\n0 0 0\n');
  });

  it('order the corners of a flat polyhedron', () => {
    const square = intersectHalfspaces([...cubeRows(3), [0, 0, 1, 0]]);
    const ring = text(square, 'off').trim().split('\n').at(-1)?.split(' ').slice(1).map(Number) ?? [];
    const points = rows(text(square, 'off'));
    const sides = ring.map((from, k) =>
      new Vector3(...points[from]).distanceTo(new Vector3(...points[ring[(k + 1) % 4]])),
    );
    expect(sides).toEqual([1, 1, 1, 1]);
  });

  it('hold a polygon of more than 255 corners in PLY', () => {
    const circle = convexHull(Array.from({ length: 300 }, (_, i) => [Math.cos(i / 48), Math.sin(i / 48)]));
    for (const binary of [false, true]) expect(rows(bytes(circle, 'ply', { binary }))).toHaveLength(300);
  });

  it('show a 4-d solid by its 2-d faces in OOGL', () => {
    const simplex = convexHull(table('0 0 0 0, 1 0 0 0, 0 1 0 0, 0 0 1 0, 0 0 0 1'));
    expect(text(simplex, 'oogl')).toMatch(/\n4OFF\n5 10 0\n/);
    for (const solid of [text(cube(4), 'oogl', { faces: true }), text(intersectHalfspaces(cubeRows(4)), 'oogl')]) {
      expect(solid).toMatch(/\n4OFF\n16 24 0\n/);
    }
  });
});
