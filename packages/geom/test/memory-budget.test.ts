import { expect, it } from 'vitest';
import { MemoryBudget, seededRandom, withBudget } from '../src/internal';

it('grows a buffer up to the memory limit and no further', () => {
  const budget = new MemoryBudget(1000);
  const first = budget.allocate('tests', 400);
  new Uint8Array(first)[399] = 7;
  const second = budget.grow('tests', first, 900);
  expect(new Uint8Array(second)[399]).toBe(7);
  expect(() => budget.grow('tests', second, 1001)).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});

it('never lends the same memory twice, whatever is extended, discarded or nested', () => {
  const random = seededRandom(1);
  const length = () => Math.ceil(2 ** (16 * random()));
  let label = 0;
  const job = (depth) =>
    withBudget(Infinity, (budget) => {
      const held = [];
      for (let step = 0; step < 40; step++) {
        const choice = random();
        if (choice < 0.1 && depth < 2) job(depth + 1);
        else if (choice < 0.3 && held.length > 0) budget.discard(held.shift().words);
        else if (choice < 0.5 && held.length > 0) {
          const [first] = held;
          first.words = budget
            .extend('tests', first.words, first.words.length + 1)
            .fill(first.label, first.words.length);
        } else held.push({ words: budget.borrow('tests', Int32Array, length()).fill(++label), label });
      }
      expect(held.filter((entry) => entry.words.some((word) => word !== entry.label))).toEqual([]);
    });
  for (let run = 0; run < 3; run++) job(0);
});
