import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { convexHull } from '@hull/core';
import { generatePoints, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { has, inPackage, lines, sandbox, table } from './run';

const { hull, json, output, shell } = sandbox();
const ball = toRows(generatePoints('ball', 300, 3), 3);

describe('hull convex', () => {
  it('gives the Stanford bunny 319 vertices, 634 facets and its volume', () => {
    const result = json('', JSON.stringify(createRequire(import.meta.url)('bunny').positions));
    expect([result.vertices.length, result.facetCount]).toEqual([319, 634]);
    expect(result.volume).toBeCloseTo(308.1511828, 7);
  });

  it.skipIf(!has('qconvex'))('finds the extreme zip codes that qconvex finds', () => {
    const file = inPackage('node_modules/vega-datasets/data/zipcodes.csv');
    const rows = lines(readFileSync(file, 'utf8')).map((line) => line.split(','));
    expect(rows.shift()?.slice(1, 3)).toEqual(['latitude', 'longitude']);
    expect(rows).toHaveLength(42049);
    const points = rows.map((row) => [Number(row[2]), Number(row[1])]);
    const input = `2\n${points.length}\n${table(points)}`;
    const theirs = lines(execFileSync('qconvex', ['Fx'], { input, encoding: 'utf8' })).slice(1);
    const ours = JSON.parse(output([file, '--columns', 'longitude,latitude', '--format', 'json'])).vertices;
    // Many zip codes share a place, and Qhull may name any of them.
    const places = (indexes: (string | number)[]) => indexes.map((index) => `${points[Number(index)]}`).sort();
    expect(places(ours)).toEqual(places(theirs));
    expect(ours.length).toBeGreaterThan(3);
  });

  it('refuses 2,000 cospherical points in 12-d with status 3', () => {
    const { status, stdout, stderr } = shell('hull generate cospherical -n 2000 -d 12 | hull --memory-limit 8M');
    expect([status, stdout]).toEqual([3, '']);
    expect(stderr).toMatch(/^hull: .*limit of 8 MiB\. Raise --memory-limit.*\n$/);
  });

  it('is the default command', () => {
    expect(output('convex house.csv -f facets')).toBe(output('house.csv -f facets'));
  });

  it('answers for no points and for flat ones', () => {
    expect(json('')).toMatchObject({ rank: -1, vertices: [] });
    expect(json('', '0 0 1\n2 0 1\n0 2 1\n0.5 0.5 1\n')).toMatchObject({ rank: 2, measure: 2, volume: 0 });
  });

  it('merges faces, with or without a tolerance', () => {
    expect(lines(output('--faces house.csv -f facets'))[0]).toBe('7');
    const dented = `${table(toRows(generatePoints('lattice', 8, 3), 3))}0.5 0.5 1.0001\n`;
    const counts = ['--faces', '--faces 0.001', '--faces=0.001'].map((flag) => json(flag, dented).faces.length);
    expect(counts).toEqual([9, 6, 6]);
  });

  it.each([
    ['--algorithm incremental --seed 5', { algorithm: 'incremental', seed: 5 }],
    ['--partition horizon --order breadth-first', { partition: 'horizon', order: 'breadth-first' }],
    ['--select random --seed 9', { select: 'random', seed: 9 }],
    ['--approximate 0.2', { approximate: 0.2 }],
    ['--max-vertices 10', { maxVertices: 10 }],
    ['--visible-from -2,0,0', { visibleFrom: [-2, 0, 0] }],
  ])('gives what the library gives under %s', (flags, options) => {
    expect(output(`${flags} -f json`, table(ball))).toBe(`${JSON.stringify(convexHull(ball, options))}\n`);
  });

  it('traces each added point on standard error', () => {
    const { stdout, stderr } = hull('--trace -f json', table(ball));
    expect(stderr.match(/^hull: point \d+: /gm)).toHaveLength(JSON.parse(stdout).stats.pointsProcessed - 4);
  });

  it('keeps the labels of vertices, and draws the inner points', () => {
    const towns = 'town,x,y\nMid,1,1\nA,0,0\nB,4,0\nC,0,4\n';
    expect(lines(output('-f csv', towns)).sort()).toEqual(['1,A,0,0', '2,B,4,0', '3,C,0,4', 'index,label,x,y']);
    expect(lines(output('-f csv --no-labels', towns))[0]).toBe('index,x,y');
    expect(output('-f svg', towns)).toContain('Mid');
  });
});
