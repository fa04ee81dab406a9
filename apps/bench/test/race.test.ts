import { expect, it } from 'vitest';
import { type Entry, race } from '../src/bench/race';
import { difference, verdict, versus } from '../src/bench/verdict';
import { CutOff } from '../src/contenders/protocol';
import { replaceMarked } from '../src/markdown';

const answer = { points: 4, pieces: 4, checksum: 7 };

it('warms up, takes turns, and reports the median beside the first call', async () => {
  const log: string[] = [];
  const scripted = (name: string, times: number[]): Entry => ({
    limit: 5000,
    fewestTurns: 0,
    start: async () => ({
      async run() {
        log.push(name);
        if (times.length === 0) throw new CutOff();
        return { ...answer, milliseconds: times.shift() as number };
      },
      peakBytes: () => undefined,
      stop: async () => {},
    }),
  });
  const entries = [
    scripted('a', [300, 200, 50, 90, 40]),
    scripted('b', [500, 100, 200, 300]),
    scripted('c', [4000]),
    scripted('d', []),
  ];
  expect(await race(entries, 3, 1)).toMatchObject([
    { first: 300, median: 50 },
    { first: 500, median: 200 },
    { first: 4000, median: 4000 },
    { kind: 'cut off', limit: 5000 },
  ]);
  expect(log.join('')).toBe('aabcdababab');
});

it('judges a target only by what was measured', () => {
  const ours = { kind: 'finished', median: 100, first: 100, peakBytes: 1, answer } as const;
  expect(versus(ours, { ...ours, median: 250 }, 3)).toEqual({ cell: '250 (2.5×)', met: false });
  expect(versus(ours, { kind: 'cut off', limit: 500 }, 3)).toEqual({ cell: 'cut off (> 5×)', met: true });
  expect(versus(ours, { kind: 'cut off', limit: 200 }, 3).met).toBeUndefined();
  expect([[true], [true, false], [true, undefined], []].map(verdict)).toEqual(['yes', '**no**', 'in part', '']);
});

it('notices an answer that differs', () => {
  expect(difference(answer, answer)).toBeUndefined();
  expect(difference(answer, { ...answer, checksum: 8 })).toMatch(/other vertices/);
  expect(difference(answer, { ...answer, pieces: 5 }, true)).toBeUndefined();
  expect(difference(answer, { ...answer, points: 5 }, true)).toMatch(/5 vertices to Hull's 4/);
});

it('rewrites only the marked part of a page', () => {
  expect(replaceMarked('a\n<!-- x:start -->old<!-- x:end -->\nb', 'x', 'new')).toBe(
    'a\n<!-- x:start -->\n\nnew\n\n<!-- x:end -->\nb',
  );
  expect(() => replaceMarked('a', 'x', 'new')).toThrow(/lacks the marks/);
});
