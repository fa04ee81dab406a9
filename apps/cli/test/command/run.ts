import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';

export const inPackage = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const HULL = inPackage('dist/hull.js');
const HOUSE = inPackage('examples/house.csv');

export const has = (tool: string) => spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0;
export const lines = (text: string) => text.trimEnd().split('\n');
export const table = (rows: unknown[][], separator = ' ') => rows.map((row) => `${row.join(separator)}\n`).join('');

/** Runs the built command in a scratch folder, which lasts for the calling test file. */
export function sandbox() {
  const folder = mkdtempSync(join(tmpdir(), 'hull-cli-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string) => join(folder, name);
  mkdirSync(path('bin'));
  symlinkSync(HULL, path('bin/hull'));
  const env = { ...process.env, PATH: `${path('bin')}${delimiter}${process.env.PATH}`, HOME: folder, TERM: 'xterm' };
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const words = (args: string | string[]) => [HULL, ...(Array.isArray(args) ? args : (args.match(/\S+/g) ?? []))];

  const hull = (args: string | string[], input: string | Uint8Array = '') =>
    spawnSync(process.execPath, words(args), { ...options, input });
  const output = (args: string | string[], input?: string | Uint8Array) => {
    const { status, stdout, stderr } = hull(args, input);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  const write = (name: string, content: string | Uint8Array) => writeFileSync(path(name), content);
  write('house.csv', readFileSync(HOUSE));
  return {
    path,
    write,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    hull,
    /** The standard output of a run that must succeed. */
    output,
    json: (args: string, input?: string | Uint8Array) => JSON.parse(output(`${args} --format json`, input)),
    shell: (script: string) => spawnSync('bash', ['-o', 'pipefail', '-c', script], options),
    start: (args: string) => spawn(process.execPath, words(args), { cwd: folder }),
  };
}
