import { describe, expect, it } from 'vitest';
import { canonical, firstDifference, summaryOf } from './canonical';
import { PIPELINES } from './pipelines';
import { hasQhull, ours, theirs } from './programs';

const inputs = new Map<string, string>();

function inputOf(commands: string[]): string {
  const key = commands.join('|');
  if (commands.length > 0 && !inputs.has(key)) {
    inputs.set(
      key,
      theirs(commands.at(-1) ?? '', commands.length > 1 ? inputOf(commands.slice(0, -1)) : undefined).stdout,
    );
  }
  return inputs.get(key) ?? '';
}

async function difference(pipeline: string): Promise<string | undefined> {
  const commands = pipeline.split(' | ');
  const command = commands.at(-1) ?? '';
  const words = command.split(' ');
  const input = inputOf(commands.slice(0, -1));
  const [actual, expected] = [await ours(command, input), theirs(command, input)];
  if (actual.status !== 0 || expected.status !== 0) return `failed: ${actual.stderr} ${expected.stderr.slice(0, 200)}`;

  const voronoi = words[0] === 'qvoronoi' || words.includes('v');
  const lifted = voronoi || words[0] === 'qdelaunay' || words.includes('d');
  const width = Number(/D(\d)/.exec(commands[0])?.[1] ?? 3) + +lifted - +/:0B/.test(command);
  const read = ({ stdout, stderr }: typeof actual) => [canonical(stdout, words, width, voronoi), summaryOf(stderr)];
  // Geomview files have four digits.
  return firstDifference(read(actual), read(expected), words.includes('G') ? 1e-4 : 1e-9);
}

describe.skipIf(!hasQhull)('beside Qhull (needs qhull-bin)', () => {
  for (const [kind, pipelines] of Object.entries(PIPELINES)) {
    describe(kind, () => {
      it.each(pipelines)('%s', async (pipeline) => {
        const found = await difference(pipeline);
        expect(found, found).toBeUndefined();
      });
    });
  }
});

it('compares at least 200 distinct pipelines', () => {
  expect(new Set(Object.values(PIPELINES).flat()).size).toBeGreaterThanOrEqual(200);
});

it('tells a turned facet, a wrong neighbor and a moved plane from another order', () => {
  const read = (output: string) => canonical(output.replaceAll(';', '\n'), ['Fv', 'i', 'Fn', 'n'], 2, false);
  const differs = (output: string) =>
    firstDifference(read(output), read('2;2 0 1;2 1 2;2;0 1;1 2;2;1 1;1 0;1;2;5;7'), 1e-9);
  expect(differs('2;2 2 1;2 0 1;2;1 2;0 1;2;1 1;1 0;1;2;7;5')).toBeUndefined();
  expect(differs('2;2 0 1;2 1 2;2;1 0;1 2;2;1 1;1 0;1;2;5;7')).toMatch(/^ i /);
  expect(differs('2;2 0 1;2 1 2;2;0 1;1 2;2;1 0;1 0;1;2;5;7')).toMatch(/^ Fn /);
  expect(differs('2;2 0 1;2 1 2;2;0 1;1 2;2;1 1;1 0;1;2;5;7.001')).toMatch(/^ n /);
});
