import { gzipSync } from 'node:zlib';
import { convexHull } from '@hull/core';
import { generatePoints, toRows } from '@hull/geom/internal';
import { describe, expect, it } from 'vitest';
import { has, lines, sandbox, table } from './run';

const { hull, json, output, read, shell, write } = sandbox();

describe('files', () => {
  it('are one set of points, whatever their formats', () => {
    write('a.CSV', 'y,x\n0,0\n1,1\n');
    write('empty.txt', '');
    write('b.json.gz', gzipSync('[[4, 0]]'));
    expect(json('a.CSV empty.txt - b.json.gz', '0.0 3\n')).toMatchObject({ vertices: [0, 3, 2], volume: 6 });
  });

  it('may be gzipped on standard input, in several members', () => {
    expect(json('', Buffer.concat([gzipSync('0.5\n'), gzipSync('7\n')])).volume).toBe(6.5);
  });

  it('have their columns named on standard error, unless that is unwanted or says nothing', () => {
    expect(hull('house.csv').stderr).toBe('hull: house.csv: Took columns x, y, z.\n');
    expect(hull('house.csv --quiet').stderr).toBe('');
    expect(hull('', '0.5 1\n2 3\n').stderr).toBe('');
  });

  it('are read as the flags say', () => {
    const flags = '--delimiter | --decimal , --no-header --input-format csv --encoding latin1 --columns 2';
    expect(output(`${flags} -f points`, Buffer.from('é|1.000,5\nb|2,5\n', 'latin1'))).toBe('1000.5\n2.5\n');
  });

  it('may have numbers for names, under --header', () => {
    write('years.csv', '2019,2020\n0.5,1\n');
    expect(output('--header years.csv -f points')).toBe('0.5 1\n');
  });

  it('lose invalid rows only on request, and then count them', () => {
    write('gaps.csv', 'x,y\n0,0\n1,\n2,0\n0,2\n');
    expect(hull('gaps.csv')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/gaps\.csv: Line 3 .* --skip-invalid\.\n$/),
    });
    const { stdout, stderr } = hull('gaps.csv --skip-invalid');
    expect([stdout, stderr]).toEqual([expect.stringContaining('of 3 points'), expect.stringContaining('Skipped 1 ')]);
  });

  it.each([
    ['nowhere.csv', 'Cannot read nowhere.csv: there is no such file'],
    ['bin', 'Cannot read bin: it is a folder'],
    ['cut.gz', 'Cannot read cut.gz: its gzip data is cut short'],
    ['house.csv flat.txt', 'flat.txt: The dimension is 2, where house.csv has 3'],
    ['flat.txt --dimension 3', 'where --dimension has 3'],
    ['house.csv --columns x,w', "no column 'w'. Give --columns"],
  ])('fail with status 1: %s', (args, message) => {
    write('cut.gz', gzipSync(read('house.csv')).subarray(0, 100));
    write('flat.txt', '0.5 1\n');
    expect(hull(args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('threads', () => {
  // About 8 MB of text: several pieces for each thread.
  const points = toRows(generatePoints('ball', 130_000, 3), 3);
  const rows = points.map((point, i) => [`p${i}`, ...point]);
  const csv = (body: unknown[][]) => `name,x,y,z\n${table(body, ',')}`;
  const { vertices } = convexHull(points);

  function onAnyThreads(args: string) {
    const [one, several] = [1, 3].map((threads) => hull(`${args} --threads ${threads}`));
    expect([several.status, several.stderr]).toEqual([one.status, one.stderr]);
    expect(several.stdout).toBe(one.stdout);
    return one;
  }

  it('change nothing in the result', () => {
    write('ball.txt', `3\n${points.length}\n${table(points)}`);
    expect(JSON.parse(onAnyThreads('ball.txt -f json').stdout).vertices).toEqual([...vertices]);
  });

  it('keep indexes and labels right around skipped rows and quoted line breaks', () => {
    const tall = `"${'1,9,9,9\n'.repeat(150_000)}"`;
    const body = rows.toSpliced(100_000, 0, ['gap', 1, '', 1]).toSpliced(50_000, 0, ['gap', 1, '', 1]);
    write('ball.csv', csv([...body, [tall, 0, 0, 0]]));
    const { stdout, stderr } = onAnyThreads('ball.csv --skip-invalid -f csv');
    expect(lines(stdout).slice(1)).toEqual(Array.from(vertices, (index) => `${index},${rows[index]}`));
    expect(stderr).toContain('Skipped 2 invalid rows. Line 50002 ');
  });

  it('report the first fault, with its line', () => {
    write('bad.csv', csv(rows.with(60_000, ['p', 1, 'two', 3]).with(90_000, ['p', 'one', 2, 3])));
    expect(onAnyThreads('bad.csv')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Line 60002 has 'two'"),
    });
  });

  it('give every point to a command that needs them all', () => {
    write('ball.csv.gz', gzipSync(csv(rows), { level: 1 }));
    const result = json('ball.csv.gz --threads 2 --max-vertices 20');
    expect(result.vertices).toEqual([...convexHull(points, { maxVertices: 20 }).vertices]);
  });
});

it('streams more points than the memory limit could hold', () => {
  const { stdout, stderr } = shell('hull generate -n 2e6 -f npy | hull --memory-limit 32M');
  expect(stdout, stderr).toContain('of 2000000 points');
});

it.each([
  [3, 2],
  [4, 1],
])('keeps the labels of vertices in %i-d on %i threads, though all would overflow its heap', (dimension, threads) => {
  const points = toRows(generatePoints('gaussian', 600_000, dimension), dimension);
  const rows = points.map((point, i) => [`point ${i}`.padEnd(100, '_'), ...point.map((x) => Math.round(1e4 * x))]);
  write('long.csv', table(rows, ','));
  const { vertices } = convexHull(rows.map((row) => row.slice(1)));
  const { stdout, stderr } = shell(`NODE_OPTIONS=--max-old-space-size=56 hull long.csv --threads ${threads} -f csv`);
  expect(lines(stdout).slice(1), stderr).toEqual(Array.from(vertices, (index) => `${index},${rows[index]}`));
});

it.skipIf(!has('script'))('shows progress on a terminal, made by script, and erases it before the result', () => {
  const slow = '(sleep 2; cat house.csv) | hull';
  const { stdout } = shell(`script -qec '${slow}' /dev/null`);
  expect(stdout.split('\r\x1b[K').slice(-2)).toEqual([
    expect.stringMatching(/^(Read 16 points|Computing)/),
    expect.stringMatching(/^Convex hull/),
  ]);
  expect(shell(slow).stderr).not.toContain('Read');
});
