import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const BENCH = fileURLToPath(new URL('../dist/bench.js', import.meta.url));
const bench = (args: string, env = process.env) =>
  spawnSync(process.execPath, [BENCH, ...args.split(' ')], { encoding: 'utf8', env });
const TINY = '--scale 0.001 --turns 1';
const RATIO = String.raw`\| [\d.,]+ \([\d.,]+×\) +`;

it('races the JavaScript peers, and they agree with Hull', () => {
  const { stdout, status } = bench(
    `sphere delaunay-2d cells ${TINY} --peers three,quickhull3d,convex-hull,delaunator,d3-delaunay`,
  );
  expect(stdout).toMatch(new RegExp(`\`sphere\`.*(${RATIO}){3}`));
  expect(stdout).toMatch(new RegExp(`\`delaunay-2d\`.*${RATIO}`));
  expect(stdout).toMatch(new RegExp(`\`cells\`.*${RATIO}`));
  expect(stdout).not.toMatch(/- †|failed/);
  expect(status).toBe(0);
});

const hasQhull =
  existsSync('/usr/include/libqhull_r') && !spawnSync('cc', ['-v']).error && !spawnSync('qconvex', ['-V']).error;

it.skipIf(!hasQhull)('races Qhull as a library and as a command (needs cc, libqhull-dev and qhull-bin)', () => {
  const { stdout, status } = bench(`sphere-4d delaunay-3d memory-sphere cold ${TINY} --peers qhull`);
  for (const row of ['sphere-4d', 'delaunay-3d', 'cold']) expect(stdout).toMatch(new RegExp(`\`${row}\`.*${RATIO}`));
  expect(stdout).toMatch(/`memory-sphere`.* MB.* MB/);
  expect(stdout).not.toMatch(/- †|failed/);
  expect(status).toBe(0);
});

it('reports a peer that is missing or too slow, and goes on', () => {
  const { stdout, status } = bench(`cold sphere-6d ${TINY} --limit 0.001 --peers qhull,convex-hull`, {
    PATH: '/nowhere',
  });
  expect(stdout).toMatch(/`sphere-6d`.*cut off/);
  expect(stdout).toMatch(/`qconvex Qt i` failed: .*ENOENT/);
  expect(status).toBe(0);
});

it.each([
  ['spear', /no row or table 'spear'/],
  ['--peers qhul', /no peer 'qhul'/],
  ['--scale 0', /positive number/],
  ['--write --scale 0.1', /takes a full run/],
])('refuses %s', (args, message) => {
  expect(bench(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
