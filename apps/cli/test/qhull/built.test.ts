import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import manifest from '../../package.json';

const folder = mkdtempSync(join(tmpdir(), 'hull-qhull-'));
const built = fileURLToPath(new URL('../../dist/hull.js', import.meta.url));
for (const name of ['hull', 'rbox', 'qconvex', 'qhalf']) symlinkSync(built, join(folder, name));
afterAll(() => rmSync(folder, { recursive: true }));

const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
const shell = (script: string) => spawnSync('sh', ['-c', script], { cwd: folder, env, encoding: 'utf8' });

it('runs a pipeline through the command', () => {
  const { status, stdout, stderr } = shell('hull rbox 9 M1,0 D2 | hull qdelaunay s FS');
  expect({ status, stdout }).toEqual({ status: 0, stdout: '0\n2      4      0 \n' });
  expect(stderr).toContain('Number of Delaunay regions: 4\n');
});

it("runs an unchanged pipeline through links with Qhull's names", () => {
  const { stdout } = shell('qconvex -V && rbox c | qconvex FV n | qhalf Fp | qconvex FS');
  expect(stdout).toMatch(/^qconvex of Hull .*\n0\n2 +6 +1 \n$/);
});

it('reads and writes named files, and keeps the output of a run that fails', () => {
  writeFileSync(join(folder, 'my points'), '2 3 0 0 1 0 0 1');
  writeFileSync(join(folder, 'flat'), '2 3 0 0 1 1 2 2');
  const { stdout, stderr } = shell(
    `qconvex TI 'my points' Fx TO out; qconvex TI flat TO out; echo $?; qconvex TI gone; echo $?`,
  );
  expect(stdout).toBe('2\n1\n');
  expect(stderr).toContain('Cannot read gone');
  expect(readFileSync(join(folder, 'out'), 'utf8')).toBe('3\n0\n1\n2\n');
});

it('stops quietly when the reader of an endless output has enough', () => {
  expect(shell('rbox 2000000000 | head -n 2')).toMatchObject({ stdout: '3 rbox 2000000000\n2000000000\n', stderr: '' });
});

it("installs no command that shadows Qhull's", () => {
  expect(Object.keys(manifest.bin)).toEqual(['hull']);
});
