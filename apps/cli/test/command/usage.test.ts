import { readFileSync, symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { HULL, inPackage, sandbox } from './run';

const { hull, output, path, shell, write } = sandbox();

it('prints its version', () => {
  expect(output('--version')).toBe(`${JSON.parse(readFileSync(inPackage('package.json'), 'utf8')).version}\n`);
});

it.each([
  ['--colums x,y', 'Unknown flag --colums. Did you mean --columns?'],
  ['delauny', 'Did you mean delaunay?'],
  ['--format json delaunay', 'Put the command first: hull delaunay'],
  ['delaunay --faces', "Unknown flag --faces.\nSee 'hull delaunay --help'."],
  ['--format dxf', 'one of summary, facets, points'],
  ['--columns --quiet', '--columns needs a value'],
  ['-o', '--output needs a value'],
  ['--skip-invalid=no', 'without a value'],
  ['--threads 0', 'from 1 to 64'],
  ['--faces=-1', 'at least 0'],
  ['--approximate=', 'at least 0'],
  ['--memory-limit lots', 'such as 512M'],
  ['--decimal x', "--decimal must be one of '.', ','"],
  ['--algorithm incremental --trace', '--algorithm incremental and --trace contradict'],
  ['--header --no-header', 'contradict each other'],
  ['-o hull.dxf', 'Add --format'],
  ['--binary', 'stl and ply'],
  ['house.csv -f svg', 'only in 2-d'],
  ['- -', 'only once'],
  ['- - --each', 'only once'],
  ['halfspace --maximize 1,1 -f off', 'no place for --maximize'],
  ['generate donut', 'one of cube'],
])('refuses `hull %s` with status 2', (args, message) => {
  expect(hull(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

it('takes files named like flags or commands after --', () => {
  write('--help', '0.5\n3\n');
  write('alpha', '4.5\n');
  expect(output('-f points -- --help alpha')).toBe('0.5\n4.5\n');
});

it("runs Qhull's programs by subcommand and through links of their names", () => {
  symlinkSync(HULL, path('bin/rbox'));
  symlinkSync(HULL, path('bin/qconvex'));
  const linked = shell('rbox c | qconvex i');
  expect(linked).toMatchObject({ status: 0, stdout: expect.stringMatching(/^6\n/) });
  expect(shell('hull rbox c | hull qconvex i').stdout).toBe(linked.stdout);
  expect(shell('echo 3 4 0 0 0 1 0 0 0 1 0 1 1 0 | qconvex')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('hull convex'),
  });
});
