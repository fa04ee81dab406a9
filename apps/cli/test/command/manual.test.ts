import { readFileSync } from 'node:fs';
import { generatePoints, toRows } from '@hull/geom/internal';
import { expect, it } from 'vitest';
import { COMMANDS } from '../../src/commands/catalog';
import { has, inPackage, lines, sandbox, table } from './run';

const { output, shell, write } = sandbox();
const MANUAL = inPackage('../../docs/cli.md');
const manual = readFileSync(MANUAL, 'utf8');

it('docs/cli.md ends with the real help', async () => {
  const prose = manual.slice(0, manual.indexOf('-->\n') + 4);
  // The help of `hull` includes that of its default command.
  const sections = Object.keys(COMMANDS)
    .map((name) => (name === 'convex' ? '' : ` ${name}`))
    .map((name) => `\n### hull${name}\n\n\`\`\`text\n${output(`${name} --help`)}\`\`\`\n`);
  await expect(prose + sections.join('')).toMatchFileSnapshot(MANUAL);
});

it('the README shows the real summary of the example', () => {
  const [, command, shown] = /```console\n\$ (.*)\n([^`]*)```/.exec(readFileSync(inPackage('README.md'), 'utf8')) ?? [];
  expect(shell(`cd '${inPackage('')}' && ${command}`).stdout.replace(/ +time .*\n$/, '')).toBe(shown);
});

it.skipIf(!has('parallel'))('the sharded runs under GNU parallel give the points of a single run', () => {
  const points = toRows(generatePoints('gaussian', 3000, 3), 3);
  write('all.csv', table([['x', 'y', 'z'], ...points], ','));
  for (const shard of [0, 1, 2]) {
    write(`shard-${shard}.csv`, table([['x', 'y', 'z'], ...points.slice(1000 * shard, 1000 * (shard + 1))], ','));
  }
  const single = lines(output('all.csv --format points')).sort();
  const commands = manual.match(/^parallel .*/gm) ?? [];
  expect(commands).toHaveLength(2);
  for (const command of commands) {
    const { status, stdout, stderr } = shell(`PARALLEL=--jobs=2 ${command}`);
    expect([status, lines(stdout).sort()], stderr).toEqual([0, single]);
  }
});
