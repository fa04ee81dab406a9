import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { generatePoints, toRows } from '@hull/geom/internal';
import { beforeAll, describe, expect, it } from 'vitest';
import { HULL, has, inPackage, lines, sandbox, table } from './run';
import { hasSshd, startSshd } from './sshd';

const { output, path, read, shell, write } = sandbox();
const recipes = readFileSync(inPackage('../../docs/cli.md'), 'utf8').match(/^parallel .*/gm) ?? [];

/** The `hull` of the other machines. Its first run dies after a row that would spoil the hull if it were kept. */
const UNRELIABLE_HULL = `#!/bin/sh
if mkdir '${path('state/failed')}' 2>/dev/null; then
  echo "failed $SSH_CONNECTION" >> '${path('state/runs')}'
  echo 100 100 100
  exit 1
fi
echo "ran $SSH_CONNECTION" >> '${path('state/runs')}'
exec '${process.execPath}' '${HULL}' "$@"
`;

const hasTools = hasSshd && ['ssh', 'parallel', 'rsync'].every(has);

describe.skipIf(!hasTools)('shards on other machines (needs parallel, openssh-server and rsync)', () => {
  let server: Awaited<ReturnType<typeof startSshd>>;
  let single: string[];

  beforeAll(async () => {
    const points = toRows(generatePoints('gaussian', 2000, 3), 3);
    const csv = (rows: number[][]) => table([['x', 'y', 'z'], ...rows], ',');
    write('all.csv', csv(points));
    write('shard-0.csv', csv(points.slice(0, 1000)));
    write('shard-1.csv', csv(points.slice(1000)));
    single = lines(output('all.csv --format points')).sort();

    for (const folder of ['remote-home', 'remote-bin']) mkdirSync(path(folder));
    write('remote-bin/hull', UNRELIABLE_HULL);
    chmodSync(path('remote-bin/hull'), 0o755);
    server = await startSshd(path('ssh'), path('remote-home'), `${path('remote-bin')}:/usr/bin:/bin`);
    return server.stop;
  });

  function runRemotely(recipe: string, flags: string, failsOnce: boolean) {
    rmSync(path('state'), { recursive: true, force: true });
    mkdirSync(path(failsOnce ? 'state' : 'state/failed'), { recursive: true });
    const command = recipe.replace('parallel', `parallel --sshlogin 1/first,1/second ${flags}`);
    const result = shell(`PARALLEL_SSH='${server.ssh}' timeout 100 ${command}`);
    // SSH_CONNECTION ends with the server's port.
    const runs = lines(read('state/runs')).map((line) => line.split(' '));
    expect(new Set(runs.map((words) => Number(words.at(-1))))).toEqual(new Set([server.port]));
    return { ...result, outcomes: runs.map(([outcome]) => outcome) };
  }

  it("give the single run's hull from files that are sent over, though one fails and is retried", () => {
    const flags = '--transferfile {} --cleanup --retries 3';
    const { status, stdout, stderr, outcomes } = runRemotely(recipes[0], flags, true);
    expect([status, lines(stdout).sort()], stderr).toEqual([0, single]);
    expect(outcomes.sort()).toEqual(['failed', 'ran', 'ran']);
    expect(readdirSync(path('remote-home')).filter((name) => name.endsWith('.csv'))).toEqual([]);
  });

  // The manual warns against --retries here: GNU parallel 20221122 retries a part of --pipepart with no input.
  it("give the single run's hull from the parts of one file, and fail the pipeline if a part fails", () => {
    const { status, stdout, stderr } = runRemotely(recipes[1], '', false);
    expect([status, lines(stdout).sort()], stderr).toEqual([0, single]);
    expect(runRemotely(recipes[1], '', true).status).toBe(1);
  });
});
