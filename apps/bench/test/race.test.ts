import { expect, it } from 'vitest';
import { difference } from '../src/bench/difference';
import { race } from '../src/bench/race';
import { describeRival, ratioOf, reaches } from '../src/bench/ratio';
import { RowResult } from '../src/bench/row';
import { recordGrowth } from '../src/bench/sweep-row';
import { CutOff } from '../src/contenders/protocol';

const answer = { points: 4, pieces: 4, checksum: 7 };
const ours = { kind: 'finished', first: 400, early: 200, warm: 100, peakBytes: 1, answer } as const;

/** A contender that reports these times and is then cut off. It logs `name` for a turn, and `+` for a new process. */
function scripted(name: string, times: number[], log: string[], more = {}) {
  const run = async () => {
    log.push(name);
    if (times.length === 0) throw new CutOff();
    return { ...answer, milliseconds: times.shift() };
  };
  const start = async () => {
    log.push('+');
    return { run, peakBytes: () => undefined, stop: async () => {} };
  };
  return { limit: 5000, fewestTurns: 0, start, ...more };
}

it('times calls two to four, warms up, takes turns, and runs a slow peer once', async () => {
  const log = [];
  const entries = [
    scripted('a', [150, 80, 70, 60, 40, 50], log),
    scripted('b', [400, 100, 120, 110], log),
    scripted('c', [4000], log, { processes: 5 }),
    scripted('d', [], log),
  ];
  expect(await race(entries, 3, 1)).toMatchObject([
    { first: 150, early: 70, warm: 50 },
    { first: 400, early: 110, warm: 110 },
    { first: 4000, early: 4000, warm: 4000 },
    { kind: 'cut off', limit: 5000 },
  ]);
  expect(log.join('')).toBe('+aaa+b+c+dababab');
});

it('takes the median first call over fresh processes', async () => {
  const log = [];
  expect(await race([scripted('a', [90, 10, 20], log, { processes: 3 })], 0, 1)).toMatchObject([{ first: 20 }]);
  expect(log.join('')).toBe('+a+a+a');
});

it('makes the turns that are required, however long they take', async () => {
  const entry = scripted('a', [5000, 3000, 1000, 2000], [], { fewestTurns: 3 });
  expect(await race([entry], 5, 1)).toMatchObject([{ first: 5000, early: 2000, warm: 2000 }]);
});

it('compares like calls, and judges a floor only by what was measured', () => {
  const theirs = { ...ours, first: 200, warm: 250 };
  expect(describeRival(ours, theirs)).toBe('250 (2.5×)');
  expect(ratioOf(ours, theirs, 'first')?.value).toBe(0.5);
  expect([2.5, 3].map((floor) => reaches(ratioOf(ours, theirs), floor))).toEqual([true, false]);

  const cutOff = { kind: 'cut off', limit: 500 } as const;
  expect(describeRival(ours, cutOff)).toBe('cut off (> 5×)');
  expect([3, 6].map((floor) => reaches(ratioOf(ours, cutOff), floor))).toEqual([true, undefined]);
  expect(reaches(ratioOf(ours, { kind: 'failed', cause: '' }), 1)).toBeUndefined();
});

it.each([
  [12, 1, true],
  [90, 100, true],
  [90, 10, false],
])('judges %i times the time for ten times the input and %i times the output', (time, output, isMet) => {
  const result = new RowResult({ name: '', title: '', measure: async () => {} });
  recordGrowth(ours, { ...ours, warm: 100 * time, answer: { ...answer, pieces: 4 * output } }, 10, result);
  expect(result.cells.Growth).toBe(`time ${time}×, input 10×, output ${output}×`);
  expect(result.verdicts).toMatchObject([{ isMet }]);
});

it('notices an answer that differs', () => {
  expect(difference(answer, answer)).toBeUndefined();
  expect(difference(answer, { ...answer, checksum: 8 })).toMatch(/other vertices/);
  expect(difference(answer, { ...answer, pieces: 5 }, true)).toBeUndefined();
  expect(difference(answer, { ...answer, points: 5 }, true)).toMatch(/5 vertices to Hull's 4/);
});
