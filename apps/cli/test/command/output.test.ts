import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { has, sandbox } from './run';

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

  it('creates the file that a dangling link names, and keeps the link', () => {
    mkdirSync(path('deep/inner'), { recursive: true });
    symlinkSync('deep/inner', path('shortcut'));
    symlinkSync('../made.txt', path('deep/inner/second'));
    symlinkSync('shortcut/second', path('first'));
    output('house.csv -f facets -o first');
    expect(read('deep/made.txt')).toMatch(/^16\n/);
    expect(['first', 'deep/inner/second'].map((name) => lstatSync(path(name)).isSymbolicLink())).toEqual([true, true]);
  });

  it('refuses a loop of links, and a link into a missing folder', () => {
    symlinkSync('loop', path('loop'));
    symlinkSync('nowhere/a', path('lost'));
    expect(hull('house.csv -o loop')).toMatchObject({ status: 1, stderr: expect.stringContaining('form a loop') });
    expect(hull('house.csv -o lost')).toMatchObject({ status: 1, stderr: expect.stringContaining('no such file') });
  });

  it.each([
    ['/dev/stderr', 2],
    ['/dev/fd/1', 1],
    ['/dev/fd/3', 3],
    ['to-stderr', 2],
  ])('writes to %s between what others write there', (name, descriptor) => {
    const run = `echo before >&${descriptor}; hull -q house.csv -f facets -o ${name}; echo after >&${descriptor}`;
    expect(shell(`ln -sf /dev/stderr to-stderr; { ${run}; } ${descriptor}>log`).status).toBe(0);
    expect(read('log')).toBe(`before\n${output('house.csv -f facets')}after\n`);
  });

  describe.skipIf(process.getuid?.() !== 0 || !has('setpriv'))(
    "on another user's file (needs root and setpriv)",
    () => {
      it.each([
        ['that it may give away', ''],
        ['that it may write but not give away', 'setpriv --bounding-set -chown --inh-caps -chown'],
      ])('keeps the owner, group and permissions of a file %s', (_, restriction) => {
        write('theirs.txt', 'old\n'.repeat(1000));
        chownSync(path('theirs.txt'), 1234, 5678);
        chmodSync(path('theirs.txt'), 0o664);
        const { status, stderr } = shell(`${restriction} hull house.csv -f facets -o theirs.txt`);
        expect(status, stderr).toBe(0);
        const { uid, gid, mode } = statSync(path('theirs.txt'));
        expect([uid, gid, mode & 0o777, read('theirs.txt')]).toEqual([
          1234,
          5678,
          0o664,
          output('house.csv -f facets'),
        ]);
        expect(readdirSync(path('.')).filter((name) => name.endsWith('.tmp'))).toEqual([]);
      });
    },
  );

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

describe.skipIf(!existsSync('/dev/full'))('with its output on /dev/full', () => {
  it.each(['-q house.csv', '--help', '--version', 'voronoi --help'])('`hull %s` ends with status 1', (args) => {
    expect(shell(`hull ${args} > /dev/full`)).toMatchObject({
      status: 1,
      stderr: 'hull: Cannot write standard output: the device is full.\n',
    });
  });
});

it('explains a fault in piped input with the one line that it gives for the file', () => {
  write('bad.csv', 'x,y\n1,2\n3,a');
  const piped = shell('cat bad.csv | hull');
  expect(piped).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/^hull: .*Line 3.*\n$/) });
  expect(piped.stderr.replace('standard input', 'bad.csv')).toBe(hull('bad.csv').stderr);
});
