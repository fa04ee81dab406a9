import { expect, it } from 'vitest';
import { qconvex } from '../src';
import { general } from '../src/write/numbers';
import { ours, pipeline, rowsOf } from './programs';

const TRIANGLE = [[2], [3], [0, 0], [5, 0], [0, -2]];

it.each([
  ['the count first', '3 2\n0 0\n5 0\n0 -2\n'],
  ['one line', '2 3 0 0 5 0 0 -2'],
  ['a number to a line', '2\n3\n0\n0\n5\n0\n0\n-2\n'],
  ['comments', '# 9 9\n2 made by hand 7\n3\n0 0 origin 1\n\n5 0\n# 1 1\n0 -2 information\n'],
  ['other spellings', '2 3\n0. .0 +.5e1 0E9 0-2\n'],
  ['comments that start like exponents', '2 3d\n0 0 5 0each\n0 -2.0e'],
  ["Fortran's exponents", '2 3 0 0 0.5D+01 0 0 -20d-1'],
  ['a byte-order mark and carriage returns', '\ufeff2\r\n3\r\n0\t0\r\n5\t0\r\n0\t-2\r\n'],
  ['carriage returns alone', '2 by hand\r3\r0 0 origin\r5 0\r0 -2\r'],
])('reads input with %s', async (_, input) => {
  expect(rowsOf((await ours('qconvex p', input)).stdout)).toEqual(TRIANGLE);
});

it("reads cdd's format up to its end", async () => {
  const input = '1 title\nbegin\n3 3 real\n1 0 0\n1 5 0\n1 0 -2\nend\n7 7 7\n';
  expect(rowsOf((await ours('qconvex Fd p', input)).stdout)).toEqual(TRIANGLE);
  expect((await ours('qconvex Fd FQ', input)).stdout).toBe('1 title | qconvex Fd FQ\n');
});

it.each(['\n', '\r\n', '\r'])('counts lines that end in %j', (end) => {
  const lines = ['title', 'begin', '3 3 real', '1 0 0', '1 5 0', '1 0 nan', 'end'];
  expect(() => qconvex(lines.join(end), 'Fd')).toThrow('Line 6 has');
});

it.each([0, 1000, 700_000])('reads UTF-16 with a comment of %d letters', (length) => {
  const little = Buffer.from(`\ufeff2 #${'語'.repeat(length)}\r\n3\r\n0 0\r\n5.0 0\r\n0 -2\r\n`, 'utf16le');
  expect(rowsOf(qconvex(little, 'p'))).toEqual(TRIANGLE);
  expect(rowsOf(qconvex(little.swap16(), 'p'))).toEqual(TRIANGLE);
});

it.each(['-2,5', '-2/3', "-2'000"])('reads %s up to its mark as Qhull does, but warns', async (word) => {
  const { stdout, stderr } = await ours('qconvex p', `2 3\n0 0\n5 0\n0 ${word}\n`);
  expect(rowsOf(stdout)).toEqual(TRIANGLE);
  expect(stderr).toContain('warning: Line 4 has a number such as');
});

it('goes on with a warning under Qa when the count is wrong', async () => {
  for (const input of ['2 9 0 0 5 0 0 -2 7', '2 3 0 0 5 0 0 -2 7 7']) {
    const { stdout, stderr } = await ours('qconvex Qa p', input);
    expect(rowsOf(stdout)).toEqual(TRIANGLE);
    expect(stderr).toContain('warning: The header promises');
  }
});

it.each([
  ['qconvex', '', 'ends before its dimension'],
  ['qconvex', '2.5 3', 'Line 1 has 2.5'],
  ['qconvex', '1 3 0 1 2', 'dimension is 1'],
  ['qconvex', '2 4 0 0 1 0 0 1', 'promises 4 rows of 2 numbers, but there are 3.'],
  ['qconvex', '2 3 0 0 1 0 0 1 1', 'there are 3 and 1 more'],
  ['qconvex', '3 1000000000000 0 0 0', 'there are 1.'],
  ['qconvex Qa', '1000000000 1000000000 0', 'no points'],
  ['qconvex', '2 3\n0,0\n1,0\n0,1', 'Line 2 turns into a comment'],
  ['qconvex', '2 3\n0 0\n1 NaN\n0 1', "Line 3 has 'NaN'"],
  ['qconvex', '2 3\n0 0\n1 0\n0 1e999', "Line 4 has '1e999'"],
  ['qconvex', '2 2 0 0 1 1', 'takes 3 points in 2-d, not 2'],
  ['qconvex Fd', '2 3 0 0 1 0 0 1', "'begin'"],
  ['qconvex Fd', 'begin\n3 3 real\n1 0 0\n2 1 0\n1 0 1\nend', 'Point 1 starts with 2'],
  ['qhalf', '3 3 1 0 -1 0 1 -1 -1 -1 -1', 'interior point is missing'],
  ['qhalf H0,1', '3 3 1 0 -1 0 1 -1 -1 -1 -1', 'not inside halfspace 1'],
  ['qhalf', '3 1 0 0 0\n3 3 1 0 -1 0 1 -1 -1 -1 -1', 'has 3 coordinates'],
])('stops %s on %j with status 1', async (command, input, message) => {
  expect(await ours(command, input)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});

it.each([
  'rbox 9 M1,0,0 | qconvex',
  'rbox 9 M1,0,0 | qconvex QJ',
  'rbox 30 M0.1,0.3,0 | qconvex QR1',
  'rbox P0 P0 P0 P0 P0 | qhull',
  'rbox D2 P0,0 P0.1,0.3 P0.2,0.6 P0.7,2.1 | qdelaunay',
  'rbox 9 M1,0,0 | qvoronoi',
])('stops on flat input with status 2, and points to hull convex: %s', async (commands) => {
  expect(await pipeline(commands)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining('`hull convex`') });
});

it.each(['qconvex', 'qdelaunay', 'qvoronoi'])(
  'stops %s with status 2 when scaling flattens an axis',
  async (program) => {
    const refusal = { status: 2, stdout: '', stderr: expect.stringContaining('start and end at 0.5') };
    expect(await pipeline(`rbox c P0 | ${program} Qb0:0.5 Fo`)).toEqual(refusal);
  },
);

it.each([
  [0.1, '0.1'],
  [-1 / 3, '-0.3333333333333333'],
  [1200, '1200'],
  [1e15, '1000000000000000'],
  [1e16, '1e+16'],
  [0.0001, '0.0001'],
  [0.00002, '2e-05'],
  [1.5e-300, '1.5e-300'],
])("prints %d as C's %%.16g does", (value, text) => {
  expect(general(value, 16)).toBe(text);
});
