import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const BENCH = fileURLToPath(new URL('../dist/bench.js', import.meta.url));
const bench = (args: string, env = process.env) =>
  spawnSync(process.execPath, [BENCH, ...args.split(' ')], { encoding: 'utf8', env });
const TINY = '--scale 0.001 --turns 1 --limit 60';
const NUMBER = String.raw`[\d.,]+`;
const TIME_AND_RATIO = String.raw`${NUMBER} \(${NUMBER}×\)`;

/** The line of figures below a row's name. */
const figuresOf = (stdout: string, row: string) => new RegExp(`^  ${row}: .*\n(.*)`, 'm').exec(stdout)?.[1];

it('races the JavaScript peers, and they agree with Hull', () => {
  const { stdout, status } = bench(
    `sphere-1e4 delaunay-2d cells ${TINY} --peers three,quickhull3d,convex-hull,delaunator,d3-delaunay`,
  );
  for (const peer of ['three.js', 'quickhull3d', 'convex-hull'])
    expect(figuresOf(stdout, 'sphere-1e4')).toMatch(new RegExp(`${peer}: ${TIME_AND_RATIO}`));
  expect(figuresOf(stdout, 'delaunay-2d')).toMatch(new RegExp(`Delaunator: ${TIME_AND_RATIO}`));
  expect(figuresOf(stdout, 'cells')).toMatch(new RegExp(`d3-delaunay: ${TIME_AND_RATIO}`));
  expect(stdout).toContain('First call at least 1.8× Qhull: not judged');
  expect(stdout).not.toMatch(/†|failed/);
  expect(status).toBe(0);
});

it('runs a contest against its rival, and one against a limit', () => {
  const { stdout, status } = bench(`builder-rounds oriented-box ${TINY}`);
  expect(figuresOf(stdout, 'builder-rounds')).toMatch(new RegExp(`one whole hull . Its result: ${TIME_AND_RATIO}`));
  expect(stdout).toMatch(/Warm within 50 ms: (met|MISSED)/);
  expect(status).toBe(0);
});

const hasQhull =
  existsSync('/usr/include/libqhull_r') && !spawnSync('cc', ['-v']).error && !spawnSync('qconvex', ['-V']).error;

it.skipIf(!hasQhull)('races Qhull as a library and as a command (needs cc, libqhull-dev and qhull-bin)', () => {
  const { stdout, status } = bench(`no-wasm-sphere memory-sphere cold sweep-hull-thin-3d ${TINY}`);
  for (const call of ['First call', 'Calls 2 to 4', 'Warm'])
    expect(figuresOf(stdout, 'no-wasm-sphere')).toMatch(new RegExp(`${call}: ${NUMBER} \\(${NUMBER}× Qhull\\)`));
  expect(figuresOf(stdout, 'memory-sphere')).toMatch(/\d MB.*\d MB/);
  expect(figuresOf(stdout, 'cold')).toMatch(new RegExp(TIME_AND_RATIO));
  expect(figuresOf(stdout, 'sweep-hull-thin-3d')).toMatch(new RegExp(`(Qhull ${TIME_AND_RATIO}.*){2}input 5×, output`));
  expect(stdout).not.toMatch(/†|failed/);
  expect(status).toBe(0);
});

it('reports a peer that is missing or too slow, and a sweep that is too slow, and goes on', () => {
  // At this scale, both first calls take many times the limit of a millisecond.
  const args = 'cold circle sweep-hull-grid-8d --scale 0.2 --turns 1 --limit 0.001 --peers qconvex,convex-hull';
  const { stdout, status } = bench(args, { PATH: '/nowhere' });
  expect(figuresOf(stdout, 'circle')).toContain('convex-hull: cut off');
  expect(figuresOf(stdout, 'sweep-hull-grid-8d')).toContain('Hull was cut off');
  expect(stdout).toContain('qconvex missing: it needs qhull-bin');
  expect(status).toBe(0);
});

it('refuses bad arguments with status 2 and no results', () => {
  expect(bench('spear')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining("'spear'") });
});
