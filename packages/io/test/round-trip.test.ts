import { execFileSync, spawnSync } from 'node:child_process';
import { convexHull, intersectHalfspaces } from '@hull/core';
import { delaunay, voronoi } from '@hull/delaunay';
import { seededRandom } from '@hull/geom/internal';
import { OUTPUT_FORMATS, readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { fault, faultOf, rows, table } from './reading';
import { bytes, corners, cube, cubeRows, text } from './writing';

const hasCdd = !spawnSync('cddexec_gmp', ['--help']).error;
const hasNumpy = spawnSync('/usr/bin/python3', ['-c', 'import numpy']).status === 0;
const random = seededRandom(8);
const sorted = (points: number[][]) => [...new Set(points.map(String))].sort();
const ine = (body: string, above = '', below = '') => `a name\nH-representation\n${above}begin\n${body}\nend\n${below}`;
const convert = (input: string) => execFileSync('cddexec_gmp', ['--rep'], { input, encoding: 'utf8', stdio: 'pipe' });

describe('all that is written with points in it', () => {
  it.each([1, 2, 3, 4])('reads back bit for bit in %i-d', (dimension) => {
    const points = Array.from({ length: 9 }, () => Array.from({ length: dimension }, () => random() * 9 - 4));
    const hull = convexHull(points);
    const vertices = Array.from(hull.vertices, (index) => points[index]);
    for (const format of OUTPUT_FORMATS.filter((name) => !['summary', 'facets', 'svg', 'ine'].includes(name))) {
      if (faultOf(() => bytes(hull, format)).includes('cannot hold')) continue;
      const read = rows(bytes(hull, format)).map((point) => point.slice(0, dimension));
      expect(sorted(read), format).toEqual(sorted(vertices));
    }
  });

  it('reads back when it is empty', () => {
    for (const format of ['points', 'json', 'oogl', 'off', 'ply', 'csv', 'npy', 'ext', 'geojson'] as const)
      expect(rows(bytes(convexHull([], { dimension: 2 }), format)), format).toEqual([]);
  });

  it('gives the sites of Voronoi cells, whatever they are named', () => {
    const sites = corners(2);
    expect(rows(text(voronoi(sites), 'csv', { columns: ['a', 'b'] }))).toEqual(sites);
  });

  it('does not pass indexes, rays or pixels off as points', () => {
    expect(fault(text(delaunay(corners(2)), 'csv'))).toMatch(/indexes of vertices/);
    const corner = intersectHalfspaces(table('-1 0 0, 0 -1 0'));
    for (const format of ['csv', 'ext'] as const) expect(fault(text(corner, format))).toMatch(/has a ray/);
    expect(fault(text(cube(2), 'svg'))).toMatch(/SVG/);
  });

  it.skipIf(!hasNumpy)('is an array for NumPy (python3-scipy)', () => {
    const script = 'import sys, io, numpy; print(numpy.load(io.BytesIO(sys.stdin.buffer.read())).tolist())';
    const printed = execFileSync('/usr/bin/python3', ['-c', script], { input: bytes(cube(3), 'npy') });
    expect(JSON.parse(`${printed}`)).toEqual(corners(3));
  });
});

describe("cdd's formats", () => {
  it('keep fractions exact in an inequality', () => {
    expect(readPoints(ine('1 3 rational\n1/3 -1/7\n2')).warnings).toEqual([]);
    expect(rows(ine('1 3 rational\n1/3 -1/7\n2'))).toEqual([[3, -42, -7]]);
  });

  it('say when a fraction is rounded', () => {
    const data = readPoints('V-representation\nbegin\n***** 2 rational\n1 1/3\nend\n*Totals: 1\n');
    expect(data).toMatchObject({ coordinates: Float64Array.of(1 / 3), warnings: [expect.stringContaining('Rounded')] });
  });

  it('add the opposite of each equation after the rows', () => {
    const body = '2 2 integer\n1 -1\n2 3';
    for (const file of [ine(body, 'linearity 1 1\n'), ine(body, '', 'linearity 1 1\n')])
      expect(rows(file)).toEqual(table('1 -1, -3 -2, -1 1'));
  });

  it.each([
    [ine('2 2 integer\n1 1'), /after 1 of the 2 rows/],
    [ine('1 2 integer\n1 1\n2 2'), /Line 6 goes on/],
    [ine('1 2 integer\n1 1/0'), /Line 5 has no finite number/],
    [ine('1 2 integer\n1 1', 'linearity 1 2\n'), /row 2/],
  ])('are refused for a fault in %j', (file, message) => {
    expect(fault(file)).toMatch(message);
  });

  it('have a row for each face, and an equation for each lost dimension', () => {
    expect(text(cube(3), 'ine')).toMatch(/^H-representation\nbegin\n 6 4 integer\n/);
    expect(text(convexHull(table('0.5 1 1')), 'ine')).toMatch(/linearity 3 1 2 3\nbegin\n 3 4 integer\n -1 2 0 0\n/);
    const halfspaces = [...cubeRows(2), [1, 1, -9]];
    const written = text(intersectHalfspaces(halfspaces), 'ine', { halfspaces: halfspaces.flat() });
    expect(rows(written)).toEqual(cubeRows(2).map((row) => row.map((x) => x + 0)));
    expect(faultOf(() => text(delaunay(corners(2)), 'ine'))).toMatch(/cannot hold/);
  });

  it.skipIf(!hasCdd).each([
    ['a solid', Array.from({ length: 12 }, () => [random(), random() * 1e9, random() - 7])],
    ['a tilted polygon', table('0.25 0 0.25, 8 0 8, 0 4 4, 8 4 12, 1 1 2')],
    ['a segment', table('4, 24')],
  ])('give the vertices of %s back exactly through cddexec_gmp (libcdd-tools)', (_, points) => {
    const hull = convexHull(points);
    const vertices = Array.from(hull.vertices, (index) => points[index]);
    const answer = readPoints(convert(text(hull, 'ine')));
    expect(answer).toMatchObject({ format: 'ext', warnings: [] });
    expect(sorted(rows(convert(text(hull, 'ine'))))).toEqual(sorted(vertices));
  });

  it.skipIf(!hasCdd)('give an open region back through cddexec_gmp (libcdd-tools)', () => {
    const region = intersectHalfspaces(table('-3 0 0 1, 1 -2 0 0'));
    expect(sorted(rows(convert(text(region, 'ext'))))).toEqual(expect.arrayContaining(['-3,0,0,1', '1,-2,0,0']));
  });
});
