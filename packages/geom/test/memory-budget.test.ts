import { expect, it } from 'vitest';
import { MemoryBudget } from '../src/internal';

it('grows a buffer up to the memory limit and no further', () => {
  const budget = new MemoryBudget(1000);
  const first = budget.allocate('tests', 400);
  new Uint8Array(first)[399] = 7;
  const second = budget.grow('tests', first, 900);
  expect(new Uint8Array(second)[399]).toBe(7);
  expect(() => budget.grow('tests', second, 1001)).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});
