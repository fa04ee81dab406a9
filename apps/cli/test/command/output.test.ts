import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { sandbox } from './run';

const { hull, json, output, path, read, shell, start, write } = sandbox();

describe('-o', () => {
  it('takes the format from the extension, unless --format names it', () => {
    expect(output('house.csv -o house.OFF')).toBe('');
    expect(read('house.OFF')).toMatch(/^OFF\n10 16 /);
    output('house.csv -o named.off -f facets');
    expect(read('named.off')).toMatch(/^16\n/);
  });

  it('compresses, and writes binary meshes', () => {
    output('house.csv -o house.stl.gz --binary');
    expect(gunzipSync(readFileSync(path('house.stl.gz')))).toHaveLength(84 + 50 * 16);
    expect(json('house.stl.gz').volume).toBeCloseTo(240, 9);
  });

  it('may replace its own input, through a link, keeping the permissions', () => {
    write('own.xyz', '0.5\n1\n2\n');
    chmodSync(path('own.xyz'), 0o640);
    symlinkSync('own.xyz', path('link.xyz'));
    output('own.xyz -o link.xyz');
    expect(read('own.xyz')).toBe('0.5\n2\n');
    expect([lstatSync(path('link.xyz')).isSymbolicLink(), statSync(path('own.xyz')).mode & 0o777]).toEqual([
      true,
      0o640,
    ]);
  });

  it('writes into a named pipe in place', () => {
    expect(shell('mkfifo queue; hull house.csv -f facets -o queue & cat queue; wait; test -p queue')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^16\n/),
    });
  });

  it('reports a wrong path before reading anything', () => {
    expect(hull('house.csv -o nowhere/a.off')).toMatchObject({
      status: 1,
      stderr: 'hull: Cannot write nowhere/a.off: there is no such file or folder.\n',
    });
  });
});

describe('an unfinished run leaves the old file and no other', () => {
  function oldFile(folder: string) {
    mkdirSync(path(folder));
    write(`${folder}/old.csv`, 'old');
    return () => expect([readdirSync(path(folder)), read(`${folder}/old.csv`)]).toEqual([['old.csv'], 'old']);
  }

  async function interrupt(child: ReturnType<typeof start>) {
    const exit = once(child, 'exit');
    child.kill('SIGINT');
    const ending = await Promise.race([exit, delay(5000, 'still running', { ref: false })]);
    child.kill('SIGKILL');
    expect(ending).toEqual([null, 'SIGINT']);
  }

  it('after bad input', () => {
    const check = oldFile('fault');
    expect(hull('-o fault/old.csv', 'x,y\n1,2\n3,\n').status).toBe(1);
    check();
  });

  it('after Ctrl-C in a long synchronous computation', async () => {
    const check = oldFile('computing');
    output('generate sphere -n 2000 -d 9 -o hard.csv');
    const child = start('hard.csv -o computing/old.csv');
    await once(child.stderr, 'data');
    await delay(500);
    await interrupt(child);
    check();
  });

  it('after Ctrl-C while writing', async () => {
    const check = oldFile('writing');
    const untouched = statSync(path('writing')).mtimeMs;
    const child = start('generate -n 1e8 -o writing/old.csv');
    await expect.poll(() => statSync(path('writing')).mtimeMs, { timeout: 30_000 }).not.toBe(untouched);
    await delay(300);
    await interrupt(child);
    check();
  });
});

it('ends quietly when its reader has had enough', () => {
  expect(shell('hull generate -n 1e9 | head -c 1')).toMatchObject({ status: 0, stdout: '3', stderr: '' });
});

it.skipIf(!existsSync('/dev/full'))('reports output that could not be written, to /dev/full', () => {
  expect(shell('hull -q house.csv > /dev/full')).toMatchObject({
    status: 1,
    stderr: 'hull: Cannot write standard output: the device is full.\n',
  });
});
